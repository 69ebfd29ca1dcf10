// A random curve that is zero at both patients hides everything but the results.
import type { OrdinaryRun } from "../../../../pkg/internal.js";
import { nth, replaced } from "../../../core/helpers/lists.ts";
import type { Handle, Position } from "../../../kit/curves/drawing.ts";
import {
  answering,
  MASK_SERVERS,
  MASKED_ANSWERS,
  runOf,
  SECOND,
  spentOn,
  withSameProduct,
} from "../clinic.ts";
import { areAmong, endsOf, every, listWhere } from "../handles.ts";
import {
  along,
  axisOf,
  dotOf,
  dots,
  endText,
  label,
  MASKED_SCALE,
  recordOf,
  resultLabels,
  results,
  stroke,
} from "../parts.ts";
import { scene } from "../scene.ts";

const HEIGHTS = every(0.5, 6, 22);
/** So many earlier masks stay in the picture, faintly. */
const MOST_EARLIER = 5;

/** A link holds a mask as the three answers that fix it. */
const isMask = (list: unknown) => areAmong(list, HEIGHTS) && list.length === MASK_SERVERS.length;
const ENDS = endsOf(HEIGHTS);
const CORNERS = ENDS.flatMap((a) => ENDS.flatMap((b) => ENDS.map((c) => [a, b, c])));

const OTHER_CLINIC = [{ ...withSameProduct(1), noise: { dose: 2, days: 3 } }, SECOND];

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
    const other = runOf({ mask: answering(now.answers), patients: OTHER_CLINIC });
    const earlier = now.earlier.map((answers) => runOf({ mask: answering(answers) }).answers);
    const drawMask = () =>
      set({
        answers: now.answers.map(anyWholeBut),
        earlier: [...now.earlier, now.answers].slice(-MOST_EARLIER),
      });
    const lift = (key: string, from: OrdinaryRun, point: number) => {
      const [start, end] = [from.unmasked, from.answers].map((curve) =>
        nth(along(curve, point), 1),
      ) as [Position, Position];
      return {
        key,
        from: start,
        to: end,
        tone: "mask" as const,
        middle: [point, (start[1] + 3 * end[1]) / 4] as Position,
      };
    };
    const [ours, theirs] = [lift("mask", run, 1.5), lift("other mask", other, 6.5)];
    const pull = (value: number, i: number): Handle => ({
      name: `Masked answer of server ${nth(MASK_SERVERS, i + 1)}`,
      at: dotOf(run.answers, nth(MASK_SERVERS, i + 1)),
      tone: "answer",
      stops: HEIGHTS,
      value,
      set: (to, gesture) => set({ answers: replaced(now.answers, i + 1, to) }, gesture),
    });
    const both = `${endText(run.answers, 1)} and ${endText(run.answers, 2)}`;
    return {
      headline: "A random mask shakes everything but the results",
      words: `The servers, back on shares, agree on a random curve that is zero at both patients. Each adds its height to their answer. The researcher never sees this mask, so any curve through ${both} could have come from either clinic.`,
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
            ...MASKED_SCALE,
            strokes: [
              ...earlier.map((curve, i) =>
                stroke(`earlier ${i}`, curve, "answer", {
                  weight: "faint",
                }),
              ),
              stroke("unmasked", run.unmasked, "mask", { weight: "thin" }),
              stroke("other clinic", other.unmasked, "mask", { weight: "thin", dashed: true }),
              stroke("answers", run.answers, "answer"),
            ],
            arrows: [ours, theirs],
            marks: [...results(run), ...dots("answer", run.answers, "answer")],
            labels: [
              ...resultLabels(run, (value) => `${value}\nstays`),
              label(
                "answers",
                "this could be\neither clinic’s",
                "answer",
                along(run.answers, 1.3, 1, 2.8),
                {
                  isMain: true,
                  sides: ["n"],
                },
              ),
              label("mask", "+ mask", "mask", [ours.middle], { sides: ["e", "w"] }),
              label("other mask", "+ mask", "mask", [theirs.middle], { sides: ["w", "e"] }),
              label(
                "clinic",
                `clinic ${recordOf(run)}, unmasked`,
                "mask",
                along(run.unmasked, 3.5, 3),
                { sides: ["s"] },
              ),
              label(
                "other clinic",
                `clinic ${recordOf(other)}, unmasked`,
                "mask",
                along(other.unmasked, 5.5, 4.5, 3),
                { sides: ["s"] },
              ),
              ...earlier.slice(-1).map((curve) =>
                label("earlier", "other masks", "answer", along(curve, 6.5, 5, 7), {
                  sides: ["n"],
                }),
              ),
            ],
            handles: now.answers.map(pull),
          },
        ],
      },
    };
  },
});
