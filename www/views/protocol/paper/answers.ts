// The formulas for the servers' answers, and for what the user reads off them.
import { cell, nth, span } from "../../../core/helpers/lists.ts";
import { codeOfAnswers, correcting } from "../../../kit/moment/explain/narration.ts";
import { columnInRound, type Moment, maskAt } from "../../../kit/moment/moment.ts";
import type { ItemFormulas } from "../../../kit/paper/Notation.tsx";
import { named } from "../../../kit/paper/symbols.ts";
import { elementText } from "../../../kit/typesetting/elements.ts";
import { AND, inField, sum, tex, tinted } from "../../../kit/typesetting/notation.ts";
import { atEntries } from "./model.ts";
import {
  alpha,
  beta,
  display,
  element,
  listOf,
  outcome,
  ROUND,
  setOf,
  statements,
  type Writers,
} from "./writing.ts";

const ZETA = named("zeta", tex`\zeta^s`);
const zeta = ({ at }: Moment) => named("zeta", tex`\zeta^{${at.round}}`);
const sent = ({ at }: Moment) => named("answer", `A^{${at.round}}_{${at.server}}`);

/** "φ_i^(1)(point), …, φ_i^(M)(point)". */
const sharesAt = (row: string, point: string) =>
  tex`\varphi^{(1)}_{${row}}(${point}),\ldots,\varphi^{(M)}_{${row}}(${point})`;

const overRows = (point: string) =>
  tex`\sum_{i=1}^{L} ${named("term", tex`\rho^s_i(${named("share", sharesAt("i", point))},${named("alpha", point)})`)} + ${named("mask", tex`\psi^s(${point})`)}`;

/** The right side of (26) for the server in focus. */
function answerSum(moment: Moment): string {
  const { at, view } = moment;
  const applied = view.terms.map(({ shares }, i) =>
    named(
      "term",
      tex`\rho^{${at.round}}_{${i + 1}}(${listOf(
        shares.map((value) => element(moment, "share", value)),
        3,
      )},${alpha(moment)})`,
    ),
  );
  const values = view.terms.map(({ value }) => named("term", value));
  const plus = inField(moment, "+");
  const maskValue = named("mask", nth(view.mask.atServers, at.server));
  return [
    `${sum(applied, 3).replaceAll(" + ", ` ${plus} `)} ${plus} ${named("mask", tex`\psi^{${at.round}}(\alpha_{${at.server}})`)}`,
    inField(moment, `${sum(values, 8)} + ${maskValue}`) +
      outcome(moment, "answer", "answer", nth(view.honest, at.server)),
  ].join(" = ");
}

/** (26) holds for an honest server, so for any other the sum is given as ζ's value. */
function answer(moment: Moment, general: string): ItemFormulas {
  const { at, view } = moment;
  const value = nth(view.answers, at.server);
  if (value === nth(view.honest, at.server))
    return { general, run: `${sent(moment)} = ${answerSum(moment)}` };
  return {
    general,
    run: `${zeta(moment)}(${alpha(moment)}) = ${answerSum(moment)}`,
    note: `Server ${at.server} ${value === null ? "keeps this to itself" : `lies, and sends ${elementText(moment, value)} instead`}.`,
  };
}

const polynomial = (moment: Moment, right: string): ItemFormulas => ({
  general: display(`${ZETA}(${named("alpha", tex`\alpha`)}) = ${right}`),
  run: `${zeta(moment)}(${alpha(moment)}) = ${answerSum(moment)}`,
});

function shareSent(moment: Moment): ItemFormulas {
  const { at, view } = moment;
  const stored = nth(nth(view.terms, 1).shares, at.file);
  const value = nth(view.answers, at.server);
  if (value !== stored) return { run: tex`${sent(moment)} = ${value}` };
  return {
    run: tex`${sent(moment)} = ${named("share", tex`\varphi^{(${at.file})}_{1}(\alpha_{${at.server}})`)} = ${named("entry", `w^{(${at.file})}_{1,1}`)} = ${tinted("lie", stored)}`,
  };
}

