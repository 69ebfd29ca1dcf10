// Section III-B's formulas for the storage polynomial and the shares.
import { nth, span } from "../../../core/helpers/lists.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import type { ItemFormulas } from "../../../kit/paper/Notation.tsx";
import { named } from "../../../kit/paper/symbols.ts";
import { comesTo, elided, fraction, inField, tex } from "../../../kit/typesetting/notation.ts";
import {
  alpha,
  display,
  element,
  lagrangeSum,
  outcome,
  pointAt,
  product,
  type Summand,
  statements,
  tuple,
  type Writers,
} from "./writing.ts";

const PHI = named("phi", tex`\varphi^{(m)}_{\ell}`);
const phi = ({ at }: Moment) => named("phi", tex`\varphi^{(${at.file})}_{${at.row}}`);

/** φ at some of its row's points, with each point and each value as a number. */
function atPoints(moment: Moment, columns: number[]): string {
  const { at, scenario, view } = moment;
  const value = (column: number) =>
    element(
      moment,
      column > scenario.k ? "z" : "w",
      nth(view.storage.values, column),
      at.row,
      column,
    );
  return statements(
    columns.map(
      (column) =>
        `${phi(moment)}(${pointAt(moment, "rowBeta", at.row, column)}) = ${value(column)}`,
    ),
    8,
  );
}

const everyColumn = ({ scenario: { k, x } }: Moment) => span(1, k + x);

const nodeValues = (moment: Moment): ItemFormulas => ({
  general: tex`${PHI}(${named("rowBeta", tex`\beta_{\ell,k}`)}) = \begin{cases} ${named("w", tex`w^{(m)}_{\ell,k}`)}, & k\in[K] \\ ${named("z", tex`z^{(m)}_{\ell,k}`)}, & k\in[K{+}1:K{+}X] \end{cases}`,
  run: atPoints(moment, everyColumn(moment)),
});

function inExample(moment: Moment, columns: number[]): ItemFormulas {
  const { k } = moment.scenario;
  const statement = (column: number) => {
    const [letter, indices] = [column > k ? "z" : "w", [moment.at.row, column]] as const;
    return `${PHI}(${named("rowBeta", tex`\beta_{\ell,${column}}`, ...indices)}) = ${named(letter, tex`${letter}^{(m)}_{\ell,${column}}`, ...indices)}`;
  };
  return { general: statements(columns.map(statement)), run: atPoints(moment, columns) };
}

/** The product in the first term of (15), which shows where the weights come from. */
function firstWeight(moment: Moment): string {
  const { at, view, points } = moment;
  const [own = 0, ...others] = view.storage.nodes;
  const gaps = (from: string) =>
    elided(
      others.map((other, i) => `(${from}-${named("rowBeta", other, at.row, i + 2)})`),
      5,
    ).join("") || "1";
  const quotient = fraction([
    gaps(named("alpha", nth(points.alpha, at.server))),
    gaps(named("rowBeta", own, at.row, 1)),
  ]);
  const weight = element(moment, "dataWeight", nth(view.storage.weights, 1), at.row, 1);
  return tex`\text{first weight: } ${inField(moment, quotient)}\allowbreak${comesTo(moment, weight)}`;
}

function lagrangeForm(moment: Moment): ItemFormulas {
  const { at, scenario, view } = moment;
  const weight = product(
    tex`j\in[K+X]\setminus\{i\}`,
    tex`${named("alpha", tex`\alpha`)}-${named("rowBeta", tex`\beta_{\ell,j}`)}`,
    tex`\beta_{\ell,i}-\beta_{\ell,j}`,
  );
  const summands = everyColumn(moment).map(
    (column): Summand =>
      column > scenario.k
        ? [column, "z", "noiseWeight", [at.row, column]]
        : [column, "w", "dataWeight", [at.row, column]],
  );
  return {
    general: display(
      tex`${PHI}(${named("alpha", tex`\alpha`)}) = \sum_{i=1}^{K} ${named("w", tex`w^{(m)}_{\ell,i}`)} \cdot ${named("dataWeight", weight)} + \sum_{i=K+1}^{K+X} ${named("z", tex`z^{(m)}_{\ell,i}`)} \cdot ${named("noiseWeight", weight)}`,
    ),
    run: statements([
      `${phi(moment)}(${alpha(moment)}) = ${lagrangeSum(moment, view.storage, summands)}${outcome(moment, "share", "storage", nth(view.storage.atServers, at.server))}`,
      firstWeight(moment),
    ]),
  };
}

const stored = (row: string | number, file: string | number) =>
  tex`${named("share", tex`\varphi^{(${file})}_{${row}}`)}(${named("alpha", tex`\alpha_n`)})`;

function share(moment: Moment, entries: string): ItemFormulas {
  const symbols = moment.view.terms.flatMap(({ shares }) =>
    shares.map((value) => element(moment, "share", value)),
  );
  return {
    general: `${named("share", tex`\mathbf{y}_n`)} = (${entries})`,
    run: `${named("share", tex`\mathbf{y}_{${moment.at.server}}`)} = ${tuple(symbols)}`,
  };
}

function storageCode(moment: Moment): ItemFormulas {
  const { n, k, x } = moment.scenario;
  return { ...nodeValues(moment), note: `Here the code is (${n}, ${k + x}).` };
}

export const STORAGE: Writers = {
  "section-3": nodeValues,
  "section-3b": storageCode,
  "eq-14": nodeValues,
  "eq-15": (moment) => ({
    ...lagrangeForm(moment),
    note: `The shares form a (${moment.scenario.n}, ${moment.view.storage.nodes.length}) MDS code.`,
  }),
  "eq-16": (moment) =>
    share(
      moment,
      [stored(1, 1), stored(1, "M"), stored("L", 1), stored("L", "M")].join(tex`, \ldots, `),
    ),
  "eq-33": (moment) => inExample(moment, [1, 2, 3]),
  "eq-34": (moment) => inExample(moment, [4, 5, 6]),
  "eq-35": (moment) =>
    share(
      moment,
      span(1, 3)
        .flatMap((row) => [stored(row, 1), stored(row, 2)])
        .join(", "),
    ),
};
