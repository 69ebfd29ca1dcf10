// Exercises on what a server stores and answers.
import { nth, span } from "../../core/helpers/lists.ts";
import { formula, table, words } from "../../kit/documents/blocks.ts";
import { answer as answerOf, weightTex } from "../../kit/scene/explain/messages.ts";
import type { Scene } from "../../kit/scene/scene.ts";
import {
  AND,
  fraction,
  gives,
  polynomialTex,
  products,
  tex,
  withCoefficients,
} from "../../kit/typesetting/notation.ts";
import { alphaOf, type Wording } from "./sheet.ts";

const weights = (scene: Scene) =>
  formula(
    scene.view.storage.nodes
      .map((_, i) => weightTex(scene, scene.view.storage, i + 1, alphaOf(scene)))
      .join(AND),
  );

export const LAGRANGE =
  "The value at a target point is each known value times a weight, added up. A known point’s weight is a product over the other known points: (target − other) / (this one − other).";

export const share: Wording = {
  name: "Store",
  title: "Compute a share",
  scenes: ["pack", "clock"],
  phase: "store",
  write: (scene, { answer, weights: found }) => {
    const { nodes, values } = scene.view.storage;
    return {
      question: [
        words(
          `Work mod ${scene.q}. A row is stored as the polynomial φ of degree at most ${nodes.length - 1} through its data and its noise.`,
        ),
        table(["holds", "data", "data", "noise"], ["point", ...nodes], ["φ", ...values]),
        words(`Server ${scene.at.server} sits at α = ${alphaOf(scene)}. What is its share?`),
      ],
      blanks: [`φ(${alphaOf(scene)}) =`],
      hint: `You do not need the coefficients of φ. ${LAGRANGE}`,
      solution: [
        words(`The Lagrange weights of the three points, at ${alphaOf(scene)}:`),
        weights(scene),
        words("Multiply each value by its weight, and add."),
        formula(
          tex`\varphi(${alphaOf(scene)}) = ${products(values, found)}${gives(scene, "result", nth(answer, 1))}`,
        ),
      ],
    };
  },
};

export const disguise: Wording = {
  name: "Disguise",
  title: "Show that a share tells nothing",
  scenes: ["share", "chance"],
  phase: "store",
  open: true,
  write: (scene, { answer, steps, weights: found }) => {
    const { nodes, values, atServers } = scene.view.storage;
    const [held, other] = [nth(atServers, scene.at.server), nth(answer, 1)];
    return {
      question: [
        words(
          `Work mod ${scene.q}. A line φ has a secret w at the point ${nth(nodes, 1)}, and noise z at the point ${nth(nodes, 2)}. With w = ${nth(values, 1)} and z = ${nth(values, 2)}, the server at α = ${alphaOf(scene)} stores ${held}.`,
        ),
        words("Find another secret, and noise for it, that give this server the same share."),
      ],
      blanks: ["w =", "z ="],
      hint: "Choose any other secret. Draw the line through it and the server’s share, and read the noise off that line.",
      solution: [
        words(`The share is w and z times their Lagrange weights at ${alphaOf(scene)}:`),
        weights(scene),
        words(`Take w = ${other}, say, and solve for z.`),
        formula(
          [
            tex`${nth(found, 2)}z = ${held} - ${nth(found, 1)}{\cdot}${other}${gives(scene, "storage", nth(steps, 1))}`,
            `z = ${fraction([nth(steps, 1), nth(found, 2)])}${gives(scene, "result", nth(answer, 2))}`,
          ].join(AND),
        ),
        words("Every secret has exactly one such noise, so the share favours none of them."),
      ],
    };
  },
};

export const answer: Wording = {
  name: "Answer",
  title: "Compute an answer",
  scenes: ["blind", "mask"],
  phase: "answer",
  write: (scene) => {
    const { at, view, basis } = scene;
    const rows = span(1, scene.l);
    const worked = view.terms.map(({ query, shares, value }, i) => {
      const terms = basis.map(
        (terms, j) => tex`${nth(query, j + 1)}{\cdot}(${polynomialTex(terms, shares)})`,
      );
      return tex`\rho_{${i + 1}}(${shares.join(", ")}) = ${terms.join(" + ")}${gives(scene, "answer", value)}`;
    });
    return {
      question: [
        words(`Work mod ${scene.q}. You are a server, and store these shares of two files.`),
        table(
          ["share of", "file 1, x_1", "file 2, x_2"],
          ...rows.map((row) => [`row ${row}`, ...nth(view.terms, row).shares]),
        ),
        words("The user sends you a polynomial for each row."),
        formula(
          rows
            .map(
              (row) => tex`\rho_{${row}} = ${withCoefficients(nth(view.terms, row).query, basis)}`,
            )
            .join(AND),
        ),
        words(
          `The mask ψ is ${nth(view.mask.atServers, at.server)} at your point. What do you send?`,
        ),
      ],
      blanks: ["Answer:"],
      hint: "Put each row’s shares into that row’s polynomial. You send one number, so add everything up.",
      solution: [
        words("Apply each row’s query to that row’s shares."),
        formula(worked.join(AND)),
        words("Add the rows, and then the mask."),
        formula(answerOf(scene).tex),
      ],
    };
  },
};
