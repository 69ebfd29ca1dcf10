// Puts a run, an audit and a comparison into a few lines for a person to read.
import { _outline } from "../../pkg/internal.js";
import type { Audit, Comparison, Round, Scenario, Transcript } from "../../pkg/sppc.js";
import { capital, counted, grouped, listed, ratio, servers } from "../../www/core/helpers/words.ts";
import { isComparable, lacking } from "../../www/views/costs/schemes.ts";

/** A large run is cut to this many rounds, rows and columns. `--json` has them all. */
const MOST_SHOWN = 10;

/** The first `named` columns are set flush left, and the rest flush right. */
function aligned(rows: string[][], named = 0): string[] {
  const width = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const padded = (cell: string, i: number) =>
    i < named ? cell.padEnd(width(i)) : cell.padStart(width(i));
  return rows.map((row) => `  ${row.map(padded).join("  ")}`);
}

function setting(scenario: Scenario): string {
  const { n, k, x, t, b, u, m, serverPrivacy } = scenario;
  const { q, derived } = _outline(scenario);
  const mask = serverPrivacy === false ? ", with no mask" : "";
  return `N = ${n}, K = ${k}, X = ${x}, T = ${t}, B = ${b}, U = ${u}, M = ${m} and G = ${derived.g}, in GF(${q})${mask}.`;
}

const candidate = ({ candidates }: Scenario, number: number) =>
  `candidate ${number}, ${candidates[number - 1]?.replace(/[\s\p{Cc}]+/gu, " ")}`;

function roundAccount({ answers, decoded, verdict }: Round, i: number): string {
  const silent = answers.flatMap((answer, server) => (answer === null ? [server + 1] : []));
  const decoder = decoded
    ? `The decoder blames ${servers(decoded.liars)}.`
    : "Too few answers fit one polynomial.";
  const silence = silent.length > 0 ? ` ${capital(servers(silent))} stayed silent.` : "";
  return `Round ${i + 1}: ${verdict}. ${decoder}${silence}`;
}

export function runAccount(scenario: Scenario, transcript: Transcript): string[] {
  const { seed, derived, rounds, result, expected, metrics } = transcript;
  const values = expected.flat();
  const right = result.flat().filter((value, i) => value === values[i]).length;
  const cell = (value: number | null, row: number, column: number) =>
    value === null ? "?" : `${value}${value === expected[row]?.[column] ? "" : "!"}`;
  const rows = result
    .slice(0, MOST_SHOWN)
    .map((row, i) => row.slice(0, MOST_SHOWN).map((value, j) => cell(value, i, j)));
  const later = rounds.slice(MOST_SHOWN);
  const laterCorrect = later.filter(({ verdict }) => verdict === "correct").length;
  const isCut = derived.l > MOST_SHOWN || scenario.k > MOST_SHOWN;
  return [
    setting(scenario),
    `The user wants ${candidate(scenario, scenario.theta)}. The seed is ${JSON.stringify(seed)}.`,
    `A file has L = ${counted(derived.l, "row")}. It takes S = ${counted(derived.s, "round")}, with E = ${counted(derived.e, "result")} in each.`,
    "",
    ...rounds.slice(0, MOST_SHOWN).map(roundAccount),
    ...(later.length > 0
      ? [`Correct among the ${counted(later.length, "later round")}: ${laterCorrect}.`]
      : []),
    "",
    `${right} of ${values.length} recovered${right < values.length ? " (? is missing, and ! is wrong)" : ""}:`,
    ...aligned(rows),
    ...(isCut ? ["These are only the first values. --json prints them all."] : []),
    "",
    `By Theorem 2, the rate is ${ratio(metrics.rate)} and the secrecy rate is ${ratio(metrics.secrecyRate)}.`,
    `This run uploaded ${counted(metrics.uploaded, "symbol")} and downloaded ${grouped(metrics.downloaded)}.`,
  ];
}

export function auditAccount(scenario: Scenario, coalition: number[], found: Audit): string[] {
  const { dataSymbolsLearned: learned, dataSymbols, consistentThetas: thetas, files } = found;
  const [only = 0] = thetas;
  const data = files
    ? `They learn the files whole, all ${counted(dataSymbols, "symbol")}.`
    : learned > 0
      ? `They learn ${counted(learned, "linear relation")} among the files’ ${counted(dataSymbols, "symbol")}.`
      : "They learn nothing about the files.";
  const wanted =
    thetas.length === scenario.candidates.length
      ? "They learn nothing about the function: every candidate fits their queries."
      : thetas.length === 1
        ? `They learn the function: only ${candidate(scenario, only)}, fits their queries.`
        : `They narrow the function down to candidates ${listed(thetas)}.`;
  return [setting(scenario), `The coalition is ${servers(coalition)}.`, "", data, wanted];
}

const figure = (value: number | null) =>
  value === null ? "–" : value < 1e9 ? grouped(Math.round(value)) : value.toExponential(2);

export function comparisonAccount(scenario: Scenario, entries: Comparison[]): string[] {
  const rows = entries
    .filter(isComparable)
    .map(({ id, rate, secrecyRate, upload, fieldSize }) => [
      id,
      ratio(rate),
      (rate[0] / rate[1]).toFixed(3),
      secrecyRate ? ratio(secrecyRate) : "–",
      figure(upload),
      figure(fieldSize),
    ]);
  const remarks = entries
    .filter(({ applies }) => !applies)
    .map(
      (entry) =>
        `${entry.id} ${isComparable(entry) ? "lacks" : "is left out, since it lacks"} ${lacking(entry)}.`,
    );
  return [
    setting(scenario),
    "",
    ...aligned([["scheme", "rate", "decimal", "secrecy rate", "upload", "least q"], ...rows], 1),
    ...(remarks.length > 0 ? ["", ...remarks] : []),
  ];
}
