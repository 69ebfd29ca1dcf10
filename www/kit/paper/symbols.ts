// The symbols that can be pointed at in the paper's formulas: what each means, and where it is in the
// plot and the β grid.
import type { Spot } from "../../core/cursor.ts";
import { span } from "../../core/helpers/lists.ts";
import { columnInRound, type Moment } from "../moment/moment.ts";
import { tex } from "../typesetting/notation.ts";

/** The cells of the β grid in these rows and columns, some servers, and other numbers on the page. */
export interface Whereabouts {
  rows?: number[];
  columns?: number[];
  servers?: number[];
  spots?: Spot[];
}

type Locate = (moment: Moment) => Whereabouts;

const nowhere: Locate = () => ({});
const inRow =
  (columnsOf: (moment: Moment) => [number, number]): Locate =>
  (moment) => ({ rows: [moment.at.row], columns: span(...columnsOf(moment)) });
const inEveryRow =
  (locate: Locate): Locate =>
  (moment) => ({ ...locate(moment), rows: span(1, moment.l) });
const firstServers =
  (countOf: (moment: Moment) => number): Locate =>
  (moment) => ({ servers: span(1, countOf(moment)) });

const data = inRow(({ scenario }) => [1, scenario.k]);
const noise = inRow(({ scenario: { k, x } }) => [k + 1, k + x]);
const row = inRow(({ scenario: { k, x } }) => [1, k + x]);
const asked = inRow(({ columns }) => columns);
const round = inEveryRow(asked);
const cell = inRow(({ at }) => [at.column, at.column]);
const readCell = inRow((moment) => [columnInRound(moment), columnInRound(moment)]);
const otherRows: Locate = (moment) => ({
  ...asked(moment),
  rows: span(1, moment.l).filter((other) => other !== moment.at.row),
});
const server: Locate = ({ at }) => ({ servers: [at.server] });
const everyServer = firstServers(({ scenario }) => scenario.n);
const roundAndServers: Locate = (moment) => ({ ...round(moment), ...everyServer(moment) });
const liars: Locate = ({ round }) => ({ servers: round.liars });
const silent: Locate = ({ round }) => ({ servers: round.silent });
const queryNoise = firstServers(({ scenario }) => scenario.t);
const maskNoise = firstServers(({ d }) => d);
const heard: Locate = ({ view }) => ({
  servers: view.answers.flatMap((answer, i) => (answer === null ? [] : [i + 1])),
});
const inFile: Locate = (moment) => ({
  ...inEveryRow(data)(moment),
  spots: [{ kind: "file", file: moment.at.file }],
});

