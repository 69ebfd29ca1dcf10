// A random curve that is zero at both patients hides everything but the results.
import { nth, replaced } from "../../../core/helpers/lists.ts";
import type { Handle } from "../../../kit/curves/drawing.ts";
import {
  answering,
  MASK_SERVERS,
  MASKED_ANSWERS,
  MIDDLE,
  PATIENTS,
  runOf,
  SERVERS,
  spentOn,
} from "../clinic.ts";
import { areAmong, endsOf, every, listWhere } from "../handles.ts";
import {
  along,
  axisOf,
  diamond,
  dotOf,
  dots,
  endOf,
  endText,
  label,
  MASKED_SCALE,
  resultLabels,
  results,
  spelt,
  stroke,
  textAt,
} from "../parts.ts";
import { scene } from "../scene.ts";

const HEIGHTS = every(0.5, 6, 22);
/** So many earlier masks stay in the picture, faintly. */
const MOST_EARLIER = 5;

/** A link holds a mask as the three answers that fix it. */
const isMask = (list: unknown) => areAmong(list, HEIGHTS) && list.length === MASK_SERVERS.length;
const ENDS = endsOf(HEIGHTS);
const CORNERS = ENDS.flatMap((a) => ENDS.flatMap((b) => ENDS.map((c) => [a, b, c])));

function anyWholeBut(old: number): number {
  const others = HEIGHTS.filter((height) => Number.isInteger(height) && height !== old);
  return nth(others, 1 + Math.floor(Math.random() * others.length));
}

export const mask = scene({
  name: "Mask",
  handles: {
    answers: listWhere(MASKED_ANSWERS, isMask, CORNERS),
    earlier: listWhere(
      [
        [15, 22, 21],
        [22, 20, 9],
        [9, 17, 22],
      ],
      (list) => list.every(isMask) && list.length <= MOST_EARLIER,
    ),
  },
  tell(now, { set }) {
    const run = runOf({ mask: answering(now.answers) });
    const earlier = now.earlier.map((answers) => runOf({ mask: answering(answers) }).answers);
    const drawMask = () =>
      set({
        answers: now.answers.map(anyWholeBut),
        earlier: [...now.earlier, now.answers].slice(-MOST_EARLIER),
      });
    const unmaskedAt = (server: number) => dotOf(run.unmasked, server)[1];
    // Both the answers and what the mask is added to are multiples of 1/8, which floats hold exactly.
    const pull = (server: number, i: number): Handle => ({
      name: `Mask at server ${server}`,
      at: dotOf(run.mask, server),
      tone: "mask",
      stops: HEIGHTS.map((height) => height - unmaskedAt(server)),
      value: dotOf(run.mask, server)[1],
      set: (to, gesture) =>
        set({ answers: replaced(now.answers, i + 1, to + unmaskedAt(server)) }, gesture),
    });
    const added = (server: number) => {
      const [before, mask, sent] = [run.unmasked, run.mask, run.answers].map((curve) =>
        textAt(curve, server),
      );
      return `${before} + ${mask} = ${sent}`.replace("+ −", "− ");
    };
    const both = `${endText(run.answers, 1)} and ${endText(run.answers, 2)}`;
    return {
      headline: "A random mask shakes everything but the results",
      words: `Like the answers, the mask is fixed by ${spelt(run.dimension)} values: zero at both patients, and ${spelt(MASK_SERVERS.length)} random numbers that only the servers share. Each server adds the mask’s height. Any such curve through ${both} is now possible, whatever the records. Drag a random number.`,
      controls: (
        <button type="button" class="control primary" onClick={drawMask}>
          New mask
        </button>
      ),
      meter: { spent: spentOn(run), news: "the mask takes no more" },
      drawing: {
        ...axisOf(run, "answer"),
        panels: [
          {
            range: [-9, 15],
            levels: [0, 10],
            size: 0.68,
            title: "The mask, which only the servers know",
            strokes: [stroke("mask", run.mask, "mask")],
            marks: [
              ...PATIENTS.map((i) => diamond(`mask ${i}`, endOf(run, run.mask, i), "mask")),
              ...dots("mask", run.mask, "mask"),
            ],
            labels: [
              ...PATIENTS.map((i) =>
                label(`mask ${i}`, endText(run.mask, i), "mask", [endOf(run, run.mask, i)], {
                  isMain: true,
                  sides: ["n"],
                }),
              ),
              ...MASK_SERVERS.map((server) =>
                label(`random ${server}`, "random", "mask", [dotOf(run.mask, server)], {
                  sides: ["s", "n"],
                }),
              ),
            ],
            handles: MASK_SERVERS.map(pull),
          },
          {
            ...MASKED_SCALE,
            title: "The answers, with the mask added",
            strokes: [
              ...earlier.map((curve, i) =>
                stroke(`earlier ${i}`, curve, "answer", { weight: "faint" }),
              ),
              stroke("unmasked", run.unmasked, "answer", { weight: "thin", dashed: true }),
              stroke("answers", run.answers, "answer"),
            ],
            arrows: SERVERS.map((server) => ({
              key: `mask ${server}`,
              from: dotOf(run.unmasked, server),
              to: dotOf(run.answers, server),
              tone: "mask",
            })),
            marks: [...results(run), ...dots("answer", run.answers, "answer")],
            labels: [
              ...resultLabels(run, (value) => `${value}\nstays`),
              label("added", added(MIDDLE), "answer", [dotOf(run.answers, MIDDLE)], {
                isMain: true,
                sides: ["n"],
              }),
              label("unmasked", "without a mask", "answer", along(run.unmasked, 3.5, 4.5), {
                sides: ["s"],
              }),
              ...earlier.slice(-1).map((curve) =>
                label("earlier", "answers under other masks", "answer", along(curve, 6.5, 5, 7), {
                  sides: ["n"],
                }),
              ),
            ],
          },
        ],
      },
    };
  },
});
