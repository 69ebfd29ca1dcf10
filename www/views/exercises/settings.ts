// Exercises on the parameters and the public points.
import type { Clash, Place, Points } from "../../../pkg/internal.js";
import { cell, nth, span } from "../../core/helpers/lists.ts";
import { listed } from "../../core/helpers/words.ts";
import { formula, table, words } from "../../kit/documents/blocks.ts";
import { codingTex, leftOverTex } from "../../kit/scene/explain/figures.ts";
import { PROPERTIES } from "../../kit/scene/explain/setup.ts";
import type { Scene } from "../../kit/scene/scene.ts";
import { AND, tex, tinted } from "../../kit/typesetting/notation.ts";
import { serverRows, type Wording } from "./sheet.ts";

const guarantees = ({ scenario: { k, x, t, b, u }, g }: Scene) =>
  `A row of a file holds K = ${k} values, and the candidates have degree G = ${g}. The data is hidden from any X = ${x} of the servers and the function from any T = ${t}, while B = ${b} may lie and U = ${u} may stay silent.`;

const BUDGET =
  "Computing on shares uses up G(K + X − 1) servers. Hiding the function takes T more, each liar two and each silent server one.";

export const shape: Wording = {
  name: "Shape",
  title: "Find E, L and S",
  scenes: ["budget", "rounds"],
  phase: "points",
  write: (scene) => {
    const { scenario, e, delta, l, s } = scene;
    return {
      question: [
        words(`There are N = ${scenario.n} servers. ${guarantees(scene)}`),
        words(
          "Find E, the results in a round. Then find L, the fewest rows whose values fill whole rounds, and S, the number of those rounds.",
        ),
      ],
      blanks: ["E =", "L =", "S ="],
      hint: `${BUDGET} E is what is left. Then L·K = S·E, and dividing K and E by Δ = gcd(K, E) gives the least L and S.`,
      solution: [
        words("Take the fixed costs from N."),
        formula(`${codingTex(scene)}${AND}${leftOverTex(scene)}`),
        words("A round’s E results are L rows of Δ columns, and the K columns take S rounds."),
        formula(
          [
            tex`\Delta = \gcd(${scenario.k}, ${e}) = ${delta}`,
            tex`L = E/\Delta = ${e}/${delta} = ${tinted("result", l)}`,
            tex`S = K/\Delta = ${scenario.k}/${delta} = ${tinted("result", s)}`,
          ].join(AND),
        ),
      ],
    };
  },
};

export const servers: Wording = {
  name: "Least N",
  title: "Find the least N",
  scenes: ["budget"],
  phase: "points",
  write: (scene, { answer }) => {
    const { t, b, u } = scene.scenario;
    return {
      question: [
        words(guarantees(scene)),
        words("What is the least number of servers that works?"),
      ],
      blanks: ["N ="],
      hint: `${BUDGET} A round must still deliver something.`,
      solution: [
        words("Add up the fixed costs, and one server more, so that a round has E = 1 result."),
        formula(
          `${codingTex(scene)}${AND}N = G(K+X-1) + T + 2B + U + 1 = ${scene.coding} + ${t} + ${2 * b} + ${u} + 1 = ${tinted("result", nth(answer, 1))}`,
        ),
      ],
    };
  },
};

export const field: Wording = {
  name: "Field",
  title: "Find the smallest field",
  scenes: ["clock", "budget"],
  phase: "points",
  write: (scene, { steps, answer }) => {
    const { scenario, e } = scene;
    const [least, q] = [nth(steps, 1), nth(answer, 1)];
    return {
      question: [
        words(`There are N = ${scenario.n} servers. ${guarantees(scene)}`),
        words(
          "Each server needs a spot of its own on the clock. The data needs max(K, E) others: K for a row or E for a round, whichever is more. E is what the budget leaves of N. What is the least size q that will do?",
        ),
      ],
      blanks: ["q ="],
      hint: "Find E from the budget, and count the spots. Then go up to a size on which one can divide: a prime, or a prime’s power such as 16 or 27. Those are the sizes of fields.",
      solution: [
        words("Count the points that must differ."),
        formula(
          tex`${leftOverTex(scene)}${AND}N + \max(K,E) = ${scenario.n} + ${Math.max(scenario.k, e)} = ${least}`,
        ),
        words(
          `No field has ${listed(span(least, q - 1), "or")} elements. The next power of a prime is q = ${q}.`,
        ),
      ],
    };
  },
};

export const nameOf = (place: Place) =>
  place.kind === "alpha" ? `α_{${place.server}}` : `β_{${place.row},${place.column}}`;

const pointAt = ({ alpha, beta }: Points, place: Place) =>
  place.kind === "alpha" ? nth(alpha, place.server) : cell(beta, place.row, place.column);

export const property: Wording = {
  name: "Points",
  title: "Spot the broken property",
  scenes: ["two", "rounds"],
  phase: "points",
  write: ({ q }, { broken }) => {
    const [points, { property, places }] = broken as [Points, Clash];
    return {
      question: [
        words(
          `These points of GF(${q}) break exactly one property. Round 1 reads column 1 of the data, and round 2 column 2.`,
        ),
        table(
          ["β_{ℓ,k}", "data, k = 1", "data, k = 2", "noise"],
          ...points.beta.map((row, i) => [`row ${i + 1}`, ...row]),
        ),
        table(...serverRows(points.alpha)),
        { kind: "list", items: PROPERTIES.map((rule, i) => `P${i + 1}: ${rule}.`) },
      ],
      blanks: ["Broken: P"],
      hint: "Go along each row, down each data column, and along the α’s. Not every repeat is a fault: a noise β may be an α, and two rows may use one point in different rounds.",
      solution: [
        words(
          `${listed(places.map(nameOf))} are both ${pointAt(points, places[0])}, which breaks P${property}.`,
        ),
        words(
          nth(
            [
              "The row’s polynomial φ would have to take two values at one point.",
              "That round would have to read two results off ζ at one point.",
              "The two servers would give the same answer, and the second would add nothing.",
              "That server would store a data symbol in the clear.",
            ],
            property,
          ),
        ),
      ],
    };
  },
};
