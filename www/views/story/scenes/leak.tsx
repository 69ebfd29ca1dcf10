// Without a mask, the answers tell the researcher more than her results.
import { _sumOfProducts, type Exact, type OrdinaryRun } from "../../../../pkg/internal.js";
import { nth, span } from "../../../core/helpers/lists.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import type { Label, Panel, Position } from "../../../kit/curves/drawing.ts";
import { FIRST, MIDDLE, RECORDS, runOf, SECOND, withSameProduct } from "../clinic.ts";
import { slider, toggle } from "../handles.ts";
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

/** The sums that the reader may try. */
const SUMS = span(4, 7);

/** The example with another dose and the same results. Its lines keep their tilts, so only records differ. */
function sharedRun(dose: number): OrdinaryRun {
  const { dose: ourDose, days: ourDays } = RECORDS.first;
  const noise = {
    dose: FIRST.noise.dose + dose - ourDose,
    days: FIRST.noise.days + (ourDose * ourDays) / dose - ourDays,
  };
  return runOf({ patients: [{ ...withSameProduct(dose), noise }, SECOND] });
}

/** Plain copies, and an answer with no part of patient 2 in it, leave only one unknown there. */
const plainRun = (dose: number): OrdinaryRun =>
  runOf({
    patients: [
      { ...withSameProduct(dose), noise: null },
      { ...SECOND, noise: null, weights: { sum: 0, product: 0 } },
    ],
  });

/** Patient 1's dose + days, from only what the researcher has: the answers, and her coefficients. */
function leakedSum({ answers }: OrdinaryRun): Exact {
  const { sum, product } = FIRST.weights;
  return _sumOfProducts([
    [nth(answers.dots, MIDDLE), { over: 1, under: sum }],
    [nth(answers.ends, 1), { over: -product, under: sum }],
  ]);
}

/** What the middle server would have answered, had patient 1's sum been this. */
const answerFor = (sum: number, { answers }: OrdinaryRun): Exact =>
  _sumOfProducts([
    [FIRST.weights.sum, sum],
    [FIRST.weights.product, nth(answers.ends, 1)],
  ]);

/** The middle server's answer, as an equation in the sum. */
function equationOf(
  run: OrdinaryRun,
  sum: string | number = "sum",
  answer = textAt(run.answers, MIDDLE),
): string {
  const [ofSum, ofProduct] = nth(run.weights, 1).map((curve) => textAt(curve, MIDDLE));
  return `${ofSum} × ${sum} + ${ofProduct} × ${endText(run.answers, 1)} = ${answer}`;
}

/** The reader's own working: the equation, what her guess would give, and at last the leak. */
function workedOut(
  run: OrdinaryRun,
  other: OrdinaryRun,
  guess: number,
  isAsking: boolean,
): Required<Pick<Panel, "marks" | "labels">> {
  const [here, there] = [dotOf(run.answers, MIDDLE), dotOf(other.answers, MIDDLE)];
  const found = (key: string, one: OrdinaryRun, at: Position, sides: Label["sides"]) =>
    label(key, `${equationOf(one)}\nleak: the sum is ${leakedSum(one).text}`, "lie", [at], {
      isMain: true,
      sides,
    });
  if (!isAsking) {
    return {
      marks: [],
      labels: [
        found("found", run, here, ["n", "nw"]),
        found("other found", other, there, ["s", "se"]),
      ],
    };
  }
  const asked = label("found", `${equationOf(run)}\nWhat is the sum?`, "answer", [here], {
    isMain: true,
    sides: ["n", "nw"],
  });
  if (!guess) return { marks: [], labels: [asked] };
  const { value, text } = answerFor(guess, run);
  const at: Position = [MIDDLE, value];
  return {
    marks: [{ key: "guess", at, shape: "cross", tone: "lie" }],
    labels: [
      asked,
      label("guess", `no: ${equationOf(run, guess, text)}`, "lie", [at], {
        isMain: true,
        sides: ["s", "e", "se"],
      }),
    ],
  };
}