const SYMBOLS = {
  N: ["the servers", everyServer],
  M: ["the files", () => ({ spots: [{ kind: "file" }] })],
  L: ["the rows of a file", inEveryRow(inRow(() => [1, 1]))],
  K: ["the columns of a file: the data symbols in a row", data],
  X: ["the servers that may pool their shares: the noise symbols in a row", noise],
  T: ["the servers that may pool their queries: the noise symbols in a query", queryNoise],
  B: ["the servers that may lie. Each costs two answers", liars],
  U: ["the servers that may stay silent", silent],
  P: ["the candidate functions", nowhere],
  G: ["the highest degree of a candidate", nowhere],
  q: ["the size of the field", nowhere],
  E: ["the results that one round delivers", round],
  S: ["the rounds", inEveryRow(data)],
  Delta: ["the columns that one round reads", asked],
  D: ["the download: the answers that arrive in all the rounds", heard],
  dimension: [
    "the code’s dimension: the values that fix ζ",
    (moment) => ({ ...round(moment), ...maskNoise(moment) }),
  ],
  errors: ["the errors: answers that are lies", liars],
  erasures: ["the erasures: answers that never came", silent],

  W: ["a file", inFile],
  w: ["a data symbol of this row", data],
  entry: ["the entry of a file at this row and column", cell],
  V: ["the wanted results", inEveryRow(data)],
  v: ["the result for this row and column", cell],
  candidate: ["a candidate function", nowhere],
  function: ["the wanted function", nowhere],

  alpha: ["this server’s point", server],
  alphas: ["the servers’ points", everyServer],
  firstAlphas: ["the points of the first X servers", firstServers(({ scenario }) => scenario.x)],
  laterAlphas: [
    "the points of the servers after the first X",
    ({ scenario: { n, x } }) => ({ servers: span(x + 1, n) }),
  ],
  rowBeta: ["a point where this row keeps data or noise", row],
  anyBeta: ["a point of the β grid", inEveryRow(row)],
  dataBeta: ["a point that holds data", inEveryRow(data)],
  noiseBeta: ["a point that holds noise", inEveryRow(noise)],
  ownBeta: ["this row’s points for data", data],
  roundBeta: ["a point that this round reads", round],
  askedBeta: ["a point that this round reads in this row", asked],
  otherBeta: [
    "a point that this round reads in another row, where this row’s query is zero",
    otherRows,
  ],
  readBeta: ["the point of this row and column", readCell],
  sourceBeta: ["the points that those are copied from", nowhere],

  z: ["a noise symbol of this row", noise],
  dataWeight: ["a data symbol’s weight: 1 at its own β, and 0 at the row’s other β’s", data],
  noiseWeight: ["a noise symbol’s weight: 1 at its own β, and 0 at the row’s other β’s", noise],
  phi: [
    "the storage polynomial of this row and file",
    (moment) => ({ ...row(moment), ...everyServer(moment) }),
  ],
  share: ["what this server stores", server],

  rho: ["the query polynomial of this row", roundAndServers],
  wanted: ["the wanted function, which ρ takes at this row’s points", asked],
  wantedWeight: ["the weight of one of this row’s points", asked],
  decoy: ["a random function, which ρ takes at one of the first T α’s", queryNoise],
  decoyWeight: [
    "a random function’s weight: 1 at its own α, and 0 at ρ’s other fixed points",
    queryNoise,
  ],
  query: ["what this server is asked", server],

  psi: ["the mask polynomial", roundAndServers],
  pad: ["a symbol of the common randomness, which ψ takes at one of the first α’s", maskNoise],
  padWeight: [
    "a random symbol’s weight: 1 at its own α, and 0 at ψ’s other fixed points",
    maskNoise,
  ],
  mask: ["this server’s value of the mask", server],
  term: ["one row’s query, applied to this server’s shares of that row", server],
  answer: ["this server’s answer", server],
  zeta: ["the answer polynomial", roundAndServers],
  readTerm: ["a row’s term at this point, which is zero for every row but this one", readCell],
  readMask: ["the mask at this point, which is zero", readCell],
  readEntry: ["the data at this row and column", readCell],
  result: ["the result for this row and column", readCell],
  results: ["the results of a round", round],

  seen: ["what the attacker sees", nowhere],
  secretPart: ["the part of the view that depends on the secret", nowhere],
  matrix: ["the public matrix by which the noise enters the view", nowhere],
  inverse: ["the inverse of that matrix", nowhere],
  noise: ["the noise, which is uniform and unknown to the attacker", nowhere],
  mu: ["the answer polynomial before its mask is added", nowhere],
} satisfies Record<string, [string, Locate]>;

export type SymbolName = keyof typeof SYMBOLS;

/** A symbol, or one of the numbers that it stands for: that of a server, or of a row and a column. */
export interface Pointed {
  name: SymbolName;
  indices: number[];
}

/** Marks a part of a formula as a symbol. With indices, it is just one of that symbol's numbers. */
export const named = (name: SymbolName, body: string | number, ...indices: number[]): string =>
  tex`\htmlData{name=${name},at=${indices.join(".")}}{${body}}`;

export function pointedIn({ dataset: { name, at } }: HTMLElement): Pointed {
  return { name: name as SymbolName, indices: at ? at.split(".").map(Number) : [] };
}

/** A symbol lights all its numbers, and a number lights its symbol but not the other numbers. */
export const lightsUp = (pointed: Pointed, other: Pointed): boolean =>
  pointed.name === other.name &&
  pointed.indices.every((index, i) => index === (other.indices[i] ?? index));

export const meaningOf = ({ name }: Pointed): string => SYMBOLS[name][0];

const IN_FILES: SymbolName[] = ["entry", "readEntry", "W"];
const IN_RESULTS: SymbolName[] = ["V", "v", "result", "results"];

export function whereIs({ name, indices }: Pointed, moment: Moment): Required<Whereabouts> {
  const [first, column, file] = indices;
  const own = first && (column ? { rows: [first], columns: [column] } : { servers: [first] });
  const found: Whereabouts = own || SYMBOLS[name][1](moment);
  const { rows = [], columns = [], servers = [], spots = [] } = found;
  const kinds = [
    "beta",
    ...(IN_FILES.includes(name) && spots.length === 0 ? (["file"] as const) : []),
    ...(IN_RESULTS.includes(name) ? (["expected", "recovered"] as const) : []),
  ] as const;
  const inCells = rows.flatMap((row) =>
    columns.flatMap((column) =>
      kinds.map((kind) => ({ kind, row, column, ...(file && { file }) })),
    ),
  );
  return { rows, columns, servers, spots: [...spots, ...inCells] };
}
