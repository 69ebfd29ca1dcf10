// The stops on the problem and on storage.
import { cell, nth } from "../../../core/helpers/lists.ts";
import { expected } from "../../../kit/scene/explain/setup.ts";
import type { Scene } from "../../../kit/scene/scene.ts";
import { AND, gives, leadingTex, tex } from "../../../kit/typesetting/notation.ts";
import { SMALL, type Stop } from "./stop.ts";

const ONE_FILE = { ...SMALL, t: 0, m: 1, candidates: ["x1"], theta: 1 };

const firstOf = ({ files }: Scene, file: number) => cell(nth(files, file), 1, 1);

/** φ written out, and its value at the server in focus. */
function curveTex(scene: Scene): string {
  const { at, view, points } = scene;
  const [{ polynomial, atServers }, alpha] = [view.storage, nth(points.alpha, at.server)];
  return tex`\varphi(\alpha) = ${leadingTex(polynomial)}${AND}\varphi(${alpha}) = ${leadingTex(polynomial, undefined, alpha)}${gives(scene, "storage", nth(atServers, at.server))}`;
}

export const problem: Stop = {
  name: "Problem",
  title: "The problem",
  scenario: { ...SMALL, n: 10, k: 2, b: 1, u: 1, q: 13, theta: 1, seed: "tour" },
  place: { phase: "files" },
  shows: ["working"],
  idea: ({ scenario: { n }, q }) => [
    `Two files of numbers mod ${q} are to be kept on ${n} servers. You, the user, want a function of them, cell by cell: one of a public list of candidates.`,
    "The servers must learn neither the files nor your choice. You must learn nothing but the results. And some servers will lie, or not answer at all.",
  ],
  caption: (scene) => ({
    title: "The diamonds are the results that you want.",
    text: "An eye marks what only an onlooker could know.",
    tex: expected(scene).tex,
  }),
  ask: (scene) =>
    `The plot shows the sum. The files begin with ${firstOf(scene, 1)} and ${firstOf(scene, 2)}. If you chose the product instead, what would the first result be, mod ${scene.q}?`,
  change: { theta: 2 },
  isDone: ({ scenario }) => scenario.theta === 2,
  prediction: {
    outcome: (scene) => cell(scene.expected, 1, 1),
    residue: true,
    says: (value) => `the first product is ${value}`,
  },
  lesson: () =>
    "Working that out takes both files, and nobody will hold them. The next stops do without, one promise at a time, each on a small example of its own.",
};

const OTHER_SECRET = 2;

export const sharing: Stop = {
  name: "Secret",
  title: "Sharing a secret",
  scenario: { ...ONE_FILE, u: 3, files: [[[7]]] },
  place: { phase: "store", server: 2 },
  idea: ({ view: { storage }, q }) => [
    `Start with one secret number, ${nth(storage.values, 1)}. Its owner puts it at the point ${nth(storage.nodes, 1)}, puts random noise, ${nth(storage.values, 2)}, at the point ${nth(storage.nodes, 2)}, and draws the line φ through both, mod ${q}.`,
    "Each server has a point α of its own. It keeps only the line’s value there: its share.",
  ],
  caption: (scene) => ({
    title: "Each dot is a share, above the server that keeps it.",
    text: `They do lie on a line, which wraps round at ${scene.q}. A point for data is called β.`,
    tex: curveTex(scene),
  }),
  ask: ({ view }) =>
    `If the secret were ${OTHER_SECRET}, with the noise still ${nth(view.storage.values, 2)}, what would server 2 hold?`,
  change: { files: [[[OTHER_SECRET]]] },
  isDone: (scene) => firstOf(scene, 1) === OTHER_SECRET,
  prediction: {
    outcome: ({ view }) => nth(view.storage.atServers, 2),
    residue: true,
    says: (value) => `server 2 now holds ${value}`,
  },
  lesson: () =>
    "A line runs from any secret through any one share, so one share tells nothing. Two fix the line. With X noise values, any X servers together learn nothing.",
};

export const packing: Stop = {
  name: "Pack",
  title: "Packing K values",
  scenario: { ...ONE_FILE, n: 6, k: 2, u: 2 },
  place: { phase: "store", server: 3 },
  idea: ({ scenario: { k }, view }) => [
    `A line for each secret is wasteful. So take a row of K = ${k} values, give each its own point β, and pass one polynomial φ through all of them and the noise. Here it has degree ${view.storage.polynomial.degree}.`,
    "A server still keeps just one number for the whole row.",
  ],
  caption: (scene) => ({
    title: "The diamonds are the row’s data, and the square is its noise.",
    text: "Click a dot to see how it is made.",
    tex: curveTex(scene),
  }),
  ask: () => "With a third value in the row, how many shares would it take to rebuild φ?",
  change: { k: 3, u: 0 },
  isDone: ({ scenario }) => scenario.k === 3,
  prediction: {
    outcome: ({ view }) => view.storage.nodes.length,
    says: (count) => `it takes ${count} shares`,
  },
  lesson: ({ scenario: { k, x } }) =>
    `φ is fixed by K + X = ${k} + ${x} points, so its degree is at most K+X−1. Packing saves storage, and costs degree.`,
};
