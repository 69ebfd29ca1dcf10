// Section III-C's formulas for the queries and for the mask, which are both fixed at the round's β's
// and at the first α's.
import { nth, span } from "../../../core/helpers/lists.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import type { ItemFormulas } from "../../../kit/paper/Notation.tsx";
import { named, type SymbolName } from "../../../kit/paper/symbols.ts";
import {
  AND,
  factorTex,
  inField,
  polynomialTex,
  polynomialText,
  sum,
  tex,
  withCoefficients,
} from "../../../kit/typesetting/notation.ts";
import {
  alpha,
  beta,
  cellsOfRound,
  display,
  element,
  lagrangeSum,
  NOISE_COUNT,
  outcome,
  product,
  ROUND,
  type Summand,
  setOf,
  statements,
  tuple,
  type Writers,
} from "./writing.ts";

/** The ranges in the paper's formulas, which its example spells out. */
interface Ranges {
  inputs: string;
  rows: string;
  round: string;
  decoys: string;
  pads: string;
}

const IN_GENERAL: Ranges = {
  inputs: tex`x_1,\ldots,x_M`,
  rows: "[L]",
  round: ROUND,
  decoys: "[T]",
  pads: `[${NOISE_COUNT}]`,
};
const IN_EXAMPLE: Ranges = {
  inputs: "x_1,x_2",
  rows: "[3]",
  round: "[2s{-}1:2s]",
  decoys: "[2]",
  pads: "[12]",
};

const RHO = named("rho", tex`\rho^s_i`);
const PSI = named("psi", tex`\psi^s`);
const ALPHA = named("alpha", tex`\alpha`);
const WANTED = named("wanted", tex`\phi^{(\theta)}`);

/** ρ's values are functions, so the numbers follow one of their coefficients. */
const rho = ({ at, basis }: Moment) =>
  named(
    "rho",
    tex`\rho^{${at.round}}_{${at.row}}[${polynomialTex(nth(basis, at.coordinate), undefined, 3)}]`,
  );
const ofCoefficient = ({ at, basis }: Moment) =>
  `The numbers are for the coefficient of ${polynomialText(nth(basis, at.coordinate))}.`;
const psi = ({ at }: Moment) => named("psi", tex`\psi^{${at.round}}`);

/** The weight of the node α_l, among the round's β's and the α's in `alphas`. */
const weightOfAlpha = ({ rows, round }: Ranges, alphas: string) =>
  product(
    tex`\substack{j\in${rows} \\ r\in${round}}`,
    tex`\alpha-\beta_{j,r}`,
    tex`\alpha_l-\beta_{j,r}`,
  ) + product(tex`v\in${alphas}\setminus\{l\}`, tex`\alpha-\alpha_v`, tex`\alpha_l-\alpha_v`);

function candidates(moment: Moment): ItemFormulas {
  const terms = moment.candidates.map(
    (terms, i) => tex`c_{${i + 1}}\,${named("candidate", factorTex(terms, 3))}`,
  );
  return {
    general: display(
      tex`\mathcal{P} \triangleq \Bigl\{ \sum_{u\in[P]} c_u \cdot ${named("candidate", tex`\phi^{(u)}`)} : c_1, \ldots, c_P \in \mathbb{F}_q \Bigr\}`,
    ),
    run: tex`\mathcal{P} = \{${inField(moment, sum(terms, 4))}\}${AND}F = ${moment.f}`,
  };
}

function queryAtBetas(moment: Moment): ItemFormulas {
  const { at, view } = moment;
  const statement = ([row, column]: [number, number], i: number) => {
    const [point, value] =
      row === at.row ? (["askedBeta", "wanted"] as const) : (["otherBeta", "otherBeta"] as const);
    return `${rho(moment)}(${beta(point, row, column)}) = ${element(moment, value, nth(view.query.values, i + 1), row, column)}`;
  };
  return {
    general: tex`${RHO}(x_1,\ldots,x_M,${named("askedBeta", tex`\beta_{\ell,k}`)}) = \begin{cases} ${WANTED}(x_1,\ldots,x_M), & \ell = i \\ ${named("otherBeta", "0")}, & \ell \ne i \end{cases}${AND}\ell\in[L],\ k\in${ROUND}`,
    run: statements(cellsOfRound(moment).map(statement), 6),
    note: ofCoefficient(moment),
  };
}

/** A polynomial's values at the first α's, where it is noise. */
const atAlphas = (moment: Moment, polynomial: string, values: number[], name: SymbolName) =>
  statements(
    values
      .slice(moment.e)
      .map(
        (value, i) =>
          `${polynomial}(${named(name, tex`\alpha_{${i + 1}}`, i + 1)}) = ${element(moment, name, value, i + 1)}`,
      ),
  );

const noiseSummands = (moment: Moment, count: number, value: SymbolName, weight: SymbolName) =>
  span(1, count).map((server): Summand => [moment.e + server, value, weight, [server]]);

