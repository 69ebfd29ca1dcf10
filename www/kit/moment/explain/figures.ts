// Whole numbers about the run: the budget, the degrees, the costs and the field.
import { span } from "../../../core/helpers/lists.ts";
import { capital, counted, servers } from "../../../core/helpers/words.ts";
import {
  AND,
  fraction,
  leadingTermsOf,
  leadingTex,
  sum,
  tex,
  tinted,
} from "../../typesetting/notation.ts";
import { spenders } from "../cause.ts";
import type { Explanation } from "../explanation.ts";
import { DEGREE } from "../indexes.ts";
import { degreesOf, type Moment, verdictsOf } from "../moment.ts";

export const COSTS = [
  ["rate", "rate"],
  ["secrecyRate", "secrecy rate"],
  ["upload", "upload"],
  ["download", "download"],
] as const;

export function spendingTex(moment: Moment): string {
  const { spent, allowed } = moment.round.cost;
  const { liars, silent } = moment.round;
  const relation = spent > allowed ? `${tinted("lie", spent)} >` : tex`${spent} \le`;
  return tex`2{\cdot}\text{liars} + \text{silent} = 2{\cdot}${liars.length} + ${silent.length} = ${relation} ${allowed} = 2B+U`;
}

/** Equation (11) of the paper. */
export const LEFT_OVER = "E = N - G(K+X-1) - T - 2B - U";

export const leftOverTex = ({ scenario: { n, t, b, u }, coding, e }: Moment): string =>
  `${LEFT_OVER} = ${n} - ${coding} - ${t} - ${2 * b} - ${u} = ${tinted("result", e)}`;

export const codingTex = ({ scenario: { k, x }, g, coding }: Moment): string =>
  `G(K+X-1) = ${g}(${k}+${x}-1) = ${tinted("storage", coding)}`;

export function budget(moment: Moment): Explanation | undefined {
  const { at, scenario, round, e, delta, l, s, columns } = moment;
  const { forLiars, forSilence } = spenders(moment);
  const lit = (faulty: number[], deed: string, spare: number[], use: string) =>
    [
      faulty.length ? `${capital(servers(faulty))} ${deed}.` : `No server ${deed} in this round.`,
      spare.length ? `Spare answers, here from ${servers(spare)}, ${use}.` : "",
    ].join(" ");
  const spending = spendingTex(moment);
  const told: Explanation[] = [
    {
      title: `What is left carries ${counted(e, "result")} a round, one at each lit point.`,
      text: `With Δ = gcd(K, E) = ${delta}, a file has L = E/Δ = ${counted(l, "row")}, and reading it takes S = K/Δ = ${counted(s, "round")}.`,
      tex: leftOverTex(moment),
      inputs: span(...columns).map((column) => ({ kind: "beta", column })),
    },
    {
      title: "The price of computing on shares.",
      text: `The K + X = ${counted(scenario.k + scenario.x, "lit point")} of a row give φ the degree K + X − 1, and a function of degree G multiplies that by G.`,
      tex: codingTex(moment),
      inputs: [
        { kind: "degree", index: DEGREE.storage },
        { kind: "beta", row: at.row },
      ],
    },
    {
      title: "The price of hiding the function.",
      text: "Noise at each lit point raises the degree of the queries, and so of the answers, by one.",
      tex: `T = ${tinted("query", scenario.t)}`,
      inputs: [{ kind: "degree", index: DEGREE.query }],
    },
    {
      title: "A liar costs two servers: itself, and one more to outvote it.",
      text: lit(round.liars, "lied", forLiars, "make up the two"),
      tex: spending,
    },
    {
      title: "A silent server costs one.",
      text: lit(round.silent, "kept silent", forSilence, "can stand in for silent ones"),
      tex: spending,
    },
    {
      title: "Past the budget nothing is promised.",
      text: "With all the lit servers at fault, decoding may fail, or return wrong values unnoticed.",
      tex: spending,
    },
  ];
  return told[at.index - 1];
}

