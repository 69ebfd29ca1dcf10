// From image files to pixels of one size.
import { grouped } from "../../../core/helpers/words.ts";
import { MOST_NOISE, type Readback } from "../../../kit/documents/readback.ts";
import { whyUnopened } from "./formats.ts";
import { type Turn, UNTURNED, withoutTurn } from "./orientation.ts";

const LONGEST_SIDE = 512;
const MAX_PIXELS = 120e6;

export interface Picture {
  name: string;
  /** Upright, and small enough. */
  canvas: HTMLCanvasElement;
  /** For a file: its own size, once upright. */
  size?: [number, number];
}

type Drawable = HTMLImageElement | HTMLCanvasElement;

const uprightSize = ({ width, height }: Drawable, [staysLevel]: Turn): [number, number] =>
  staysLevel ? [width, height] : [height, width];

/** Fills a new canvas with the middle of an image. */
function covered(image: Drawable, width: number, height: number, turn = UNTURNED) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  const upright = uprightSize(image, turn);
  const scale = Math.max(width / upright[0], height / upright[1]);
  const [across, down] = [scale * image.width, scale * image.height];
  pen.imageSmoothingQuality = "high";
  pen.setTransform(...turn, width / 2, height / 2);
  pen.drawImage(image, -across / 2, -down / 2, across, down);
  pen.resetTransform();
  return pen;
}

/** Throws an error that says what to do. */
export async function loadPicture(file: File): Promise<Picture> {
  const { plain, turn } = await withoutTurn(file);
  const image = new Image();
  image.src = URL.createObjectURL(plain);
  try {
    // The browser has the first word, since some open formats that others do not.
    const opens = await new Promise<boolean>((done) => {
      image.onload = () => done(true);
      image.onerror = () => done(false);
    });
    if (!opens) throw new Error(whyUnopened(new Uint8Array(await file.arrayBuffer())));
    const [width, height] = uprightSize(image, turn);
    if (width * height > MAX_PIXELS)
      throw new Error("It has over 120 megapixels. Scale it down first.");
    const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
    const scaled = (side: number) => Math.max(1, Math.round(scale * side));
    return {
      name: file.name,
      canvas: covered(image, scaled(width), scaled(height), turn).canvas,
      size: [width, height],
    };
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** Every picture at the first one's size, on white, and what was done to each. */
export function fitted(
  pictures: Picture[],
  reads: Readback,
): { pixels: ImageData; changes: string }[] {
  const opaque = reads === "exact" ? 255 : 255 - MOST_NOISE;
  const { width = 1, height = 1 } = pictures[0]?.canvas ?? {};
  return pictures.map(({ canvas, size: [across, down] = [canvas.width, canvas.height] }) => {
    const pen = covered(canvas, width, height);
    const isClear = pen
      .getImageData(0, 0, width, height)
      .data.some((byte, i) => i % 4 === 3 && byte < opaque);
    Object.assign(pen, { globalCompositeOperation: "destination-over", fillStyle: "#fff" });
    pen.fillRect(0, 0, width, height);

    const scale = Math.max(width / across, height / down);
    const changes = [
      scale !== 1 &&
        `scaled ${scale < 1 ? "down" : "up"} from ${grouped(across)} × ${grouped(down)}`,
      Math.max(scale * across - width, scale * down - height) > 1.5 && "cropped to fit",
      isClear && "laid on white",
    ];
    return {
      pixels: pen.getImageData(0, 0, width, height),
      changes: changes.filter(Boolean).join(", "),
    };
  });
}
