// What servers store, receive and answer.
import type { Curve } from "../../../../pkg/internal.js";
import { nth } from "../../../core/helpers/lists.ts";
import {
  AND,
  elided,
  fraction,
  polynomialTex,
  products,
  sum,
  tex,
  tinted,
  withCoefficients,
  worked,
} from "../../typesetting/notation.ts";
import type { Explanation } from "../explanation.ts";
import { curveOf, nodeOf, type Scene } from "../scene.ts";

export const phi = ({ at }: Scene) => tex`\varphi^{(${at.file})}_{${at.row}}`;
const rho = ({ at, basis }: Scene) =>
  tex`\rho_{${at.row}}[${polynomialTex(nth(basis, at.coordinate), undefined, 3)}]`;
const alphaOf = ({ at }: Scene) => tex`\alpha_{${at.server}}`;

export function node(scene: Scene): Explanation | undefined {
  const { at, scenario } = scene;
  const curve = curveOf(scene);
  const value = curve.values[at.index - 1];
  if (value === undefined) return undefined;
  const { name, role, point } = nodeOf(scene, at.index);
  const asked = at.phase === "query";
  const inBasis = withCoefficients(scene.wanted, scene.basis);
  const text = {
    data: `It is column ${at.index} of this row of file ${at.file}.`,
    wanted: `At its own row’s points, ρ is the wanted function; this is that function’s coefficient ${at.coordinate}.`,
    zero: "The point belongs to another row, so this row’s term must vanish there.",
    noise: `Uniform noise from the seed, which only the ${asked ? "user" : "data’s owner"} knows. It may be any element, zero too.`,
  }[role];
  const before = role === "wanted" ? tex`\phi^{(${scenario.theta})} = ${inBasis}${AND}` : "";
  return {
    title: `${asked ? "ρ" : "φ"} at ${name}.`,
    text,
    tex: `${before}${asked ? rho(scene) : phi(scene)}(${nth(curve.nodes, at.index)}) = ${tinted(asked ? "query" : "storage", value)}`,
    inputs: [point],
  };
}

/** The weight of one of the `nodes` at a point: as products, as a fraction, and reduced. */
export function weightTex(
  scene: Scene,
  { nodes, weights, fractions }: Pick<Curve, "nodes" | "weights" | "fractions">,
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
  const step =
    reduced[1] === 1 ? "" : ` ${scene.field.modulus ? "=" : tex`\equiv`} ${fraction(reduced)}`;
  return worked(scene, fraction([gaps(point), gaps(own)]) + step, "answer", nth(weights, index));
}

export function weight(scene: Scene): Explanation | undefined {
  const { at, points } = scene;
  const { nodes } = curveOf(scene);
  if (at.index > nodes.length) return undefined;
  const { name } = nodeOf(scene, at.index);
  return {
    title: `The weight of ${name} at α_{${at.server}}.`,
    text: `Lagrange’s polynomial that is 1 at ${name} and 0 at the table’s other points, evaluated at server ${at.server}’s point. It is public.`,
    tex: weightTex(scene, curveOf(scene), at.index, nth(points.alpha, at.server)),
    inputs: [
      { kind: "alpha", server: at.server },
      ...nodes.slice(0, 200).map((_, i) => nodeOf(scene, i + 1).point),
    ],
  };
}

const mixing = (name: string, count: number) =>
  `Multiply each of the ${count} values that fix ${name} by a public number, which depends on the points alone, and add.`;

export function share(scene: Scene): Explanation {
  const { at, view, points } = scene;
  const { values, weights, atServers, nodes } = view.storage;
  const pure = nodes.includes(nth(points.alpha, at.server));
  return {
    title: `Server ${at.server}’s share of file ${at.file}, row ${at.row}.`,
    text: pure
      ? "This server sits at one of the noise points, so it stores that noise and nothing else."
      : mixing("φ", values.length),
    tex: `${phi(scene)}(${alphaOf(scene)}) = ${worked(scene, products(values, weights), "storage", nth(atServers, at.server))}`,
    inputs: at.phase === "store" ? [{ kind: "node" }, { kind: "weight" }] : [],
  };
}

