// The user's table with the results beside it. Her own cells come back as she gave them.
import Papa from "papaparse";
import { guarded } from "../../../core/helpers/csv.ts";
import { counted, listed } from "../../../core/helpers/words.ts";
import { EXACT } from "../compute.ts";
import { isNumber } from "./numbers.ts";
import type { TableOptions } from "./options.ts";
import { eachResult, type Finished } from "./results.ts";

const ROWS_AT_ONCE = 8192;

/** A spreadsheet runs neither a signed number nor a lone dash. */
const isSigned = (cell: string) => /^[-+＋－]/.test(cell) && (/^.$/.test(cell) || isNumber(cell));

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
    const rows = lines
      .splice(0)
      .map((cells) => cells.map((cell) => guarded(cell, delimiter, isSigned(cell))));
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
