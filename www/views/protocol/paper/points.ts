// The formulas for the scheme's sizes, and those of the appendix for its public points.
import { nth, span } from "../../../core/helpers/lists.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import type { ItemFormulas } from "../../../kit/paper/Notation.tsx";
import { named, type SymbolName } from "../../../kit/paper/symbols.ts";
import { AND, tex } from "../../../kit/typesetting/notation.ts";
import { corners, matrices } from "./model.ts";
import {
  beta,
  display,
  element,
  pointAt,
  setOf,
  statements,
  tuple,
  type Writers,
} from "./writing.ts";

const LETTERS = {
  N: "N",
  K: "K",
  X: "X",
  T: "T",
  B: "B",
  U: "U",
  G: "G",
  E: "E",
  L: "L",
  S: "S",
  Delta: tex`\Delta`,
  q: "q",
};
type Sizes = Record<keyof typeof LETTERS, string>;

const marked = (values: Record<keyof Sizes, string | number>) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, named(name as SymbolName, value)]),
  ) as Sizes;

const IN_LETTERS = marked(LETTERS);
const inNumbers = ({ scenario: { n, k, x, t, b, u }, g, e, l, s, delta, q }: Moment) =>
  marked({ N: n, K: k, X: x, T: t, B: b, U: u, G: g, E: e, L: l, S: s, Delta: delta, q });

const TIMES = tex`{\cdot}`;

function budget(moment: Moment): ItemFormulas {
  const left = ({ N, G, K, X, T, B, U }: Sizes, times = "") =>
    `${N} - (${G}(${K} + ${X} - 1) + ${T} + 2${times}${B} + ${U})`;
  const numbers = inNumbers(moment);
  return {
    general: `${IN_LETTERS.E} = ${left(IN_LETTERS)}`,
    run: `${IN_LETTERS.E} = ${left(numbers, TIMES)} = ${numbers.E}`,
  };
}

function covering(moment: Moment): ItemFormulas {
  const write = ({ E, S, L, K }: Sizes, times = "") => `${E}${times}${S} = ${L}${times}${K}`;
  return { general: write(IN_LETTERS), run: write(inNumbers(moment), TIMES) };
}

function rowsAndRounds(moment: Moment): ItemFormulas {
  const [{ L, S, E, K, Delta }, is] = [IN_LETTERS, inNumbers(moment)];
  return {
    general: statements([
      tex`${L} = \dfrac{${E}}{${Delta}}`,
      tex`${S} = \dfrac{${K}}{${Delta}}`,
      tex`${Delta} \triangleq \gcd(${K}, ${E})`,
    ]),
    run: statements([
      tex`${L} = \dfrac{${is.E}}{${is.Delta}} = ${is.L}`,
      tex`${S} = \dfrac{${is.K}}{${is.Delta}} = ${is.S}`,
      tex`${Delta} = \gcd(${is.K}, ${is.E}) = ${is.Delta}`,
    ]),
  };
}

const enough = ({ N, K, E }: Sizes) => tex`${N} + \max\{${K}, ${E}\}`;

function fieldSize(moment: Moment): ItemFormulas {
  const numbers = inNumbers(moment);
  return {
    general: tex`${IN_LETTERS.q} \ge ${enough(IN_LETTERS)}`,
    run: tex`${numbers.q} \ge ${enough(numbers)} = ${moment.budget.leastQ}`,
  };
}

function pointsUsed(moment: Moment): ItemFormulas {
  const { alpha, beta } = moment.points;
  const all = tex`\lvert\{${named("anyBeta", tex`\beta_{\ell,k}`)}, ${named("alphas", tex`\alpha_n`)}`;
  return {
    general: tex`${all} : \ell\in[L], k\in[K{+}X], n\in[N]\}\rvert \le ${enough(IN_LETTERS)}`,
    run: tex`${all}\}\rvert = ${new Set([alpha, ...beta].flat()).size} \le ${enough(inNumbers(moment))}`,
  };
}

const inColumns = (moment: Moment, name: SymbolName, row: number, columns: number[]) =>
  tuple(columns.map((column) => pointAt(moment, name, row, column)));

/** "(β_{2,1}, …) = (β_{1,3}, …) = (2, …)": some of a row's points, the points that they copy, and their values. */
function copied(
  moment: Moment,
  name: SymbolName,
  row: number,
  columns: number[],
  sourceOf: (column: number) => [number, number],
): string {
  return [
    tuple(
      columns.map((column) => beta(name, row, column)),
      6,
    ),
    tuple(
      columns.map((column) => beta("sourceBeta", ...sourceOf(column))),
      6,
    ),
    inColumns(moment, name, row, columns),
  ].join(" = ");
}

const stretch = (name: SymbolName, ...ends: string[]) =>
  named(name, tex`${ends.map((end) => tex`\beta_{${end}}`).join(tex`, \ldots, `)}`);

function shiftedRow(moment: Moment): ItemFormulas {
  const [{ row }, { k }] = [moment.at, moment.scenario];
  return {
    general: tex`(${stretch("ownBeta", tex`\ell,1`, tex`\ell,K`)}) = (${stretch("sourceBeta", tex`1,(\ell-1)\Delta+1`, "1,K")}, ${stretch("sourceBeta", "1,1", tex`1,(\ell-1)\Delta`)}), \quad \ell\in[2:L]`,
    run: copied(moment, "ownBeta", row, span(1, k), (column) => [
      1,
      (((row - 1) * moment.delta + column - 1) % k) + 1,
    ]),
  };
}

/** The row of the first round's block that a later round's row copies. */
const sourceRow = ({ at, l }: Moment) => ((at.row + at.round - 2) % l) + 1;

