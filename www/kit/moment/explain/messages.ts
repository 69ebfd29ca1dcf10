// What servers store, receive and answer.
import type { Interpolant } from "../../../../pkg/internal.js";
import { nth } from "../../../core/helpers/lists.ts";
import { candidateTex } from "../../paper/letters.ts";
import {
  AND,
  elided,
  fraction,
  polynomialTex,
  products,
  signsOf,
  sum,
  tex,
  tinted,
  withCoefficients,
  worked,
} from "../../typesetting/notation.ts";
import type { Explanation } from "../explanation.ts";
import { curveOf, type Moment, nodeOf } from "../moment.ts";

export const phi = ({ at }: Moment) => tex`\varphi^{(${at.file})}_{${at.row}}`;
const rho = ({ at, basis }: Moment) =>
  tex`\rho_{${at.row}}[${polynomialTex(nth(basis, at.coordinate), undefined, 3)}]`;
const alphaOf = ({ at }: Moment) => tex`\alpha_{${at.server}}`;

export function node(moment: Moment): Explanation | undefined {
  const { at, scenario } = moment;
  const curve = curveOf(moment);
  const value = curve.values[at.index - 1];
  if (value === undefined) return undefined;
  const { name, role, point } = nodeOf(moment, at.index);
  const asked = at.phase === "query";
  const inBasis = withCoefficients(moment.wanted, moment.basis);
  const text = {
    data: `It is column ${at.index} of this row of file ${at.file}.`,
    wanted: `At its own row’s points, ρ is the wanted function; this is that function’s coefficient ${at.coordinate}.`,
    zero: "The point belongs to another row, so this row’s term must vanish there.",
    noise: `Uniform noise from the seed, which only the ${asked ? "user" : "data’s owner"} knows. It may be any element, zero too.`,
  }[role];
  const before =
    role === "wanted" ? tex`${candidateTex(at)}^{(${scenario.theta})} = ${inBasis}${AND}` : "";
  return {
    title: `${asked ? "ρ" : "φ"} at ${name}.`,
    text,
    tex: `${before}${asked ? rho(moment) : phi(moment)}(${nth(curve.nodes, at.index)}) = ${tinted(asked ? "query" : "storage", value)}`,
    inputs: [point],
  };
}

/** The weight of one of the `nodes` at a point: as products, as a fraction, and reduced. */
export function weightTex(
  moment: Moment,
  { nodes, weights, fractions }: Pick<Interpolant, "nodes" | "weights" | "fractions">,
  index: number,
  point: number,
): string {
  const own = nth(nodes, index);
  const gaps = (from: number) =>
    elided(
      nodes.flatMap((other) => (other === own ? [] : [`(${from}-${other})`])),
      10,
    ).join("") || "1";
  const reduced = nth(fractions, index);
  // Over 1, the fraction is already the weight.
  const step = reduced[1] === 1 ? "" : ` ${signsOf(moment).equals} ${fraction(reduced)}`;
  return worked(moment, fraction([gaps(point), gaps(own)]) + step, "answer", nth(weights, index));
}

export function weight(moment: Moment): Explanation | undefined {
  const { at, points } = moment;
  const { nodes } = curveOf(moment);
  if (at.index > nodes.length) return undefined;
  const { name } = nodeOf(moment, at.index);
  return {
    title: `The weight of ${name} at α_{${at.server}}.`,
    text: `Lagrange’s polynomial that is 1 at ${name} and 0 at the table’s other points, evaluated at server ${at.server}’s point. It is public.`,
    tex: weightTex(moment, curveOf(moment), at.index, nth(points.alpha, at.server)),
    inputs: [
      { kind: "alpha", server: at.server },
      ...nodes.slice(0, 200).map((_, i) => nodeOf(moment, i + 1).point),
    ],
  };
}

const mixing = (name: string, count: number) =>
  `Multiply each of the ${count} values that fix ${name} by a public number, which depends on the points alone, and add.`;

export function share(moment: Moment): Explanation {
  const { at, view, points } = moment;
  const { values, weights, atServers, nodes } = view.storage;
  const pure = nodes.includes(nth(points.alpha, at.server));
  return {
    title: `Server ${at.server}’s share of file ${at.file}, row ${at.row}.`,
    text: pure
      ? "This server sits at one of the noise points, so it stores that noise and nothing else."
      : mixing("φ", values.length),
    tex: `${phi(moment)}(${alphaOf(moment)}) = ${worked(moment, products(values, weights), "storage", nth(atServers, at.server))}`,
    inputs: at.phase === "store" ? [{ kind: "node" }, { kind: "weight" }] : [],
  };
}

