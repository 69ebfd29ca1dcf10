// Walks through a table's text a row at a time, so that its cells are never all in memory.
import Papa from "papaparse";
import { grouped } from "../../../core/helpers/words.ts";
import { refuse } from "../refusal.ts";
import type { Delimiter } from "./options.ts";

export interface Row {
  /** As a spreadsheet counts, blank rows included. */
  number: number;
  /** Trimmed, and without the empty ones at the end. */
  cells: string[];
}

export interface Dialect {
  delimiter: Delimiter;
  /** Quotation marks are characters like any other. */
  literal?: boolean;
}

/** Visits each row that is not blank, until `visit` returns false. */
export function eachRow(
  text: string,
  { delimiter, literal }: Dialect,
  visit: (row: Row, done: number) => boolean | undefined,
  forgiving = false,
): void {
  let number = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    fastMode: false,
    quoteChar: literal ? "\uffff" : '"',
    step({ data, errors, meta }, parser) {
      number++;
      if (errors.length > 0 && !forgiving) {
        throw refuse(
          `Row ${grouped(number)} has a quotation mark that is not closed properly. Correct it in the file, or ignore quotes.`,
          { remedies: [["Read quotes as ordinary text", { literal: true }]] },
        );
      }
      const cells = (delimiter === " " ? data.filter(Boolean) : data).map((cell) => cell.trim());
      while (cells.at(-1) === "") cells.pop();
      if (cells.length > 0 && visit({ number, cells }, meta.cursor / text.length) === false)
        parser.abort();
    },
  });
}

/** The first rows, to work the layout out from. */
export function firstRows(text: string, dialect: Dialect): Row[] {
  const rows: Row[] = [];
  eachRow(text.slice(0, 2 ** 20), dialect, (row) => rows.push(row) < 300, true);
  return rows;
}
