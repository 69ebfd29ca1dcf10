// The question is shared like the data, so one server is told the same for either question.
import type { Curve, Question } from "../../../../pkg/internal.js";
import { cell } from "../../../core/helpers/lists.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import type { Panel } from "../../../kit/curves/drawing.ts";
import { curveThrough, exactDots, FIRST, MIDDLE, runOf, SERVERS } from "../clinic.ts";
import { every, slider, sumOrProduct } from "../handles.ts";
import {
  ASKING,
  axisOf,
  choosable,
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
    server: slider(SERVERS, MIDDLE),
    sum: slider(every(0.25, -1.25, 2), -1),
    product: slider(every(0.25, -1, 2), 1.5),
  },
  tell(now, { set, grip }) {
    const { server } = now;
    const otherQuestion = now.question === "sum" ? "product" : "sum";
    // The handles tilt the lines that ask for the product. Those that ask for the sum cross them at
    // the chosen server.
    const forProduct = (tilts: { sum: number; product: number }) =>
      runOf({ patients: [{ ...FIRST, weights: { sum: tilts.sum, product: tilts.product } }] });
    const run = forProduct(now);
    const lineOf = (of: Question, asked: Question, from = run): Curve =>
      curveThrough(run, [
        [0, Number(of === asked)],
        ...exactDots(cell(from.weights, 1, of === "sum" ? 1 : 2), [server]),
      ]);
    const wanted = (of: Question) => endText(lineOf(of, now.question), 1);
    const panel = (of: Question): Panel => {
      const [real, possible] = [lineOf(of, now.question), lineOf(of, otherQuestion)];
      const told = dotOf(real, server);
      const [start, otherStart] = [endOf(run, real, 1), endOf(run, possible, 1)];
      const sides = (at: typeof start) =>
        at[1] > 0 ? (["ne", "n"] as const) : (["se", "s"] as const);
      return {
        range: of === "sum" ? [-2.3, 3.5] : [-2.5, 2.9],
        levels: [0, 1],
        title: `The coefficient of the ${of}`,
        strokes: [
          stroke(`weight of ${of}`, real, "query"),
          stroke(`other weight of ${of}`, possible, "mask", { weight: "thin", dashed: true }),
        ],
        marks: [
          diamond(`wanted ${of}`, start, "query"),
          { key: `unwanted ${of}`, at: otherStart, shape: "outline", tone: "mask" },
          ...dots(`weight of ${of}`, real, "query", [server]),
        ],
        labels: [
          label(
            `told ${of}`,
            `server ${server} is told ${textAt(real, server)}\neither way`,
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
            name: `Coefficient of the ${of}`,
            at: told,
            tone: "query",
            ...grip(of),
            text: `${textAt(real, server)} at server ${server}`,
            placeOf: (stop) => dotOf(lineOf(of, of, forProduct({ ...now, [of]: stop })), server)[1],
          },
        ],
      };
    };
    return {
      headline: "The question is shared like any other secret",
      words: `The researcher’s question is two coefficients: 1 for what she wants, and 0 for the other. She hides each in a line with a random tilt. What server ${server} is told fits the other question just as well. Flip the question, or click another server.`,
      controls: (
        <>
          <Choices
            label="Question"
            names={ASKING}
            chosen={now.question}
            choose={(question) => set({ question })}
          />
          <p class="recipe">
            She wants <b class="tone-query">{wanted("sum")}</b> × sum +{" "}
            <b class="tone-query">{wanted("product")}</b> × product
          </p>
        </>
      ),
      drawing: {
        ...axisOf(run, "query", (one) =>
          choosable(one === server, one, () => set({ server: one })),
        ),
        panels: [panel("product"), panel("sum")],
      },
    };
  },
});
