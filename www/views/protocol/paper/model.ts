// Section II's formulas for the files and the results, and the rates of a finished run.
import { cell, nth, span } from "../../../core/helpers/lists.ts";
import { counted } from "../../../core/helpers/words.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import type { ItemFormulas } from "../../../kit/paper/Notation.tsx";
import { named, type SymbolName } from "../../../kit/paper/symbols.ts";
import {
  abridged,
  type Dimensions,
  isAbridged,
  matrixTex,
} from "../../../kit/typesetting/matrices.ts";
import {
  AND,
  fraction,
  inField,
  polynomialTex,
  sum,
  tex,
} from "../../../kit/typesetting/notation.ts";
import { display, element, listOf, outcome, statements, type Writers } from "./writing.ts";

const MOST: Dimensions = [3, 8];

/** A matrix of the paper's, with dots, beside this run's. */
export function matrices(
  general: string,
  name: string,
  size: Dimensions,
  entry: (row: number, column: number) => string,
): ItemFormulas {
  return {
    general,
    run: `${name} = ${matrixTex(abridged(size, MOST, entry))}`,
    note: isAbridged(size, MOST)
      ? `Only a corner of its ${size.join(" × ")} entries is shown.`
      : undefined,
    isSideBySide: true,
  };
}

export const corners = (symbol: SymbolName, letter: string, lastColumn: string): string => {
  const at = (row: string, column: string) => named(symbol, `${letter}_{${row},${column}}`);
  const line = (row: string) => tex`${at(row, "1")} & \cdots & ${at(row, lastColumn)}`;
  return tex`\begin{bmatrix} ${line("1")} \\ \vdots & \ddots & \vdots \\ ${line("L")} \end{bmatrix}`;
};

/** The wanted function, with one cell of every file filled in. */
export function atEntries(moment: Moment, name: SymbolName, row: number, column: number) {
  const { files, candidates, scenario } = moment;
  const valueIn = (file: number) => cell(nth(files, file), row, column);
  const all = span(1, scenario.m);
  const inputs = all.map((file) => named(name, valueIn(file), row, column, file));
  return {
    letters: listOf(
      all.map((file) => named(name, `w^{(${file})}_{${row},${column}}`, row, column, file)),
      3,
    ),
    numbers: listOf(
      all.map((file) => element(moment, name, valueIn(file), row, column, file)),
      4,
    ),
    calculation: inField(moment, polynomialTex(nth(candidates, scenario.theta), inputs, 6)),
  };
}

function oneResult(moment: Moment, inputs: string, range: string): ItemFormulas {
  const [{ row, column }, { theta }] = [moment.at, moment.scenario];
  const { numbers, calculation } = atEntries(moment, "entry", row, column);
  return {
    general: tex`${named("v", tex`v^{(\theta)}_{\ell,k}`)} = ${named("function", tex`\phi^{(\theta)}`)}(${inputs}), \quad ${range}`,
    run: `${named("v", `v^{(${theta})}_{${row},${column}}`)} = ${named("function", tex`\phi^{(${theta})}`)}(${numbers}) = ${calculation}${outcome(moment, "v", "result", cell(moment.expected, row, column))}`,
  };
}

const entry = (file: string) => named("entry", tex`w^{(${file})}_{\ell,k}`);

function parameters({ scenario, l, s, g, q }: Moment): ItemFormulas {
  const { n, m, k, x, t, b, u, candidates } = scenario;
  const values = {
    N: n,
    M: m,
    L: l,
    K: k,
    X: x,
    T: t,
    B: b,
    U: u,
    P: candidates.length,
    G: g,
    q,
    S: s,
  };
  const all = Object.entries(values).map(([name, value]) =>
    named(name as SymbolName, `${name} = ${value}`),
  );
  return { run: statements(all) };
}

const [L, K, E, N, U, D] = (["L", "K", "E", "N", "U", "D"] as const).map((name) =>
  named(name, name),
);
const results = ({ l, scenario }: Moment) => tex`${named("L", l)}{\cdot}${named("K", scenario.k)}`;

