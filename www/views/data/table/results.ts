// Sets the results beside the rows they came from, for the screen or for a spreadsheet.
import Papa from "papaparse";
import { nth } from "../../../core/helpers/lists.ts";
import { EXACT, FAILED, type Outcome, WRAPPED, WRONG } from "../compute.ts";
import { decimal } from "../decimals.ts";
import type { Numbers } from "./columns.ts";
import { isData, type Layout } from "./layout.ts";
import { eachRow } from "./rows.ts";

export const PAGE_ROWS = 500;

/** A spreadsheet would run these as formulas. A plain negative number is safe, and must stay one. */
const FORMULA = /^(?!-\d+(\.\d+)?$)[=+\-@\t\r＝＋－＠]/;

interface Finished {
  text: string;
  layout: Layout;
  used: number[];
  numbers: Numbers;
  outcome: Outcome;
}

export interface Result {
  row: number;
  /** Those that were used, as they were understood. */
  cells: string[];
  /** Empty unless it is known to be the true value. */
  value: string;
  note: string;
}

function eachResult(finished: Finished, visit: (result: () => Result) => boolean): void {
  const { text, layout, used, numbers, outcome } = finished;
  const { places, run } = outcome.computed;
  let at = 0;
  eachRow(text, layout, (found) => {
    if (!isData(found, layout)) return true;
    const { number: row, cells: typed } = found;
    const position = numbers.rows[at] === row ? ++at : 0;
    return visit(() => {
      const cells = layout.names.map((_, column) => typed[column] ?? "");
      if (position === 0) return { row, cells, value: "", note: "left out" };
      numbers.columns.forEach(({ values, places }, i) => {
        cells[nth(used, i + 1)] = decimal(nth(values, position), places);
      });
      const [whole, mark] = [nth(outcome.values, position), nth(outcome.marks, position)];
      const notes: Record<number, () => string> = {
        [FAILED]: () => "not decoded",
        [WRONG]: () => `wrong: decoded as ${decimal(whole, places)}`,
        [WRAPPED]: () => `too large: may wrap around GF(${run.field.q})`,
      };
      const value = mark === EXACT ? decimal(whole, places) : "";
      return { row, cells, value, note: notes[mark]?.() ?? "" };
    });
  });
}

/** Pages count from 1. */
export function pageOf(finished: Finished, page: number): Result[] {
  const results: Result[] = [];
  let skipped = 0;
  eachResult(
    finished,
    (result) => skipped++ < (page - 1) * PAGE_ROWS || results.push(result()) < PAGE_ROWS,
  );
  return results;
}

/** Commas and decimal points, with the mark that tells Excel it is UTF-8. The value comes last. */
export function csvOf(finished: Finished, formula: string): string {
  const { layout, numbers, outcome } = finished;
  const isClean = outcome.computed.marked[EXACT] === numbers.rows.length && numbers.gaps === 0;
  const line = (cells: string[], note: string, value: string) => [
    ...cells,
    ...(isClean ? [] : [note]),
    value,
  ];
  const [parts, lines] = [["\ufeff"], [line(layout.names, "note", formula)]];
  const flush = () => {
    // A spreadsheet that expects semicolons would start a new cell after one, even inside quotes.
    const guarded = lines
      .splice(0)
      .map((cells) => cells.map((cell) => cell.replace(/([;\t\n]["\s]*)(?=[=+\-@])/g, "$1'")));
    if (guarded.length > 0) parts.push(Papa.unparse(guarded, { escapeFormulae: FORMULA }), "\r\n");
  };
  eachResult(finished, (result) => {
    const { cells, note, value } = result();
    if (lines.push(line(cells, note, value)) === 8192) flush();
    return true;
  });
  flush();
  return parts.join("");
}