function queryInLagrangeForm(moment: Moment, ranges: Ranges): ItemFormulas {
  const { at, view, scenario } = moment;
  const { inputs, rows, round, decoys } = ranges;
  const weightOfBeta =
    product(
      tex`\substack{j\in${rows},\, r\in${round} \\ (j,r)\ne(i,l)}`,
      tex`\alpha-\beta_{j,r}`,
      tex`\beta_{i,l}-\beta_{j,r}`,
    ) + product(tex`v\in${decoys}`, tex`\alpha-\alpha_v`, tex`\beta_{i,l}-\alpha_v`);
  const own = cellsOfRound(moment).flatMap((cell, i): Summand[] =>
    cell[0] === at.row ? [[i + 1, "wanted", "wantedWeight", cell]] : [],
  );
  const summands = [...noiseSummands(moment, scenario.t, "decoy", "decoyWeight"), ...own];
  return {
    general: display(
      tex`${RHO}(${inputs},${ALPHA}) = \sum_{l\in${decoys}} ${named("decoy", tex`\phi^s_{i,l}`)} ${named("decoyWeight", weightOfAlpha(ranges, decoys))} + \sum_{l\in${round}} ${WANTED} ${named("wantedWeight", weightOfBeta)}`,
    ),
    run: `${rho(moment)}(${alpha(moment)}) = ${lagrangeSum(moment, view.query, summands)}${outcome(moment, "query", "query", nth(view.query.atServers, at.server))}`,
    note: ofCoefficient(moment),
  };
}

function query(moment: Moment): ItemFormulas {
  const { at, view, basis } = moment;
  const forRow = (row: string) =>
    tex`${named("query", tex`\rho^s_{${row}}`)}(x_1,\ldots,x_M,${named("alpha", tex`\alpha_n`)})`;
  const functions = view.terms.map(({ query }) =>
    named("query", inField(moment, withCoefficients(query, basis))),
  );
  return {
    general: tex`${named("query", tex`\mathbf{q}^s_n`)} = (${forRow("1")}, \ldots, ${forRow("L")})`,
    run: `${named("query", tex`\mathbf{q}^{${at.round}}_{${at.server}}`)} = ${tuple(functions, 3)}`,
  };
}

const maskAtBetas = (moment: Moment, { rows, round }: Ranges): ItemFormulas => ({
  general: tex`${PSI}(${named("roundBeta", tex`\beta_{\ell,k}`)}) = 0, \quad \ell\in${rows},\ k\in${round}`,
  run: statements(
    cellsOfRound(moment).map(
      (cell, i) =>
        `${psi(moment)}(${beta("roundBeta", ...cell)}) = ${nth(moment.view.mask.values, i + 1)}`,
    ),
    8,
  ),
});

const maskAtAlphas = (moment: Moment, { pads }: Ranges): ItemFormulas => ({
  general: tex`${PSI}(${named("pad", tex`\alpha_j`)}) = ${named("pad", "z^s_j")}, \quad j\in${pads}`,
  run: atAlphas(moment, psi(moment), moment.view.mask.values, "pad"),
});

function maskInLagrangeForm(moment: Moment): ItemFormulas {
  const { at, view, d } = moment;
  const terms = lagrangeSum(moment, view.mask, noiseSummands(moment, d, "pad", "padWeight"));
  return {
    general: display(
      tex`${PSI}(${ALPHA}) \triangleq \sum_{l\in${IN_GENERAL.pads}} ${named("pad", "z^s_l")} \cdot ${named("padWeight", weightOfAlpha(IN_GENERAL, IN_GENERAL.pads))}`,
    ),
    run: `${psi(moment)}(${alpha(moment)}) = ${terms}${outcome(moment, "mask", "mask", nth(view.mask.atServers, at.server))}`,
    note:
      at.server <= d
        ? `Server ${at.server} is at one of the fixed points, so only one weight is not zero.`
        : undefined,
  };
}

export const QUERIES: Writers = {
  "section-3c": query,
  "eq-17": candidates,
  "eq-18": queryAtBetas,
  "eq-19": (moment) => ({
    general: tex`${RHO}(x_1,\ldots,x_M,${named("decoy", tex`\alpha_t`)}) = ${named("decoy", tex`\phi^s_{i,t}`)}(x_1,\ldots,x_M), \quad t\in[T]`,
    run: atAlphas(moment, rho(moment), moment.view.query.values, "decoy"),
    note: ofCoefficient(moment),
  }),
  "eq-20": (moment) => queryInLagrangeForm(moment, IN_GENERAL),
  "eq-37": (moment) => queryInLagrangeForm(moment, IN_EXAMPLE),
  "eq-21": query,
  "eq-22": (moment) => ({
    general: tex`${named("pad", tex`\mathcal{F}^s`)} = \{${named("pad", "z^s_j")} : j\in${IN_GENERAL.pads}\}`,
    run: `${named("pad", tex`\mathcal{F}^{${moment.at.round}}`)} = ${setOf(
      moment.view.mask.values
        .slice(moment.e)
        .map((value, i) => element(moment, "pad", value, i + 1)),
      20,
    )}`,
  }),
  "eq-23": (moment) => maskAtBetas(moment, IN_GENERAL),
  "eq-38": (moment) => maskAtBetas(moment, IN_EXAMPLE),
  "eq-24": (moment) => maskAtAlphas(moment, IN_GENERAL),
  "eq-39": (moment) => maskAtAlphas(moment, IN_EXAMPLE),
  "eq-25": maskInLagrangeForm,
};