const READ = named("readBeta", tex`\beta_{\ell,k}`);
const IN_ROUND = tex`${AND}k\in${ROUND}`;
const WANTED = named("function", tex`\phi^{(\theta)}`);
const MASK_THERE = named("readMask", tex`\psi^s(\beta_{\ell,k})`);

/** One of the steps from (28) to (31), at the cell in focus. */
function reading(moment: Moment, step: "everyRow" | "oneRow" | "data" | "result"): ItemFormulas {
  const { at, scenario, l } = moment;
  const [row, column, { theta, m }] = [at.row, columnInRound(moment), scenario];
  const point = tex`\beta_{${row},${column}}`;
  const result = cell(moment.expected, row, column);
  const maskValue = named("readMask", maskAt(moment, row, column));
  const shares = (of: number) =>
    listOf(
      span(1, m).map((file) => tex`\varphi^{(${file})}_{${of}}(${point})`),
      2,
    );
  const [plus, wanted] = [inField(moment, "+"), named("function", tex`\phi^{(${theta})}`)];
  const mask = `${plus} ${named("readMask", tex`\psi^{${at.round}}(${point})`)}`;
  const { letters, numbers, calculation } = atEntries(moment, "readEntry", row, column);
  const [start, end] = [
    `${zeta(moment)}(${beta("readBeta", row, column)})`,
    outcome(moment, "result", "result", result),
  ];
  const terms = span(1, l).map((of) =>
    named("readTerm", tex`\rho^{${at.round}}_{${of}}(${shares(of)},${point})`),
  );
  const values = span(1, l).map((of) => named("readTerm", of === row ? result : 0));
  const run = {
    everyRow: `${start} = ${sum(terms, 2).replaceAll(" + ", ` ${plus} `)} ${mask} = ${inField(moment, `${sum(values, 6)} + ${maskValue}`)}${end}`,
    oneRow: `${start} = ${wanted}(${named("readEntry", shares(row))}) ${mask} = ${wanted}(${numbers}) ${plus} ${maskValue}${end}`,
    data: `${start} = ${wanted}(${letters}) = ${calculation}${end}`,
    result: `${start} = ${named("result", `v^{(${theta})}_{${row},${column}}`)} = ${tinted("result", element(moment, "result", result))}`,
  }[step];
  if (moment.round.verdict !== "correct")
    return { run, note: "The numbers below come from the true ζ, which the user does not get." };
  return step === "result" ? { run, note: correcting(moment) } : { run };
}

function distance(moment: Moment): ItemFormulas {
  const { scenario, round } = moment;
  const { needed, spent, allowed } = round.cost;
  const write = (
    n: string | number,
    k: string | number,
    times: string,
    b: string | number,
    u: string | number,
  ) => [
    tex`d_{\min} = ${named("N", n)} - ${named("dimension", k)} + 1`,
    `2${times}${named("errors", b)} + ${named("erasures", u)} + 1`,
  ];
  const [left, right] = write(
    scenario.n,
    needed,
    tex`{\cdot}`,
    round.liars.length,
    round.silent.length,
  );
  return {
    general: write("n", "k", "", "b", "u").join(tex` \ge `),
    run: `${left} = ${allowed + 1} ${spent > allowed ? "<" : tex`\ge`} ${right}`,
    note: `The answers are a ${codeOfAnswers(moment)} word.`,
  };
}

/** What the user decoded in a round, be it right or wrong. */
function decodedIn(moment: Moment, round: number): string {
  const { view, l, delta } = moment;
  const name = named("results", tex`\mathcal{V}^{${round}}`);
  const values = span(1, l).flatMap((row) =>
    span((round - 1) * delta + 1, round * delta).flatMap((column) => {
      const value = cell(view.result, row, column);
      return value === null ? [] : [element(moment, "results", value, row, column)];
    }),
  );
  const tone = nth(view.rounds, round).verdict === "correct" ? "result" : "lie";
  return values.length
    ? `${name} = ${tinted(tone, setOf(values))}`
    : tex`${name}\text{ was not decoded}`;
}

