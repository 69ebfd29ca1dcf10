// Without a mask, the answers tell the researcher more than her results.
import { _sumOfProducts, type Exact, type OrdinaryRun } from "../../../../pkg/internal.js";
import { cell, nth } from "../../../core/helpers/lists.ts";
import { FIRST, MIDDLE, RECORDS, runOf, SECOND, withSameProduct } from "../clinic.ts";
import { slider } from "../handles.ts";
import {
  along,
  axisOf,
  dotOf,
  dots,
  endText,
  label,
  recordOf,
  resultLabels,
  results,
  stroke,
  textAt,
} from "../parts.ts";
import { scene } from "../scene.ts";

/** Plain copies, and an answer with no part of patient 2 in it, leave only one unknown there. */
const plainRun = (dose: number): OrdinaryRun =>
  runOf({
    patients: [
      { ...withSameProduct(dose), noise: null },
      { ...SECOND, noise: null, weights: { sum: 0, product: 0 } },
    ],
  });

/** Patient 1's dose + days, from only what the researcher has: the answers, and her own weights. */
function leakedSum({ answers }: OrdinaryRun): Exact {
  const { sum, product } = FIRST.weights;
  return _sumOfProducts([
    [nth(answers.dots, MIDDLE), { over: 1, under: sum }],
    [nth(answers.ends, 1), { over: -product, under: sum }],
  ]);
}

export const leak = scene({
  name: "Leak",
  handles: { dose: slider([0.75, 1, 1.5, 2], 1) },
  tell(now, { grip }) {
    const [run, other] = [plainRun(RECORDS.first.dose), plainRun(now.dose)];
    const [ofSum, ofProduct] = nth(run.weights, 1).map((weight) => textAt(weight, MIDDLE));
    const found = (one: OrdinaryRun) =>
      `${ofSum} × sum + ${ofProduct} × ${endText(one.answers, 1)} = ${textAt(one.answers, MIDDLE)}\nleak: the sum is ${leakedSum(one).text}`;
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
              label("found", found(run), "lie", [here], { isMain: true, sides: ["n", "nw"] }),
              label("other found", found(other), "lie", [there], {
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
                name: "Dose at the other clinic",
                at: there,
                tone: "answer",
                ...grip("dose"),
                text: recordOf(other),
                placeOf: (dose) => dotOf(plainRun(dose).answers, MIDDLE)[1],
              },
            ],
          },
        ],
      },
    };
  },
});