export function query(moment: Moment): Explanation {
  const { at, view, scenario } = moment;
  const { values, weights, atServers } = view.query;
  return {
    title: `Coefficient ${at.coordinate} of server ${at.server}’s query for row ${at.row}.`,
    text:
      at.server <= scenario.t
        ? "This server sits at one of the noise points, so its query is that noise and nothing else."
        : `${mixing("ρ", values.length)} The zeros drop out.`,
    tex: `${rho(moment)}(${alphaOf(moment)}) = ${worked(moment, products(values, weights, true), "query", nth(atServers, at.server))}`,
    inputs: at.phase === "query" ? [{ kind: "node" }, { kind: "weight" }] : [],
  };
}

export function basis(moment: Moment): Explanation {
  const { at, view } = moment;
  const [terms, { shares, basis: values }] = [
    nth(moment.basis, at.coordinate),
    nth(view.terms, at.row),
  ];
  const given = elided(
    shares.map((value, i) => `x_{${i + 1}} = ${tinted("storage", value)}`),
    6,
    tex`\ldots`,
  );
  return {
    title: `A candidate at server ${at.server}’s share of row ${at.row}.`,
    text: "The server treats its shares as if they were the data, one for each file.",
    tex: `${given.join(tex`,\ `)}${AND}${polynomialTex(terms, undefined, 6)} = ${worked(moment, polynomialTex(terms, shares), "storage", nth(values, at.coordinate))}`,
    inputs: [{ kind: "share", row: at.row, server: at.server }],
  };
}

export function term(moment: Moment): Explanation {
  const { row, server } = moment.at;
  const { query, basis, shares, value } = nth(moment.view.terms, row);
  return {
    title: `Row ${row}’s term.`,
    text: `Server ${server} applies the polynomial that it received for this row to its shares of the row.`,
    tex: tex`\rho_{${row}}(${elided(shares.map(String), 6, tex`\ldots`).join(", ")}) = ${worked(moment, products(query, basis), "answer", value)}`,
    inputs: [
      { kind: "query", row, server },
      { kind: "basis", row },
    ],
  };
}

export function mask(moment: Moment): Explanation {
  const { at, view, scenario, d } = moment;
  const { values, weights, atServers } = view.mask;
  const title = `Server ${at.server}’s mask.`;
  if (!scenario.serverPrivacy) {
    return {
      title,
      text: "The mask is off, so ζ may tell the user more about the files than the results do.",
      tex: tex`\psi = 0`,
    };
  }
  return {
    title,
    text: `ψ is zero at this round’s β’s. At the first ${d} α’s it is noise that all servers share and the user lacks. ${at.server <= d ? "This server is at one of them, so it adds that symbol as it is." : "Each term is such a symbol times a public number that the points fix."}`,
    tex: tex`\psi(${alphaOf(moment)}) = ${worked(moment, products(values, weights, true), "mask", nth(atServers, at.server))}`,
    inputs: [{ kind: "alpha", server: at.server }],
  };
}

export function answer(moment: Moment): Explanation {
  const { at, view } = moment;
  const terms = sum(
    view.terms.map(({ value }) => `${value}`),
    12,
  );
  return {
    title: `Server ${at.server}’s true answer.`,
    text: "One term for each row, and then the mask.",
    tex: tex`\zeta(${alphaOf(moment)}) = \sum_\ell \rho_\ell(\text{share}_\ell) + \psi(${alphaOf(moment)}) = ${worked(moment, `${terms} + ${tinted("mask", nth(view.mask.atServers, at.server))}`, "answer", nth(view.honest, at.server))}`,
    inputs: [{ kind: "term" }, { kind: "mask", server: at.server }],
  };
}

export function sent(moment: Moment): Explanation {
  const { at, view } = moment;
  const [truth, value] = [nth(view.honest, at.server), nth(view.answers, at.server)];
  if (value === truth)
    return { ...answer(moment), title: `Server ${at.server} sent its true answer.` };
  const inputs = [{ kind: "answer", server: at.server } as const];
  if (value === null) {
    return {
      title: `Server ${at.server} sent nothing.`,
      text: "The user knows which answer is missing, so silence costs one spare answer; a lie costs two.",
      above: `It would have sent ${truth}.`,
      tex: answer(moment).tex,
      inputs,
    };
  }
  return {
    title: `Server ${at.server} sent ${value}.`,
    text: "To the user it looks like any other answer.",
    above: `It is a lie: the true answer is ${truth}.`,
    tex: tex`\zeta(${alphaOf(moment)}) + \text{error} = ${worked(moment, `${truth} + ${nth(view.offsets, at.server)}`, "lie", value)}`,
    inputs,
  };
}
