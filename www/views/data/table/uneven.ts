// A row of another width than the rest may have its cells under the wrong names.
import { span } from "../../../core/helpers/lists.ts";
import { counted, grouped } from "../../../core/helpers/words.ts";
import { type Remedy, refuse } from "../refusal.ts";
import type { TableLayout } from "./layout.ts";
import type { TableOptions } from "./options.ts";
import type { Row } from "./rows.ts";
import { kindOf } from "./survey.ts";

export const SKIP: Remedy = ["Leave out such rows", { gaps: "skip" }];

/** Whether numbers fall under numbers and words under words, with `lacking` cells gone at `gap`. */
const suits = ({ cells }: Row, { numeric }: TableLayout, gap = 0, lacking = 0) =>
  cells.every((cell, i) => {
    const kind = kindOf(cell);
    return kind === "missing" || (kind === "number") === numeric[i < gap ? i : i + lacking];
  });

/** How a row is uneven, if that leaves a column up to `last` in doubt. */
export function unevenness(row: Row, layout: TableLayout, last: number, options: TableOptions) {
  if (row.cells.length > layout.names.length) return "long";
  // A separator too many at its end is harmless, unless rows may end in an empty cell.
  const endsEmpty = ({ cells }: Row) => cells.length < layout.names.length;
  const isWider = row.width > Math.max(layout.width, layout.names.length);
  if (isWider && layout.preview.some(endsEmpty)) return "long";
  const lacking = layout.full - row.width;
  if (lacking <= 0 || options.shortRows || last >= row.cells.length) return undefined;
  const couldSlip = span(0, last).some((gap) => suits(row, layout, gap, lacking));
  return couldSlip || !suits(row, layout) ? "short" : undefined;
}

export function unevenRow(how: "long" | "short", row: Row, { names }: TableLayout): Error {
  const has = `Row ${grouped(row.number)} has ${counted(row.width, "cell")}, but the table has ${counted(names.length, "column")}.`;
  return how === "long"
    ? refuse(`${has} A cell with the separator in it needs quotes.`, { remedies: [SKIP] })
    : refuse(`${has} Which are missing?`, {
        remedies: [["The last ones", { shortRows: true }], SKIP],
      });
}
