// What the researcher could learn besides her results, and the cure.
import type { OrdinaryRun } from "../../../../pkg/internal.js";
import { cell, nth, replaced } from "../../../core/helpers/lists.ts";
import type { Handle, Place } from "../../../kit/curves/drawing.ts";
import { MIDDLE, MOST_EARLIER_MASKS, STOPS } from "../descriptor.ts";
import {
  along,
  axisOf,
  dotOf,
  dots,
  endText,
  label,
  resultLabels,
  results,
  stroke,
  textAt,
} from "../parts.ts";
import { adjust, handlesOf, numbersOf, type Scene } from "../scene.ts";

/** For every scene that draws masked answers. */
export const MASKED = { range: [-2, 30], levels: [0, 10, 20, 30] } as const;

const recordOf = (run: OrdinaryRun) =>
  nth(run.storage, 1)
    .map((file) => endText(file, 1))
    .join(" × ");

export function leak(set = handlesOf("leak")): Scene {
  const { run, other, sums } = numbersOf("leak", set);
  const [ofSum, ofProduct] = nth(run.weights, 1).map((weight) => textAt(weight, MIDDLE));
  const found = (one: OrdinaryRun, i: number) =>
    `${ofSum} × sum + ${ofProduct} × ${endText(one.answers, 1)} = ${textAt(one.answers, MIDDLE)}\nleak: the sum is ${nth(sums, i).text}`;
  const [here, there] = [dotOf(run.answers, MIDDLE), dotOf(other.answers, MIDDLE)];
  return {
    headline: "The curve leaks more than was asked for",
    words: `Two clinics have the same results, but other records. Their curves differ in between, and the researcher sees all of the curve. She knows her own weights, so server ${MIDDLE}’s answer gives away the sum too. Shares would leak too, but only by shifting the odds.`,
    drawing: {
      ...axisOf(run, "answer", (server) => (server === MIDDLE ? { look: "lit" } : {})),
      panels: [
        {
          range: [-4, 13],
          title: `A simpler case: servers hold plain records, not shares,\nand patient 2’s weight at server ${MIDDLE} is ${textAt(cell(run.weights, 2, 2), MIDDLE)}`,
          levels: [0, 4, 8, 12],
          strokes: [
            stroke("unmasked", run.answers, "answer"),
            stroke("other clinic", other.answers, "answer", { dashed: true }),
          ],
          marks: [
            ...results(run),
            ...dots("answer", run.answers, "answer"),
            ...dots("other", other.answers, "answer", undefined, "ring"),
          ],
          labels: [
            ...resultLabels(run),
            label("found", found(run, 1), "lie", [here], { isMain: true, sides: ["n", "nw"] }),
            label("other found", found(other, 2), "lie", [there], {
              isMain: true,
              sides: ["s", "se"],
            }),
            label(
              "clinic",
              `clinic with\n${recordOf(run)}`,
              "answer",
              along(run.answers, 6.5, 7, 1.3),
              { sides: ["nw", "n"] },
            ),
            label(
              "other clinic",
              `clinic with\n${recordOf(other)}`,
              "answer",
              along(other.answers, 6.5, 7, 1.5),
              { sides: ["se", "s"] },
            ),
          ],
          handles: [
            {
              ...{
                name: "Dose at the other clinic",
                at: there,
                tone: "answer",
                stops: STOPS.otherDose,
                value: set.dose,
              },
              text: recordOf(other),
              placeOf: (dose) => dotOf(numbersOf("leak", { dose }).other.answers, MIDDLE)[1],
              set: (dose, gesture) => adjust("leak", { dose }, gesture),
            },
          ],
        },
      ],
    },
  };
}

function drawMask(): void {
  const { answers, earlier } = handlesOf("mask");
  const whole = STOPS.masked.filter(Number.isInteger);
  const anyBut = (old: number) =>
    nth(
      whole.filter((stop) => stop !== old),
      1 + Math.floor(Math.random() * (whole.length - 1)),
    );
  adjust("mask", {
    answers: answers.map(anyBut),
    earlier: [...earlier, answers].slice(-MOST_EARLIER_MASKS),
  });
}

export function mask(set = handlesOf("mask")): Scene {
  const { run, other, earlier, spent } = numbersOf("mask", set);
  const lift = (key: string, from: OrdinaryRun, point: number) => {
    const [start, end] = [from.unmasked, from.answers].map((curve) =>
      nth(along(curve, point), 1),
    ) as [Place, Place];
    return {
      key,
      from: start,
      to: end,
      tone: "mask" as const,
      middle: [point, (start[1] + 3 * end[1]) / 4] as Place,
    };
  };
  const [ours, theirs] = [lift("mask", run, 1.5), lift("other mask", other, 6.5)];
  const pull = (value: number, i: number): Handle => ({
    ...{ name: `Masked answer of server ${2 * i + 2}`, at: dotOf(run.answers, 2 * i + 2) },
    ...{ tone: "answer", stops: STOPS.masked, value },
    set: (to, gesture) => adjust("mask", { answers: replaced(set.answers, i + 1, to) }, gesture),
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
    meter: { spent, news: "the mask takes no more" },
    drawing: {
      ...axisOf(run, "answer"),
      panels: [
        {
          ...MASKED,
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
          handles: set.answers.map(pull),
        },
      ],
    },
  };
}
