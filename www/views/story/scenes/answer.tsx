// A server multiplies its sum and its product by coefficients, which raises the degree of the answers by one.
import { nth } from "../../../core/helpers/lists.ts";
import { capital } from "../../../core/helpers/words.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import type { Handle } from "../../../kit/curves/drawing.ts";
import { answered, axisForAsking } from "../answered.ts";
import { FIRST, MIDDLE, runOf, SERVERS, spentOn } from "../clinic.ts";
import { every, serverSet, slider, sumOrProduct } from "../handles.ts";
import {
  ASKING,
  along,
  diamond,
  dotOf,
  dots,
  endOf,
  endText,
  label,
  spelt,
  stroke,
  textAt,
} from "../parts.ts";
import { scene } from "../scene.ts";

export const answer = scene({
  name: "Answer",
  formerId: "blind",
  handles: {
    question: sumOrProduct,
    weight: slider(every(0.25, 1, 2), 1.5),
    asked: serverSet(
      [2, 4, 6, 7],
      [
        [1, 2],
        [2, 4, 6, 7],
      ],
    ),
  },
  tell(now, { set, grip }) {
    const weights = { ...FIRST.weights, product: now.weight };
    const run = runOf({ patients: [{ ...FIRST, weights }], question: now.question });
    const spent = spentOn(run);
    const [[doses, days], [ofSum, ofProduct]] = [nth(run.storage, 1), nth(run.weights, 1)];
    const shown = answered(run, now.asked, now.question === "sum" ? "+" : "×");
    const [a, b, dose, day, answer] = [ofSum, ofProduct, doses, days, run.answers].map((curve) =>
      textAt(curve, MIDDLE),
    );
    const tilt: Handle = {
      name: `Coefficient of the product at server ${MIDDLE}`,
      at: dotOf(ofProduct, MIDDLE),
      tone: "query",
      ...grip("weight"),
    };
    const degree = spent.needed - 1;
    return {
      headline: "Hiding the question costs one more answer",
      words: `Each server multiplies its own sum and product by the coefficients that it was told, and adds them. That multiplies the parabola by a line, so the degree rises to ${degree}. ${capital(spelt(spent.needed))} answers now fix the curve, and it still starts at the true result.`,
      controls: (
        <Choices
          label="Question"
          names={ASKING}
          chosen={now.question}
          choose={(question) => set({ question })}
        />
      ),
      meter: { spent, news: "one more, for hiding the question" },
      drawing: {
        ...axisForAsking(run, now.asked, set),
        panels: [
          {
            range: [-2.75, 3.25],
            levels: [0],
            size: 0.45,
            strokes: [
              stroke("weight of product", ofProduct, "query", { weight: "thin" }),
              stroke("weight of sum", ofSum, "query", { weight: "thin" }),
            ],
            marks: [
              diamond("wanted product", endOf(run, ofProduct, 1), "query"),
              diamond("wanted sum", endOf(run, ofSum, 1), "query"),
              ...dots("weight of product", ofProduct, "query", [MIDDLE]),
              ...dots("weight of sum", ofSum, "query", [MIDDLE]),
            ],
            labels: [
              label("wanted product", endText(ofProduct, 1), "query", [endOf(run, ofProduct, 1)], {
                sides: ["w", now.question === "sum" ? "s" : "n"],
              }),
              label("wanted sum", endText(ofSum, 1), "query", [endOf(run, ofSum, 1)], {
                sides: ["w", now.question === "sum" ? "n" : "s"],
              }),
              label(
                "told product",
                `coefficient of the product: ${b}`,
                "query",
                [dotOf(ofProduct, MIDDLE)],
                { sides: ["nw", "w", "se"] },
              ),
              label("told sum", `coefficient of the sum: ${a}`, "query", [dotOf(ofSum, MIDDLE)], {
                sides: ["sw", "s"],
              }),
            ],
            handles: [tilt],
          },
          {
            range: [-3, 17],
            levels: [0, 4, 8, 12, 16],
            strokes: shown.strokes,
            marks: [
              ...shown.marks,
              ...dots(
                "answer",
                run.answers,
                "answer",
                SERVERS.filter((server) => !now.asked.includes(server)),
                "ring",
              ),
            ],
            labels: [
              ...shown.labels,
              label(
                "worked",
                `server ${MIDDLE} holds ${dose} and ${day}, and sends\n${a} × (${dose} + ${day}) + ${b} × (${dose} × ${day}) = ${answer}`,
                "answer",
                [dotOf(run.answers, MIDDLE)],
                { sides: ["n", "s"] },
              ),
              label(
                "degree",
                `line × parabola:\ndegree ${degree}`,
                "answer",
                along(run.answers, 6.5, 7.3, 5.5),
                { sides: ["ne", "sw"] },
              ),
            ],
          },
        ],
      },
    };
  },
});
