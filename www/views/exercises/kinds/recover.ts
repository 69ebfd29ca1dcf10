// Recover a result, with one server silent.
import { cell, nth } from "../../../core/helpers/lists.ts";
import { serverTag } from "../../../core/helpers/words.ts";
import type { Drawing } from "../../../kit/curves/drawing.ts";
import { formula, words } from "../../../kit/documents/blocks.ts";
import { weightTex } from "../../../kit/moment/explain/messages.ts";
import { AND, gives, products, tex } from "../../../kit/typesetting/notation.ts";
import {
  answersOf,
  drawingOf,
  impliedAt,
  isWrong,
  LIT,
  SILENT,
  tested,
  yours,
} from "../figures/plot.ts";
import type { ExerciseKind, Given } from "../kind.ts";
import { answerTable, LAGRANGE } from "../wording.ts";

function draw({ moment, marked }: Given): Drawing {
  const [first, second, last] = marked?.through ?? [];
  return drawingOf(moment, {
    title:
      first && second && last
        ? `Your v, ${serverTag(first)} and ${serverTag(second)} predict ${serverTag(last)}`
        : `What is ζ at ${cell(moment.points.beta, 1, 1)}?`,
    tone: "answer",
    betas: ["v"],
    open: marked ? undefined : cell(moment.points.beta, 1, 1),
    spoilt: marked && isWrong(marked),
    post: (server) =>
      server === moment.at.server
        ? { ...SILENT, kind: "silent" }
        : (server === first || server === second) && LIT,
    dots: [
      ...answersOf(moment).flatMap((given) =>
        given.key === `server ${last}`
          ? tested({ ...given, text: `sent ${given.text}` }, marked)
          : [given],
      ),
      ...(marked
        ? [yours("yours", impliedAt(marked, cell(moment.points.beta, 1, 1)), isWrong(marked))]
        : []),
    ],
  });
}

export const recover: ExerciseKind = {
  id: "recover",
  name: "Recover",
  title: "Recover a value",
  scenes: ["weights", "silence"],
  phase: "decode",
  write: (moment, { answer, weights, fractions }) => {
    const { at, points, view } = moment;
    const beta = cell(points.beta, 1, 1);
    const nodes = points.alpha.filter((_, i) => i + 1 !== at.server);
    const values = view.answers.filter((value) => value !== null);
    return {
      question: [
        words(
          `Work mod ${moment.q}. The answers lie on a polynomial ζ of degree at most ${nodes.length - 1}. Server ${at.server} is silent, and nobody lies.`,
        ),
        answerTable(moment),
        words(`The result is ζ at the point β = ${beta}. What is it?`),
      ],
      blanks: ["v ="],
      hint: `${nodes.length} answers fix ζ, so leave the silent server out. ${LAGRANGE}`,
      solution: [
        words(`The Lagrange weights of the servers that answered, at ${beta}:`),
        formula(
          nodes
            .map((_, i) => weightTex(moment, { nodes, weights, fractions }, i + 1, beta))
            .join(AND),
        ),
        words("Multiply each answer by its weight, and add."),
        formula(
          tex`v = \zeta(${beta}) = ${products(values, weights)}${gives(moment, "result", nth(answer, 1))}`,
        ),
      ],
    };
  },
  figure: { draw },
};
