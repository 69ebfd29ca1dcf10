// Steal a file from a server's two shares, which were made with the same noise.
import { cell, nth } from "../../../core/helpers/lists.ts";
import type { Drawing } from "../../../kit/curves/drawing.ts";
import { formula, words } from "../../../kit/documents/blocks.ts";
import { weightTex } from "../../../kit/moment/explain/messages.ts";
import { AND, fraction, gives } from "../../../kit/typesetting/notation.ts";
import { dot, drawingOf, impliedAt, isWrong, LIT, tested, yours } from "../figures/plot.ts";
import type { ExerciseKind, Given } from "../kind.ts";
import { alphaOf } from "../wording.ts";

function draw({ moment, marked }: Given): Drawing {
  const { at, view } = moment;
  const { nodes, values } = view.storage;
  const [known, noise] = [nth(values, 1), nth(values, 2)];
  const shares = nth(view.terms, 1).shares.map((share, i) =>
    dot(`share ${i + 1}`, [alphaOf(moment), share], "storage", { text: `file ${i + 1}: ${share}` }),
  );
  const reused = dot("noise", [nth(nodes, 2), noise], "storage", {
    shape: "ring",
    text: `file 1’s\nnoise ${noise}`,
  });
  return drawingOf(moment, {
    title: marked ? "The noise that your secret needs" : `Server ${at.server} holds two shares`,
    tone: "storage",
    betas: ["w"],
    spoilt: marked && isWrong(marked),
    post: (server) => server === at.server && LIT,
    dots: [
      dot("known", [nth(nodes, 1), known], "storage", {
        shape: "diamond",
        text: `file 1: ${known}`,
      }),
      ...shares,
      ...(marked
        ? [
            yours("yours", impliedAt(marked, nth(nodes, 1)), isWrong(marked)),
            ...tested(reused, marked),
          ]
        : []),
    ],
  });
}

export const reuse: ExerciseKind = {
  id: "reuse",
  name: "Reuse",
  title: "Rob an owner who reuses noise",
  scenes: ["guess", "weights"],
  phase: "store",
  write: (moment, { answer, steps, weights }) => {
    const { storage, terms } = moment.view;
    const [known, { shares }] = [cell(nth(moment.files, 1), 1, 1), nth(terms, 1)];
    const [first, second] = [nth(shares, 1), nth(shares, 2)];
    const [gap, difference] = [nth(steps, 1), nth(steps, 2)];
    return {
      question: [
        words(
          `Work mod ${moment.q}. Each of two files is stored on a line, with its secret at the point ${nth(storage.nodes, 1)} and noise at the point ${nth(storage.nodes, 2)}. The careless owner used the same noise for both.`,
        ),
        words(
          `You are the server at α = ${alphaOf(moment)}. Your share of file 1 is ${first}, and your share of file 2 is ${second}. You have heard that file 1’s secret is ${known}. What is file 2’s secret w?`,
        ),
      ],
      blanks: ["w ="],
      hint: "Each share is the secret times one weight, plus the noise times another. Subtract your two shares, and the noise is gone.",
      solution: [
        words(`The secret’s Lagrange weight at ${alphaOf(moment)}:`),
        formula(weightTex(moment, storage, 1, alphaOf(moment))),
        words(
          "Subtract the shares to cancel the noise. Divide by the weight, to get the difference of the secrets.",
        ),
        formula(
          [
            `${second} - ${first}${gives(moment, "storage", gap)}`,
            `${fraction([gap, nth(weights, 1)])}${gives(moment, "storage", difference)}`,
          ].join(AND),
        ),
        words("Add the secret that you know."),
        formula(`w = ${known} + ${difference}${gives(moment, "result", nth(answer, 1))}`),
      ],
    };
  },
  figure: { draw },
};