export function query(scene: Scene): Explanation {
  const { at, view, scenario } = scene;
  const { values, weights, atServers } = view.query;
  return {
    title: `Coefficient ${at.coordinate} of server ${at.server}’s query for row ${at.row}.`,
    text:
      at.server <= scenario.t
        ? "This server sits at one of the noise points, so its query is that noise and nothing else."
        : `${mixing("ρ", values.length)} The zeros drop out.`,
    tex: `${rho(scene)}(${alphaOf(scene)}) = ${worked(scene, products(values, weights, true), "query", nth(atServers, at.server))}`,
    inputs: at.phase === "query" ? [{ kind: "node" }, { kind: "weight" }] : [],
  };
}

export function basis(scene: Scene): Explanation {
  const { at, view } = scene;
  const [terms, { shares, basis: values }] = [
    nth(scene.basis, at.coordinate),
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
    tex: `${given.join(tex`,\ `)}${AND}${polynomialTex(terms, undefined, 6)} = ${worked(scene, polynomialTex(terms, shares), "storage", nth(values, at.coordinate))}`,
    inputs: [{ kind: "share", row: at.row, server: at.server }],
  };
}

export function term(scene: Scene): Explanation {
  const { row, server } = scene.at;
  const { query, basis, shares, value } = nth(scene.view.terms, row);
  return {
    title: `Row ${row}’s term.`,
    text: `Server ${server} applies the polynomial that it received for this row to its shares of the row.`,
    tex: tex`\rho_{${row}}(${elided(shares.map(String), 6, tex`\ldots`).join(", ")}) = ${worked(scene, products(query, basis), "answer", value)}`,
    inputs: [
      { kind: "query", row, server },
      { kind: "basis", row },
    ],
  };
}

export function mask(scene: Scene): Explanation {
  const { at, view, scenario, d } = scene;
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
    text: `ψ is zero at this round’s β’s. At the first D = ${d} α’s it is noise that all servers share and the user lacks. ${at.server <= d ? "This server is at one of them, so it adds that symbol as it is." : "Each term is such a symbol times a public number that the points fix."}`,
    tex: tex`\psi(${alphaOf(scene)}) = ${worked(scene, products(values, weights, true), "mask", nth(atServers, at.server))}`,
    inputs: [{ kind: "alpha", server: at.server }],
  };
}

export function answer(scene: Scene): Explanation {
  const { at, view } = scene;
  const terms = sum(
    view.terms.map(({ value }) => `${value}`),
    12,
  );
  return {
    title: `Server ${at.server}’s true answer.`,
    text: "One term for each row, and then the mask.",
    tex: tex`\zeta(${alphaOf(scene)}) = \sum_\ell \rho_\ell(\text{share}_\ell) + \psi(${alphaOf(scene)}) = ${worked(scene, `${terms} + ${tinted("mask", nth(view.mask.atServers, at.server))}`, "answer", nth(view.honest, at.server))}`,
    inputs: [{ kind: "term" }, { kind: "mask", server: at.server }],
  };
}

export function sent(scene: Scene): Explanation {
  const { at, view } = scene;
  const [truth, value] = [nth(view.honest, at.server), nth(view.answers, at.server)];
  if (value === truth)
    return { ...answer(scene), title: `Server ${at.server} sent its true answer.` };
  const inputs = [{ kind: "answer", server: at.server } as const];
  if (value === null) {
    return {
      title: `Server ${at.server} sent nothing.`,
      text: "The user knows which answer is missing, so silence costs one spare answer; a lie costs two.",
      above: `It would have sent ${truth}.`,
      tex: answer(scene).tex,
      inputs,
    };
  }
  return {
    title: `Server ${at.server} sent ${value}.`,
    text: "To the user it looks like any other answer.",
    above: `It is a lie: the true answer is ${truth}.`,
    tex: tex`\zeta(${alphaOf(scene)}) + \text{error} = ${worked(scene, `${truth} + ${nth(view.offsets, at.server)}`, "lie", value)}`,
    inputs,
  };
}