function rate(moment: Moment): ItemFormulas {
  const { scenario, view, l } = moment;
  const { download } = view.costs.counted;
  const arrivals = view.rounds.map(({ silent }) => `${scenario.n - silent.length}`);
  const [ratio, total] = [
    tex`R_p = \dfrac{${results(moment)}}{${named("D", download)}}`,
    named("D", download),
  ];
  const isReduced = view.rounds.every(({ verdict }) => verdict === "correct");
  return {
    general: display(
      tex`R_p \triangleq \frac{${L}${K}}{${D}}${AND}${D} = ${named("D", tex`\textstyle\sum_{s\in[S]}\sum_{n\in[N]\setminus\mathcal{U}^s} H(A^s_n)`)}`,
    ),
    run: [
      ...(download
        ? [
            `${ratio} = ${fraction(isReduced ? view.costs.counted.rate : [l * scenario.k, download])}`,
          ]
        : []),
      `${D} = ${arrivals.length > 1 ? `${sum(arrivals, 8)} = ` : ""}${total}`,
    ].join(AND),
  };
}

function secrecyRate(moment: Moment): ItemFormulas {
  const { view, s, e } = moment;
  const drawn = tex`${named("S", s)}{\cdot}${named("pad", view.mask.nodes.length - e)}`;
  return {
    general: display(tex`R_s \triangleq \frac{${named("pad", tex`H(\mathcal{F})`)}}{${L}${K}}`),
    run: tex`R_s = \dfrac{${drawn}}{${results(moment)}} = ${fraction(view.costs.counted.secrecyRate)}`,
  };
}

function theoremsRate(moment: Moment): ItemFormulas {
  const { scenario, view, s, e } = moment;
  const { theorem, counted: seen } = view.costs;
  const heard = `${named("N", scenario.n)} - ${named("U", scenario.u)}`;
  return {
    general: display(
      tex`R_p = \frac{${L}${K}}{${D}} = \frac{${L}${K}}{${named("S", tex`\sum_{s=1}^{S}`)}(${N} - ${U})} = \frac{${E}}{${N} - ${U}}`,
    ),
    run: tex`R_p = \dfrac{${results(moment)}}{${named("D", theorem.download)}} = \dfrac{${results(moment)}}{${named("S", s)}(${heard})} = \dfrac{${named("E", e)}}{${heard}} = ${fraction(theorem.rate)}`,
    note:
      seen.download === theorem.download
        ? undefined
        : `In this run ${counted(seen.download, "answer")} came instead.`,
  };
}

export const MODEL: Writers = {
  "eq-1": (moment) => {
    const { file } = moment.at;
    const name = (index: string | number) => named("W", tex`\mathbf{W}^{(${index})}`);
    return matrices(
      `${name("m")} = ${corners("W", "w^{(m)}", "K")}`,
      name(file),
      [moment.l, moment.scenario.k],
      (row, column) =>
        element(moment, "W", cell(nth(moment.files, file), row, column), row, column, file),
    );
  },
  "eq-3": (moment) => {
    const name = (index: string | number) => named("V", tex`\mathbf{V}^{(${index})}`);
    return matrices(
      `${name(tex`\theta`)} = ${corners("V", tex`v^{(\theta)}`, "K")}`,
      name(moment.scenario.theta),
      [moment.l, moment.scenario.k],
      (row, column) => element(moment, "V", cell(moment.expected, row, column), row, column),
    );
  },
  "eq-4": (moment) =>
    oneResult(moment, tex`${entry("1")}, \ldots, ${entry("M")}`, tex`\ell\in[L],\ k\in[K]`),
  "eq-36": (moment) => oneResult(moment, `${entry("1")}, ${entry("2")}`, tex`\ell\in[3],\ k\in[4]`),
  "table-2": parameters,
  "section-2": parameters,
  "section-3d": parameters,
  "eq-9": rate,
  "eq-10": secrecyRate,
  "eq-48": theoremsRate,
};
