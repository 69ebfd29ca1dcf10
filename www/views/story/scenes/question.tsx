// The question is shared like the data, so one server is told the same for either question.
import type { Curve } from "../../../../pkg/internal.js";
import { cell } from "../../../core/helpers/lists.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import type { Panel } from "../../../kit/curves/drawing.ts";
import { FIRST, MIDDLE, runOf } from "../clinic.ts";
import { every, slider, sumOrProduct } from "../handles.ts";
import {
  ASKING,
  axisOf,
  diamond,
  dotOf,
  dots,
  endOf,
  endText,
  label,
  stroke,
  textAt,
} from "../parts.ts";
import { scene } from "../scene.ts";

export const question = scene({
  name: "Question",
  handles: {
    question: sumOrProduct,
    sum: slider(every(0.25, -1.25, 2), -1),
    product: slider(every(0.25, -1, 2), 1.5),
  },
  tell(now, { set, grip }) {
    const patients = [{ ...FIRST, weights: { sum: now.sum, product: now.product } }];
    const otherQuestion = now.question === "sum" ? "product" : "sum";
    const run = runOf({ patients, question: now.question });
    const other = runOf({ patients, question: otherQuestion });
    const wanted = (candidate: number) => endText(cell(run.weights, 1, candidate), 1);
    const panel = (of: "sum" | "product"): Panel => {
      const [real, possible] = [run, other].map((one) =>
        cell(one.weights, 1, of === "sum" ? 1 : 2),
      ) as [Curve, Curve];
      const told = dotOf(real, MIDDLE);
      const [start, otherStart] = [endOf(run, real, 1), endOf(run, possible, 1)];
      const sides = (at: typeof start) =>
        at[1] > 0 ? (["ne", "n"] as const) : (["se", "s"] as const);
      return {
        range: of === "sum" ? [-2, 2.25] : [-1.5, 2.75],
        levels: [0, 1],
        title: `The weight of the ${of}`,
        strokes: [
          stroke(`weight of ${of}`, real, "query"),
          stroke(`other weight of ${of}`, possible, "mask", { weight: "thin", dashed: true }),
        ],
        marks: [
          diamond(`wanted ${of}`, start, "query"),
          { key: `unwanted ${of}`, at: otherStart, shape: "outline", tone: "mask" },
          ...dots(`weight of ${of}`, real, "query", [MIDDLE]),
        ],
        labels: [
          label(
            `told ${of}`,
            `server ${MIDDLE} is told ${textAt(real, MIDDLE)}\neither way`,
            "query",
            [told],
            { isMain: true, sides: of === "sum" ? ["ne", "n"] : ["se", "s"] },
          ),
          label(`wanted ${of}`, `${endText(real, 1)}: ${now.question} wanted`, "query", [start], {
            sides: sides(start),
          }),
          label(
            `unwanted ${of}`,
            `${endText(possible, 1)}: if ${otherQuestion} wanted`,
            "mask",
            [otherStart],
            { sides: sides(otherStart) },
          ),
        ],
        handles: [
          {
            name: `Weight of the ${of} at server ${MIDDLE}`,
            at: told,
            tone: "query",
            ...grip(of),
          },
        ],
      };
    };
    return {
      headline: "The question is shared like any other secret",
      words: `To ask for the product, the researcher gives it the weight 1, and the sum the weight 0. She hides each weight in a line with a random tilt. Flip the question: the lines swing, and server ${MIDDLE} is told just the same.`,
      controls: (
        <>
          <Choices
            label="Question"
            names={ASKING}
            chosen={now.question}
            choose={(question) => set({ question })}
          />
          <p class="recipe">
            She wants <b class="tone-query">{wanted(1)}</b> × sum +{" "}
            <b class="tone-query">{wanted(2)}</b> × product
          </p>
        </>
      ),
      drawing: {
        ...axisOf(run, "query", (server) => (server === MIDDLE ? { look: "lit" } : {})),
        panels: [panel("product"), panel("sum")],
      },
    };
  },
});