export const leak = scene({
  name: "Leak",
  handles: {
    dose: slider([0.75, 1, 1.5, 2], 1),
    isPlain: toggle,
    /** The sum that the reader tried last, or 0 before she has tried one. */
    guess: slider([0, ...SUMS], 0),
    isShown: toggle,
  },
  extremes: [
    { dose: 0.75 },
    { dose: 2 },
    ...[0, 4, 7].map((guess) => ({ isPlain: true, guess })),
    ...[0.75, 2].map((dose) => ({ isPlain: true, isShown: true, dose })),
  ],
  tell(now, { set, grip }) {
    const { isPlain } = now;
    const runWith = isPlain ? plainRun : sharedRun;
    const [run, other] = [runWith(RECORDS.first.dose), runWith(now.dose)];
    const isAsking = isPlain && !now.isShown && now.guess !== leakedSum(run).value;
    const clue = label(
      "found",
      now.dose === RECORDS.first.dose
        ? "the same records give the same curve"
        : "the same results, yet other answers:\nthe gap tells of the records",
      "lie",
      [dotOf(run.answers, MIDDLE)],
      { isMain: true, sides: ["s", "n"] },
    );
    const working = isPlain
      ? workedOut(run, other, now.guess, isAsking)
      : { marks: [], labels: [clue] };
    const clinic = (key: string, one: OrdinaryRun, sides: Label["sides"]) =>
      label(key, `clinic with\n${recordOf(one)}`, "answer", along(one.answers, 6.5, 7, 1.4), {
        sides,
      });
    return {
      headline: "The curve leaks more than was asked for",
      words: isPlain
        ? `With the noise off, server ${MIDDLE} computes on patient 1’s plain record alone. The researcher knows her result, and the coefficients that she sent. Work out dose + days, as she can. With the noise on, the same working would still make some records likelier than others.`
        : "Two clinics have the same results and tilts, but other records. The researcher sees the whole curve, and its shape depends on the records. Not knowing the tilts, called noise, only blurs that clue. Switch the noise off, and read a secret from it yourself.",
      controls: (
        <>
          <button
            type="button"
            class={isPlain ? "control" : "control primary"}
            onClick={() => set({ isPlain: !isPlain })}
          >
            {`Switch the noise ${isPlain ? "on" : "off"}`}
          </button>
          {isPlain && (
            <Choices
              label="Patient 1’s sum"
              names={{
                ...Object.fromEntries(SUMS.map((sum) => [sum, `sum ${sum}`])),
                shown: "Show me",
              }}
              chosen={now.isShown ? "shown" : String(now.guess)}
              choose={(sum) => set({ isShown: sum === "shown", guess: Number(sum) || 0 })}
            />
          )}
        </>
      ),
      drawing: {
        ...axisOf(run, "answer", (server) => (isPlain && server === MIDDLE ? { look: "lit" } : {})),
        panels: [
          {
            range: isPlain ? [-4, 13] : [-4, 44],
            levels: isPlain ? [0, 4, 8, 12] : [0, 20, 40],
            strokes: [
              stroke("answers", run.answers, "answer"),
              ...(isAsking
                ? []
                : [stroke("other clinic", other.answers, "answer", { dashed: true })]),
            ],
            marks: [
              ...results(run),
              ...dots("answer", run.answers, "answer"),
              ...(isAsking ? [] : dots("other", other.answers, "answer", undefined, "ring")),
              ...working.marks,
            ],
            labels: [
              ...resultLabels(run),
              ...working.labels,
              // The records would give the sum away.
              ...(isAsking
                ? []
                : [
                    clinic("clinic", run, isPlain ? ["nw", "n"] : ["s"]),
                    clinic("other clinic", other, isPlain ? ["se", "s"] : ["ne", "n"]),
                  ]),
            ],
            handles: !isAsking
              ? [
                  {
                    name: "Dose at the other clinic",
                    at: dotOf(other.answers, MIDDLE),
                    tone: "answer",
                    ...grip("dose"),
                    text: recordOf(other),
                    placeOf: (dose) => dotOf(runWith(dose).answers, MIDDLE)[1],
                  },
                ]
              : [],
          },
        ],
      },
    };
  },
});
