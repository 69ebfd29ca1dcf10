// Sets the results beside the rows they came from.
import { nth } from "../../../core/helpers/lists.ts";
import { EXACT, FAILED, type Outcome, WRAPPED, WRONG } from "../compute.ts";
import { decimal } from "../decimals.ts";
import type { Numbers } from "./columns.ts";
import { isData, type TableLayout } from "./layout.ts";
import { eachRow } from "./rows.ts";

export const PAGE_ROWS = 500;

export interface Finished {
  text: string;
  layout: TableLayout;
  used: number[];
  numbers: Numbers;
  outcome: Outcome;
}

export interface Result {
  row: number;
  /** The row's cells. Those that the function used are shown as they were understood. */
  cells: string[];
  /** Empty unless it is known to be the true value. */
  value: string;
  note: string;
}

/** `visit` is also given the row's cells as the file has them. */
export function eachResult(
  finished: Finished,
  visit: (result: () => Result, typed: string[]) => boolean,
): void {
  const { text, layout, used, numbers, outcome } = finished;
  const { places, run } = outcome.computed;
  let at = 0;
  eachRow(text, layout, (found) => {
    if (!isData(found, layout)) return true;
    const { number: row, cells: typed } = found;
    const position = numbers.rows[at] === row ? ++at : 0;
    const result = () => {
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
    };
    return visit(result, typed);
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
