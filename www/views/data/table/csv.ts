// The user's table with the results beside it. Her own cells come back as she gave them.
import Papa from "papaparse";
import { counted, listed } from "../../../core/helpers/words.ts";
import { EXACT } from "../compute.ts";
import { isNumber } from "./numbers.ts";
import type { TableOptions } from "./options.ts";
import { eachResult, type Finished } from "./results.ts";

const ROWS_AT_ONCE = 8192;

/** One of these marks inside a cell, where a formula follows it. A plain negative number is none. */
const beforeFormula = (marks: string) =>
  new RegExp(String.raw`[${marks}\t\n]["\s]*(?=[=+@]|-(?![\d.]+(?:$|[\s;,])))`, "g");
const [AFTER_SEMICOLON, AFTER_EITHER] = [beforeFormula(";"), beforeFormula(";,")];

/** Puts an apostrophe before what a spreadsheet would run. A signed number or a lone dash is safe. */
function guarded(cell: string, delimiter: string): string {
  const isSafe = /^[-+＋－]/.test(cell) && (/^.$/.test(cell) || isNumber(cell));
  const whole = !isSafe && /^[=+\-@\t\r＝＋－＠]/.test(cell) ? `'${cell}` : cell;
  // A spreadsheet that expects another separator would start a new cell after one, even in quotes.
  return whole.replace(delimiter === "," ? AFTER_SEMICOLON : AFTER_EITHER, "$&'");
}

/** What became of a row's cells, where the value alone would mislead. */
function noteOn({ layout: { names }, used }: Finished, typed: string[], note: string): string {
  if (note === "left out") {
    const extra = typed.slice(names.length);
    return extra.length > 0 ? `${note}, with further cells: ${extra.join(" | ")}` : note;
  }
  const zeros = used.filter((column) => !isNumber(typed[column] ?? ""));
  const taken = zeros.length > 0 && `${listed(zeros.map((i) => names[i] ?? ""))} counted as 0`;
  return [note, taken].filter(Boolean).join("; ");
}

/** With her decimal mark, and the mark that tells Excel it is UTF-8. The value comes last. */
export function csvOf(finished: Finished, formula: string, { places }: TableOptions): string {
  const { layout, numbers, outcome } = finished;
  const hasCommas = numbers.marks.join() === ",";
  const isSemicolons = layout.delimiter === ";" || (hasCommas && layout.delimiter !== ",");
  const delimiter = isSemicolons ? ";" : ",";
  const isClean = outcome.computed.marked[EXACT] === numbers.rows.length && numbers.gaps === 0;
  const line = (cells: string[], note: string, value: string) => [
    ...layout.names.map((_, column) => cells[column] ?? ""),
    ...(isClean ? [] : [note]),
    value,
  ];
  const rounding = places === undefined ? "" : ` (data rounded to ${counted(places, "decimal")})`;
  const lines = [line(layout.header ? layout.given : layout.names, "note", formula + rounding)];
  const parts = ["\ufeff"];
  const flush = () => {
    const rows = lines.splice(0).map((cells) => cells.map((cell) => guarded(cell, delimiter)));
    if (rows.length > 0) parts.push(Papa.unparse(rows, { delimiter }), "\r\n");
  };
  eachResult(finished, (result, typed) => {
    const { note, value } = result();
    const said = isClean ? "" : noteOn(finished, typed, note);
    lines.push(line(typed, said, hasCommas ? value.replace(".", ",") : value));
    if (lines.length === ROWS_AT_ONCE) flush();
    return true;
  });
  flush();
  return parts.join("");
}
