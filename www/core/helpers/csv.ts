// Keeps a spreadsheet from running the text in a CSV file as a formula.

/** One of these marks inside a cell, where a formula follows it. A plain negative number is none. */
const beforeFormula = (marks: string) =>
  new RegExp(String.raw`[${marks}\t\n]["\s]*(?=[=+@]|-(?![\d.]+(?:$|[\s;,])))`, "g");
const [AFTER_SEMICOLON, AFTER_EITHER] = [beforeFormula(";"), beforeFormula(";,")];

/** Puts an apostrophe before what a spreadsheet would run. `isNumber` spares a cell's own sign. */
export function guarded(cell: string, delimiter: string, isNumber = false): string {
  const whole = !isNumber && /^[=+\-@\t\r＝＋－＠]/.test(cell) ? `'${cell}` : cell;
  // A spreadsheet that expects another separator would start a new cell after one, even in quotes.
  return whole.replace(delimiter === "," ? AFTER_SEMICOLON : AFTER_EITHER, "$&'");
}

/** A row for a file with commas, in which only the texts need a guard. */
export const guardedRow = (cells: unknown[]): unknown[] =>
  cells.map((cell) => (typeof cell === "string" ? guarded(cell, ",") : cell));