function shiftedBlock(moment: Moment): ItemFormulas {
  const [first, last] = moment.columns;
  return {
    general: tex`(${stretch("askedBeta", tex`\ell,(s-1)\Delta+1`, tex`\ell,s\Delta`)}) = (${stretch("sourceBeta", tex`\ell',1`, tex`\ell',\Delta`)})${AND}\ell' = ((\ell + s - 2) \bmod L) + 1, \quad s\in[2:S]`,
    run: copied(moment, "askedBeta", moment.at.row, span(first, last), (column) => [
      sourceRow(moment),
      column - first + 1,
    ]),
  };
}

/** The last row of (52) for round 2, as printed and as meant. */
function misprint(moment: Moment): ItemFormulas {
  const { delta } = moment;
  const row = (columns: number[]) =>
    `${tuple(columns.map((column) => beta("sourceBeta", 1, column)))} = ${inColumns(moment, "sourceBeta", 1, columns)}`;
  return {
    general: tex`\text{printed: } (${stretch("sourceBeta", tex`s-1,\Delta`, tex`s-1,\Delta`)})${AND}\text{meant: } (${stretch("sourceBeta", "s-1,1", tex`s-1,\Delta`)})`,
    run: tex`\text{printed: } ${row([delta, delta])}${AND}\text{meant: } ${row([1, delta])}`,
  };
}

const noiseColumns = ({ scenario: { k, x } }: Moment) => span(k + 1, k + x);
const noiseOf = (row: string, name: SymbolName = "noiseBeta") =>
  stretch(name, `${row},K+1`, `${row},K+X`);
const alphas = (moment: Moment, name: SymbolName, servers: number[]) =>
  servers.map((server) => element(moment, name, nth(moment.points.alpha, server), server));
const dataPoints = (moment: Moment) =>
  [...new Set(moment.points.beta.flatMap((row) => row.slice(0, moment.scenario.k)))]
    .sort((a, b) => a - b)
    .map((point) => element(moment, "dataBeta", point));
const DATA_BETAS = named("dataBeta", tex`\beta_{\ell,k}`);

function laterAlphas(moment: Moment): ItemFormulas {
  const { n, x } = moment.scenario;
  const taken = [...dataPoints(moment), ...alphas(moment, "firstAlphas", span(1, x))];
  return {
    general: tex`\{${named("laterAlphas", tex`\alpha_n`)} : n\in[X{+}1:N]\} \cap \{${DATA_BETAS}, ${named("firstAlphas", tex`\alpha_n`)} : \ell\in[L], k\in[K], n\in[X]\} = \emptyset`,
    run: tex`${setOf(alphas(moment, "laterAlphas", span(x + 1, n)), 20)} \cap ${setOf(taken)} = \emptyset`,
  };
}

const grid = (moment: Moment): ItemFormulas =>
  matrices(
    tex`\boldsymbol{\beta} \triangleq ${corners("anyBeta", tex`\beta`, "K+X")}`,
    tex`\boldsymbol{\beta}`,
    [moment.l, moment.scenario.k + moment.scenario.x],
    (row, column) => pointAt(moment, "anyBeta", row, column),
  );

export const POINTS: Writers = {
  "eq-11": budget,
  "eq-12": covering,
  "eq-13": rowsAndRounds,
  "section-3a": grid,
  "lemma-4": fieldSize,
  "remark-2": (moment) => {
    const columns = span(1, moment.scenario.k + moment.scenario.x);
    return {
      general: tex`(${stretch("rowBeta", tex`\ell,1`, tex`\ell,K+X`)}), \quad \ell\in[L]`,
      run: statements(
        span(1, moment.l).map(
          (row) => tex`\boldsymbol{\beta}_{${row}} = ${inColumns(moment, "rowBeta", row, columns)}`,
        ),
        3,
      ),
    };
  },
  appendix: pointsUsed,
  "eq-49": pointsUsed,
  "eq-50": shiftedRow,
  "eq-51": (moment) =>
    matrices(
      display(tex`\boldsymbol{\beta}' = ${corners("roundBeta", tex`\beta`, tex`\Delta`)}`),
      tex`\boldsymbol{\beta}'`,
      [moment.l, moment.delta],
      (row, column) => pointAt(moment, "roundBeta", row, column),
    ),
  "eq-52": shiftedBlock,
  misprint,
  "eq-53": (moment) => ({
    general: tex`\{${named("noiseBeta", tex`\beta_{1,k}`)} : k\in[K{+}1:K{+}X]\} \cap \{${DATA_BETAS} : \ell\in[L], k\in[K]\} = \emptyset`,
    run: tex`${setOf(noiseColumns(moment).map((column) => pointAt(moment, "noiseBeta", 1, column)))} \cap ${setOf(dataPoints(moment))} = \emptyset`,
  }),
  "eq-54": (moment) => ({
    general: tex`(${noiseOf(tex`\ell`)}) = (${noiseOf("1", "sourceBeta")}), \quad \ell\in[2:L]`,
    run: copied(moment, "noiseBeta", moment.at.row, noiseColumns(moment), (column) => [1, column]),
  }),
  "eq-55": (moment) => {
    const servers = span(1, moment.scenario.x);
    return {
      general: tex`(${named("firstAlphas", tex`\alpha_1, \ldots, \alpha_X`)}) = (${noiseOf("1")})`,
      run: [
        tuple(
          servers.map((server) => named("firstAlphas", tex`\alpha_{${server}}`, server)),
          6,
        ),
        tuple(
          noiseColumns(moment).map((column) => beta("noiseBeta", 1, column)),
          6,
        ),
        tuple(alphas(moment, "firstAlphas", servers)),
      ].join(" = "),
    };
  },
  "eq-56": laterAlphas,
};
