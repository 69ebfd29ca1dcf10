// Numbers as spreadsheets and people write them.
import { asciiNumerals } from "../../../core/helpers/numerals.ts";
import { shifted } from "../decimals.ts";
import type { DecimalMark } from "./options.ts";

const PLAIN = /^-?\d+$/;
/** Decimals that cannot be thousands. Most cells are one of these two, so they are tried first. */
const SIMPLE = /^(-?\d+)([.,])(?!\d{3}$)(\d*[1-9])$/;
const WRAPPED = /^(?:=?"(.*)"|'(.*))$/;
const SIGNED =
  /^(\()?([-+]?)\s*\p{Sc}?\s*(-?)([\d.,'’\s]*[\d.])(?:e([-+]?\d{1,3}))?\s*(%|\p{Sc})?(-?)(\))?$/iu;

/** Groups of three, or the Indian twos before a three, all parted in the same way. */
const pattern = (mark: string, other: string) =>
  new RegExp(
    `^(\\d*|[1-9]\\d{0,2}([${other}'’\\s])(?:(?:\\d{3}\\2)*|(?:\\d{2}\\2)+)\\d{3})(?:[${mark}](\\d*))?$`,
  );
const PATTERNS = { ".": pattern(".", ","), ",": pattern(",", ".") };

const MISSING = /^(|[-–—?.]+|#.*|n\/?a|nan|null|none|nil|missing|unknown)$/i;
export const isMissing = (cell: string): boolean => MISSING.test(cell.trim());

/** A cell as plain digits, such as "-1234.5", under each decimal mark that makes sense of it. */
export function readings(cell: string): Partial<Record<DecimalMark, string>> {
  if (PLAIN.test(cell)) return { ".": cell, ",": cell };
  const simple = cell.match(SIMPLE);
  if (simple) {
    const digits = `${simple[1]}.${simple[3]}`;
    return simple[2] === "." ? { ".": digits } : { ",": digits };
  }
  const bare = asciiNumerals(cell).trim();
  const parts = bare.length < 80 && bare.replace(WRAPPED, "$1$2").normalize("NFKC").match(SIGNED);
  // Normalising would turn 5² into 52, and a tab parts no thousands.
  if (!parts || /[\p{No}\t]/u.test(bare)) return {};
  const [, open, first, second, body = "", exponent, unit, last, close] = parts;
  const signs = [open, first, second, last].filter(Boolean);
  if (signs.length > 1 || !open !== !close || !/\d/.test(body)) return {};
  const shift = Number(exponent ?? 0) - (unit === "%" ? 2 : 0);
  const under = (mark: DecimalMark) => {
    const [all, whole = "", , fraction = ""] = body.match(PATTERNS[mark]) ?? [];
    // Nobody groups thousands before an exponent.
    if (exponent && /\D/.test(whole)) return undefined;
    const sign = signs[0] && signs[0] !== "+" ? "-" : "";
    return all && sign + shifted(whole.replace(/\D/g, ""), fraction, shift);
  };
  return { ".": under("."), ",": under(",") };
}

export function isNumber(cell: string): boolean {
  const read = readings(cell);
  return Boolean(read["."] ?? read[","]);
}

/** The mark that a cell proves to be the decimal one, by making no sense with the other. */
export const markShown = (read: ReturnType<typeof readings>): DecimalMark | undefined =>
  read["."] ? (read[","] ? undefined : ".") : read[","] ? "," : undefined;

/** Halves go away from zero, as in a spreadsheet. */
export function rounded(digits: string, places: number): string {
  const [whole = "", fraction = ""] = digits.replace("-", "").split(".");
  if (fraction.length <= places) return digits;
  const kept =
    BigInt(whole + fraction.slice(0, places)) + (fraction.charAt(places) >= "5" ? 1n : 0n);
  return (digits.startsWith("-") ? "-" : "") + shifted(String(kept), "", -places);
}
