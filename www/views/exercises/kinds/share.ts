// Work out a share by Lagrange's formula.
import { nth } from "../../../core/helpers/lists.ts";
import { listed, serverTag } from "../../../core/helpers/words.ts";
import type { Drawing, Position } from "../../../kit/curves/drawing.ts";
import { formula, table, words } from "../../../kit/documents/blocks.ts";
import { gives, products, tex } from "../../../kit/typesetting/notation.ts";
import { asked, dot, drawingOf, impliedAt, isWrong, LIT, tested, yours } from "../figures/plot.ts";
import type { ExerciseKind, Given } from "../kind.ts";
import { alphaOf, LAGRANGE, storageWeights } from "../wording.ts";

function draw({ moment, marked }: Given): Drawing {
  const { at, points, view } = moment;
  const { nodes, values } = view.storage;
  const given = (i: number): Position => [nth(nodes, i), nth(values, i)];
  const stored = (server: number) => marked && impliedAt(marked, nth(points.alpha, server));
  const [other, own] = [stored(marked?.through[1] ?? 1), stored(at.server)];
  return drawingOf(moment, {
    title: marked
      ? `The data, rebuilt from ${listed([...marked.through].sort().map(serverTag))}`
      : `What is φ at server ${at.server}?`,
    tone: "storage",
    betas: ["data", "data"],
    open: marked ? undefined : nth(points.alpha, at.server),
    spoilt: marked && isWrong(marked),
    post: (server) =>
      server === at.server ? asked(marked) : marked?.through.includes(server) && LIT,
    dots: [
      ...[1, 2].flatMap((i) =>
        tested(dot(`data ${i}`, given(i), "storage", { shape: "diamond" }), marked),
      ),
      dot("noise", given(3), "storage", { text: `noise\n${given(3)[1]}` }),
      ...(marked && other && own
        ? [dot("other", other, "storage"), yours("yours", own, isWrong(marked))]
        : []),
    ],
  });
}

export const share: ExerciseKind = {
  id: "share",
  name: "Store",
  title: "Compute a share",
  scenes: ["pack", "weights"],
  phase: "store",
  write: (moment, { answer, weights: found }) => {
    const { nodes, values } = moment.view.storage;
    return {
      question: [
        words(
          `Work mod ${moment.q}. A row is stored as the polynomial φ of degree at most ${nodes.length - 1} through its data and its noise.`,
        ),
        table(["holds", "data", "data", "noise"], ["point", ...nodes], ["φ", ...values]),
        words(`Server ${moment.at.server} sits at α = ${alphaOf(moment)}. What is its share?`),
      ],
      blanks: [`φ(${alphaOf(moment)}) =`],
      hint: `You do not need the coefficients of φ. ${LAGRANGE}`,
      solution: [
        words(`The Lagrange weights of the three points, at ${alphaOf(moment)}:`),
        storageWeights(moment),
        words("Multiply each value by its weight, and add."),
        formula(
          tex`\varphi(${alphaOf(moment)}) = ${products(values, found)}${gives(moment, "result", nth(answer, 1))}`,
        ),
      ],
    };
  },
  figure: { draw },
};
