// The files and the public points.

import type { Spot } from "../../../core/cursor.ts";
import { cell, nth, span } from "../../../core/helpers/lists.ts";
import { candidateTex } from "../../paper/letters.ts";
import { AND, elided, polynomialTex, tex, tinted, worked } from "../../typesetting/notation.ts";
import type { Explanation } from "../explanation.ts";
import type { Moment } from "../moment.ts";

export const PROPERTIES = [
  "A row’s β’s differ",
  "A round’s β’s differ",
  "The α’s differ",
  "No α is a data β",
];

export function file({ at: { file, row, column }, files, points, scenario }: Moment): Explanation {
  const [value, point] = [cell(nth(files, file), row, column), cell(points.beta, row, column)];
  return {
    title: `File ${file}, row ${row}, column ${column}.`,
    text: `Data, ${scenario.files ? "kept as typed" : "drawn from the seed until you type over it"}. Storage pins its row’s polynomial φ to it at the point β_{${row},${column}}.`,
    tex: tex`w^{(${file})}_{${row},${column}} = \varphi^{(${file})}_{${row}}(\beta_{${row},${column}}) = \varphi^{(${file})}_{${row}}(${point}) = ${tinted("storage", value)}`,
    inputs: [{ kind: "beta", row, column }],
  };
}

/** The wanted function at one position of the files, with the operands filled in. */
export function directTex(moment: Moment, row: number, column: number): string {
  const inputs = moment.files.map((rows) => cell(rows, row, column));
  const filled = polynomialTex(nth(moment.candidates, moment.scenario.theta), inputs);
  return worked(moment, filled, "result", cell(moment.expected, row, column));
}

export function expected(moment: Moment): Explanation {
  const { row, column } = moment.at;
  const { theta } = moment.scenario;
  return {
    title: `The wanted value v_{${row},${column}}.`,
    text: `Candidate ${theta}, applied to row ${row}, column ${column} of every file.`,
    above: "The user has no files, so cannot compute it this way.",
    tex: tex`${candidateTex(moment.at)}^{(${theta})} = ${polynomialTex(nth(moment.candidates, theta), undefined, 6)}${AND}v_{${row},${column}} = ${directTex(moment, row, column)}`,
    inputs: [{ kind: "file", row, column }],
  };
}

export function beta({ at: { row, column }, points, scenario, delta, e }: Moment): Explanation {
  const { k } = scenario;
  const [name, value] = [
    tex`\beta_{${row},${column}}`,
    tinted("result", cell(points.beta, row, column)),
  ];
  const title = `The point β_{${row},${column}}.`;
  const use =
    column > k
      ? `Row ${row} keeps noise here.`
      : `Row ${row} keeps column ${column} of its data here, and that result appears here too.`;
  if (scenario.points)
    return { title, text: `${use} The points are your own choice.`, tex: `${name} = ${value}` };
  if (column > k) {
    return {
      title,
      text: `${use} Noise points may reuse α’s, which keeps the field small.`,
      tex: tex`${name} = \alpha_{${column - k}} = ${value}`,
      inputs: [{ kind: "alpha", server: column - k }],
    };
  }
  return {
    title,
    text: `${use} Each row is the one above, shifted by Δ = gcd(K, E) = ${delta}.`,
    tex: tex`${name} = ((\ell-1)\Delta + k - 1) \bmod \max(K,E) = ((${row}-1){\cdot}${delta} + ${column} - 1) \bmod ${Math.max(k, e)} = ${value}`,
  };
}

export function alpha({ at: { server }, points, scenario, e }: Moment): Explanation {
  const rule = scenario.points
    ? ""
    : tex`\max(K,E) + n - 1 = ${Math.max(scenario.k, e)} + ${server} - 1 = `;
  return {
    title: `The point α_{${server}}.`,
    text: `All that server ${server} stores, receives and answers is some polynomial’s value here.`,
    tex: tex`\alpha_{${server}} = ${rule}${tinted("answer", nth(points.alpha, server))}`,
  };
}

export function property({ at, points, scenario, columns }: Moment): Explanation | undefined {
  const set = (values: number[]) =>
    tex`\{${elided(values.map(String), 22, tex`\ldots`).join(tex`,\allowbreak `)}\}`;
  const distinct = (values: number[]) =>
    tex`${set(values)}\ \text{ has ${new Set(values).size} different points}`;
  const betas = (first: number, last: number) =>
    points.beta.flatMap((row) => row.slice(first - 1, last));
  const inColumns = (first: number, last: number) =>
    span(first, last).map((column): Spot => ({ kind: "beta", column }));
  const told: Omit<Explanation, "title">[] = [
    {
      text: `One polynomial φ must take a chosen value at each of the K + X points of row ${at.row}, and of every other row.`,
      tex: distinct(nth(points.beta, at.row)),
      inputs: [{ kind: "beta", row: at.row }],
    },
    {
      text: `Round ${at.round} reads E results off one polynomial ζ, so each needs a point of its own, across all the rows.`,
      tex: distinct(betas(...columns)),
      inputs: inColumns(...columns),
    },
    {
      text: "Two servers at one point would give the same answer, and the second would add nothing to the code.",
      tex: distinct(points.alpha),
      inputs: [{ kind: "alpha" }],
    },
    {
      text: "A server at a data point would store that data in the clear, and could read the wanted function off its query.",
      tex: tex`${set([...new Set(betas(1, scenario.k))].sort((a, b) => a - b))} \cap ${set(points.alpha)} = \{\}`,
      inputs: [{ kind: "alpha" }, ...inColumns(1, scenario.k)],
    },
  ];
  const chosen = told[at.index - 1];
  return chosen && { title: `P${at.index}: ${PROPERTIES[at.index - 1]}.`, ...chosen };
}
