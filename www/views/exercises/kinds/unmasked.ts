// Read both files from the answers of two servers that add no mask.
import { cell, nth } from "../../../core/helpers/lists.ts";
import type { Drawing } from "../../../kit/curves/drawing.ts";
import { formula, table, words } from "../../../kit/documents/blocks.ts";
import { AND, fraction, gives, tex } from "../../../kit/typesetting/notation.ts";
import { answersOf, drawingOf, impliedAt, isWrong, tested, yours } from "../figures/plot.ts";
import type { ExerciseKind, Given } from "../kind.ts";
import { serverRows } from "../wording.ts";

function draw({ moment, marked }: Given): Drawing {
  const beta = cell(moment.points.beta, 1, 1);
  return drawingOf(moment, {
    title: marked ? "What the servers would send for your files" : "Two answers, with no mask",
    tone: "answer",
    betas: ["x_1"],
    open: marked ? undefined : beta,
    spoilt: marked && isWrong(marked),
    post: () => undefined,
    dots: [
      ...answersOf(moment).flatMap((sent) =>
        tested({ ...sent, text: `sent ${sent.text}` }, marked),
      ),
      ...(marked ? [yours("yours", impliedAt(marked, beta), nth(marked.wrong, 1))] : []),
    ],
  });
}

export const unmasked: ExerciseKind = {
  id: "unmasked",
  name: "Unmask",
  title: "Rob servers that add no mask",
  scenes: ["leak", "mask"],
  phase: "answer",
  write: (moment, { answer, steps, weights }) => {
    const { points, view } = moment;
    const query = (server: number) =>
      `${nth(weights, 2 * server - 1)}x_1 + ${nth(weights, 2 * server)}x_2`;
    const [first, second] = [nth(view.honest, 1), nth(view.honest, 2)];
    const [asked, rest] = [nth(answer, 1), nth(steps, 1)];
    return {
      question: [
        words(
          `Work mod ${moment.q}. Two servers both store the files x_1 and x_2. You asked for x_1 with these queries, so the line through the answers is x_1 at the point ${cell(points.beta, 1, 1)}. The servers forgot the mask.`,
        ),
        table(
          ...serverRows(points.alpha),
          ["query", query(1), query(2)],
          ["answer", first, second],
        ),
        words("Find the file that you asked for, and steal the other one."),
      ],
      blanks: ["File 1:", "File 2:"],
      hint: "Follow the line back from the two answers to get x_1. Then either answer is an equation with one unknown.",
      solution: [
        words("The points are evenly spaced, so the line takes one more equal step back."),
        formula(tex`x_1 = 2{\cdot}${first} - ${second}${gives(moment, "result", asked)}`),
        words("With no mask, server 1’s answer is just its query at the files. Solve it for x_2."),
        formula(
          [
            tex`${nth(weights, 2)}x_2 = ${first} - ${nth(weights, 1)}{\cdot}${asked}${gives(moment, "answer", rest)}`,
            `x_2 = ${fraction([rest, nth(weights, 2)])}${gives(moment, "lie", nth(answer, 2))}`,
          ].join(AND),
        ),
        words(
          "A mask would put one more unknown into that equation, and then every x_2 would fit.",
        ),
      ],
    };
  },
  figure: { draw },
};