const everyRound = (moment: Moment) =>
  statements(
    span(1, moment.s).map((round) => decodedIn(moment, round)),
    3,
  );
const ROUNDS_RESULTS = tex`${named("results", tex`\mathcal{V}^s`)} = \{${named("results", tex`v^{(\theta)}_{\ell,k}`)} : \ell\in[L],\ k\in${ROUND}\}`;
const ANSWER = named("answer", "A^s_n");

export const ANSWERS: Writers = {
  "eq-5": (moment) =>
    answer(
      moment,
      tex`H(${ANSWER} \mid ${named("term", tex`\mathbf{q}^s_n`)}, ${named("share", tex`\mathbf{y}_n`)}, ${named("mask", tex`\mathcal{F}`)}) = 0, \quad n\in[N]\setminus(\mathcal{B}^s\cup\mathcal{U}^s)`,
    ),
  "eq-26": (moment) => answer(moment, display(`${ANSWER} = ${overRows(tex`\alpha_n`)}`)),
  "eq-27": (moment) => ({
    ...polynomial(moment, overRows(tex`\alpha`)),
    note: `Here it is a ${codeOfAnswers(moment)} word.`,
  }),
  "eq-40": (moment) => {
    const term = (row: number) =>
      named(
        "term",
        tex`\rho^s_${row}(${named("share", tex`\varphi^{(1)}_${row}(\alpha),\varphi^{(2)}_${row}(\alpha)`)},\alpha)`,
      );
    return polynomial(
      moment,
      [...[1, 2, 3].map(term), named("mask", tex`\psi^s(\alpha)`)].join(" + "),
    );
  },
  "share-sent": shareSent,
  "lemma-2": distance,
  "long-word": ({ round: { cost } }) => ({
    run: tex`\text{dimension } ${named("dimension", `k = ${cost.needed}`)}${AND}\text{length } ${named("N", `n = ${cost.arrived}`)}`,
  }),
  "eq-28": (moment) => ({
    general: display(
      tex`${ZETA}(${READ}) = \sum_{i=1}^{L} ${named("readTerm", tex`\rho^s_i(${sharesAt("i", tex`\beta_{\ell,k}`)},\beta_{\ell,k})`)} + ${MASK_THERE}${IN_ROUND}`,
    ),
    ...reading(moment, "everyRow"),
  }),
  "eq-29": (moment) => ({
    general: `${ZETA}(${READ}) = ${WANTED}(${named("readEntry", sharesAt(tex`\ell`, tex`\beta_{\ell,k}`))}) + ${MASK_THERE}${IN_ROUND}`,
    ...reading(moment, "oneRow"),
  }),
  "eq-30": (moment) => ({
    general: `${ZETA}(${READ}) = ${WANTED}(${named("readEntry", tex`w^{(1)}_{\ell,k},\ldots,w^{(M)}_{\ell,k}`)})${IN_ROUND}`,
    ...reading(moment, "data"),
  }),
  "eq-31": (moment) => ({
    general: `${ZETA}(${READ}) = ${named("result", tex`v^{(\theta)}_{\ell,k}`)}${IN_ROUND}`,
    ...reading(moment, "result"),
  }),
  "eq-32": (moment) => ({ general: ROUNDS_RESULTS, run: decodedIn(moment, moment.at.round) }),
  "remark-3": (moment) => ({ run: everyRound(moment) }),
  "eq-6": (moment) => ({
    general: tex`H(${named("V", tex`\mathbf{V}^{(\theta)}`)} \mid \{${named("results", tex`\mathcal{V}^s`)}\}_{s\in[S]}) = 0`,
    run: everyRound(moment),
  }),
};
