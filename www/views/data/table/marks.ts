// Whether 1.250 is a decimal or has a thousands separator, when its own column does not show.
import type { Reading } from "./layout.ts";
import { markShown, readings } from "./numbers.ts";
import type { DecimalMark, Delimiter } from "./options.ts";

/**
 * The decimal mark that usually goes with a separator: points with commas, commas with semicolons.
 */
const CUSTOM: Partial<Record<Delimiter, DecimalMark>> = { ",": ".", ";": "," };
/** Names over things like 1.2 and 24.12 that are no decimals. */
const NO_QUANTITY =
  /(^|[\W_])(nr|no|id|pos|position|item|code|version|ver|release|section|chapter|kapitel|dat[eu]m?|tag|tags|day|time|zeit|list|ids)([\W_]|$)/i;

/**
 * A negative number, one below 1, or one with three places is no date, version or section number.
 */
const SURELY_DECIMAL = /^[-−]|^0[.,]|[.,]\d{3}/;

/** The mark that the table's other quantities all prove, unless its separator speaks against it. */
export function usualMark(
  { layout, data }: Reading,
  used: number[],
  doubtful: string[],
): DecimalMark | undefined {
  const custom = CUSTOM[layout.delimiter];
  const proved = new Set<DecimalMark>();
  layout.names.forEach((name, column) => {
    if (!layout.numeric[column] || NO_QUANTITY.test(name)) return;
    for (const { cells } of data) {
      const cell = cells[column] ?? "";
      const hasSay = custom || used.includes(column) || SURELY_DECIMAL.test(cell);
      // "1." is an ordinal.
      const mark = hasSay && !cell.endsWith(".") && markShown(readings(cell));
      if (mark) proved.add(mark);
    }
  });
  const [only, other] = proved;
  if (only) return other || (custom && custom !== only) ? undefined : only;
  // A quoted 1,234 between commas is still in doubt.
  return custom === "." && doubtful.every((cell) => !cell.includes(",")) ? "." : undefined;
}