export function degree(moment: Moment): Explanation | undefined {
  const { at, q } = moment;
  const chosen = degreesOf(moment)[at.index - 1];
  if (!chosen) return undefined;
  const { name, tone, actual, bound, rule } = chosen;
  const reasons: Record<number, string> = {
    [DEGREE.storage]: `File ${at.file}, row ${at.row}, is fixed at K + X points.`,
    [DEGREE.query]: `Row ${at.row}, coefficient ${at.coordinate}, is fixed at E + T points.`,
    [DEGREE.mask]: "It is as high as the rest of the answer, so that it hides all of it.",
    [DEGREE.answer]: "A query times a candidate of φ: their degrees add.",
    [DEGREE.candidate]: `A polynomial of degree G, applied to the φ’s of row ${at.row}.`,
  };
  const sources: Record<number, number[]> = {
    [DEGREE.answer]: [DEGREE.query, DEGREE.candidate],
    [DEGREE.candidate]: [DEGREE.storage],
  };
  const shortfall =
    actual === null
      ? "Here it is the zero polynomial."
      : `A top coefficient is zero about one time in ${q}, so the actual degree can be lower.`;
  return {
    title: `The degree of ${name}.`,
    text: `${reasons[at.index]} ${shortfall}`,
    tex: tex`${actual === null ? tex`\text{bound} =` : tex`${tinted(tone, actual)} \le`} ${rule[0]} = ${rule[1]} = ${bound}`,
    inputs: (sources[at.index] ?? []).map((index) => ({
      kind: "degree",
      index,
    })),
  };
}

export function cost({ at, scenario, view, e, d, l, s, f }: Moment): Explanation | undefined {
  const { n, k, u, serverPrivacy } = scenario;
  const { theorem, counted: seen } = view.costs;
  const right = e * verdictsOf(view.rounds).right;
  const arrivals = sum(view.rounds.map(({ silent }) => `${n - silent.length}`));
  const told: [string, string, string][] = [
    [
      "The rate.",
      "Results for each downloaded symbol, when exactly U servers are silent.",
      `${fraction(["E", "N-U"])} = ${fraction([e, `${n}-${u}`])} = ${fraction(theorem.rate)}`,
    ],
    [
      "The rate of this run.",
      "Values that came out right, over the answers that arrived.",
      seen.download ? `${fraction([right, `${seen.download}`])} = ${fraction(seen.rate)}` : "0",
    ],
    serverPrivacy
      ? [
          "The secrecy rate.",
          "Symbols of randomness that the servers share, for each result.",
          `${fraction(["G(K+X-1)+T", "E"])} = ${fraction([d, `${e}`])} = ${fraction(theorem.secrecyRate)}`,
        ]
      : ["The secrecy rate.", "With the mask off, the servers share no randomness.", "0"],
    [
      "The secrecy rate of this run.",
      "The mask symbols drawn in all rounds, over the values wanted.",
      `${fraction([tex`${s}{\cdot}${view.mask.nodes.length - e}`, tex`${l}{\cdot}${k}`])} = ${fraction(seen.secrecyRate)}`,
    ],
    [
      "The upload.",
      "In each round, each server gets F coefficients for each row. F counts the candidates, less those that are sums of multiples of the others.",
      tex`S{\cdot}N{\cdot}L{\cdot}F = ${s}{\cdot}${n}{\cdot}${l}{\cdot}${f} = ${theorem.upload}`,
    ],
    [
      "The upload of this run.",
      "The symbols in every query that was sent, to silent servers too.",
      tex`${s * n}\text{ queries} \cdot ${l * f}\text{ symbols} = ${seen.upload}`,
    ],
    [
      "The download.",
      "One symbol a round from each server, when exactly U are silent.",
      `S(N-U) = ${s}(${n}-${u}) = ${theorem.download}`,
    ],
    [
      "The download of this run.",
      "The answers that arrived, round by round. With fewer than U silent, it exceeds the theorem’s.",
      `${arrivals} = ${seen.download}`,
    ],
  ];
  const chosen = told[at.index - 1];
  return chosen && { title: chosen[0], text: chosen[1], tex: chosen[2] };
}

export function field({ field: { q, p, modulus }, scenario: { n, k }, e }: Moment): Explanation {
  const bound = tex`q = ${q} \ge N + \max(K,E) = ${n} + ${Math.max(k, e)}`;
  if (!modulus) {
    return {
      title: `The field GF(${q}).`,
      text: `All arithmetic is mod ${q}. The field needs room for every α and every data β.`,
      tex: bound,
    };
  }
  const digits = [1, ...modulus.slice(3).map(() => 0), 1];
  return {
    title: `The field GF(${q}) is not arithmetic mod ${q}.`,
    text: `A number’s digits in base ${p} are the coefficients of a polynomial in a. So its sums and products get signs of their own. A sum is taken digit by digit, mod ${p}; a product is reduced by the rule below.`,
    tex: tex`${leadingTex(leadingTermsOf(modulus), undefined, "a")} = 0${AND}${q / p + 1} \text{ stands for } ${leadingTex(leadingTermsOf(digits), undefined, "a")}${AND}${bound}`,
  };
}
