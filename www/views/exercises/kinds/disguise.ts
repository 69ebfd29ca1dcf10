// Find another secret that gives one server the same share.
import { nth } from "../../../core/helpers/lists.ts";
import type { Drawing, Position } from "../../../kit/curves/drawing.ts";
import { formula, words } from "../../../kit/documents/blocks.ts";
import { AND, fraction, gives, tex } from "../../../kit/typesetting/notation.ts";
import { dot, drawingOf, impliedAt, isWrong, LIT, tested, yours } from "../figures/plot.ts";
import type { ExerciseKind, Given } from "../kind.ts";
import { alphaOf, storageWeights } from "../wording.ts";

function draw({ moment, marked }: Given): Drawing {
  const { at, points, view } = moment;
  const { nodes, values, atServers } = view.storage;
  const held: Position = [nth(points.alpha, at.server), nth(atServers, at.server)];
  const pairs = ["w", "z"].flatMap((name, i) => {
    const truth: Position = [nth(nodes, i + 1), nth(values, i + 1)];
    const given = dot(name, truth, "storage", {
      ...(marked ? { shape: i ? "ring" : "outline" } : { shape: i ? "dot" : "diamond" }),
      text: marked ? `was ${truth[1]}` : `${name} = ${truth[1]}`,
    });
    if (!marked) return [given];
    const isBad = nth(marked.wrong, i + 1);
    const own = yours(`your ${name}`, impliedAt(marked, truth[0]), isBad, `\n${name} = `);
    if (!isBad && isWrong(marked)) own.tone = "storage";
    return own.at[1] === truth[1] ? [{ ...own, text: `${own.text},\nas it was` }] : [given, own];
  });
  return drawingOf(moment, {
    title: marked
      ? `What your line gives server ${at.server}`
      : `Server ${at.server} sees only its share`,
    tone: "storage",
    betas: ["w"],
    spoilt: marked?.wrong[0],
    post: (server) => server === at.server && LIT,
    dots: [...pairs, ...tested(dot("held", held, "storage", { text: `share ${held[1]}` }), marked)],
  });
}

export const disguise: ExerciseKind = {
  id: "disguise",
  name: "Disguise",
  title: "Show that a share tells nothing",
  scenes: ["guess", "chance"],
  phase: "store",
  open: true,
  write: (moment, { answer, steps, weights: found }) => {
    const { nodes, values, atServers } = moment.view.storage;
    const [held, other] = [nth(atServers, moment.at.server), nth(answer, 1)];
    return {
      question: [
        words(
          `Work mod ${moment.q}. A line φ has a secret w at the point ${nth(nodes, 1)}, and noise z at the point ${nth(nodes, 2)}. With w = ${nth(values, 1)} and z = ${nth(values, 2)}, the server at α = ${alphaOf(moment)} stores ${held}.`,
        ),
        words("Find another secret, and noise for it, that give this server the same share."),
      ],
      blanks: ["w =", "z ="],
      hint: "Choose any other secret. Draw the line through it and the server’s share, and read the noise off that line.",
      solution: [
        words(`The share is w and z times their Lagrange weights at ${alphaOf(moment)}:`),
        storageWeights(moment),
        words(`Take w = ${other}, say, and solve for z.`),
        formula(
          [
            tex`${nth(found, 2)}z = ${held} - ${nth(found, 1)}{\cdot}${other}${gives(moment, "storage", nth(steps, 1))}`,
            `z = ${fraction([nth(steps, 1), nth(found, 2)])}${gives(moment, "result", nth(answer, 2))}`,
          ].join(AND),
        ),
        words("Every secret has exactly one such noise, so the share favours none of them."),
      ],
    };
  },
  figure: { draw },
};
