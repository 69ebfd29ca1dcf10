// Pictures as files: every red value, then every green, then every blue, so that a chunk is a short
// run of neighbouring pixels in one colour.
import type { Computed } from "../../../../pkg/internal.js";
import { compute, FAILED, type Progress, type Settings, WRAPPED } from "../compute.ts";
import { decimal } from "../decimals.ts";
import { written } from "../formula.ts";
import { type Refusal, refusalOf } from "../refusal.ts";

const WHITE = 255;
/** It holds a blend, a difference and a product alike, so the field does not tell which it is. */
const LEAST_Q = 65537;

export interface PictureJob extends Settings {
  /** Opaque, and all of one size. */
  pictures: ImageData[];
  watched: { server: number; file: number };
  plain: boolean;
  /** Takes every other pixel each way, to keep up with a slider. */
  quick: boolean;
}

export interface PictureReply {
  refusal?: Refusal;
  done?: {
    computed: Computed;
    result: ImageData;
    share: ImageData;
    answers: ImageData;
    /** The values that are drawn black and white. */
    shades: [string, string];
  };
}

function planesOf({ data, width, height }: ImageData, step: number): Float64Array {
  const planes = new Float64Array(3 * Math.ceil(width / step) * Math.ceil(height / step));
  let at = 0;
  for (let colour = 0; colour < 3; colour++)
    for (let y = 0; y < height; y += step)
      for (let x = 0; x < width; x += step) planes[at++] = data[4 * (y * width + x) + colour] ?? 0;
  return planes;
}

function imageOf(planes: Uint8Array, width: number): ImageData {
  const area = planes.length / 3;
  const data = new Uint8ClampedArray(4 * area).fill(WHITE);
  for (let colour = 0; colour < 3; colour++)
    for (let pixel = 0; pixel < area; pixel++)
      data[4 * pixel + colour] = planes[colour * area + pixel] ?? 0;
  return new ImageData(data, width);
}

export function runPictures(job: PictureJob, progress: Progress): PictureReply {
  const { pictures, watched, plain } = job;
  const step = job.quick ? 2 : 1;
  const width = Math.ceil((pictures[0]?.width ?? 0) / step);
  const columns = pictures.map((picture) => ({
    values: planesOf(picture, step),
    least: 0,
    most: WHITE,
    places: 0,
  }));
  const area = (columns[0]?.values.length ?? 0) / 3;
  // The middle of the green.
  const liesAt = job.oneChunk
    ? area + Math.floor(area / width / 2) * width + (width >> 1)
    : undefined;
  try {
    const files = [...pictures.keys()];
    const names = files.map((file) => `x${file + 1}`);
    const formula = written(job.formula, names, "picture");
    const task = { written: formula, files, leastQ: LEAST_Q, liesAt, watched, plain };
    const { computed, values, marks, share, answers } = compute(job, columns, task, progress);

    // The whole range of the function is drawn, and never stretched past 0 to 255.
    const { range, places } = computed;
    const [black, white] = [
      Math.min(0, range[0]),
      Math.max(range[1], WHITE * 10 ** Math.min(places, 12)),
    ];
    const [shades, scale] = [new Uint8Array(values.length), WHITE / (white - black)];
    for (let i = 0; i < values.length; i++)
      shades[i] = Math.round(((values[i] ?? 0) - black) * scale);
    const result = imageOf(shades, width);
    for (let i = 0; i < marks.length; i++) {
      if (marks[i] === FAILED || marks[i] === WRAPPED) result.data[4 * (i % area) + 3] = 0;
    }
    const seen = { share: imageOf(share, width), answers: imageOf(answers, width) };
    return {
      done: { computed, result, ...seen, shades: [decimal(black, places), decimal(white, places)] },
    };
  } catch (error) {
    return { refusal: refusalOf(error) };
  }
}
