// Numbers arrive in the digits and signs of the writer's keyboard. Every reader of numbers starts here.

const DIGIT = /\p{Nd}/u;
const INVISIBLE = /[\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;
/** Hyphens, dashes, the minus sign, and the long vowel mark that a Japanese keyboard's minus key types. */
const MINUS = /[\u2010-\u2015\u2212\ufe63\u30fc\uff70]/g;
const FULL_WIDTH = /[\uff01-\uff5e\u3000]/g;
/** The Arabic decimal, thousands and percent signs, and the Arabic and Chinese comma and full stop. */
const MARKS: Record<string, string> = {
  "\u066b": ".",
  "\u066c": "'",
  "\u066a": "%",
  "\u060c": ",",
  "\u3001": ",",
  "\u3002": ".",
};

/** Unicode keeps each script's digits in a run from 0 to 9, and some runs follow one another. */
function valueOfDigit(digit: string): number {
  const point = digit.codePointAt(0) ?? 0;
  let first = point;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return (point - first) % 10;
}

/**
 * The text with ASCII digits, signs and punctuation in place of any other script's: "－１٢" gives "-12".
 * Superscripts stay as they are, since 5² is not 52.
 */
export function asciiNumerals(text: string): string {
  if (/^[\0-\x7f]*$/.test(text)) return text;
  return text
    .replace(INVISIBLE, "")
    .replace(FULL_WIDTH, (wide) => wide.normalize("NFKC"))
    .replace(MINUS, "-")
    .replace(/\p{Nd}/gu, (digit) => String(valueOfDigit(digit)))
    .replace(/[^\0-\x7f]/g, (mark) => MARKS[mark] ?? mark);
}

/**
 * The number in a box: "１２", "−1", "#5", "4,096", or "12.0" as a spreadsheet writes it. A comma is a
 * decimal mark unless it groups thousands, as the page's own do. "1e3" and "0x10" are no numbers.
 */
export function typedNumber(text: string): number | undefined {
  const bare = asciiNumerals(text)
    .replace(/^\s*#?\s*([-+]?)\s*/, "$1")
    .trimEnd();
  const isGrouped = /^[-+]?[1-9]\d{0,2}(,\d{3})+$/.test(bare);
  const plain = isGrouped ? bare.replaceAll(",", "") : bare.replace(",", ".");
  // Adding 0 turns −0 into 0.
  const number = /^[-+]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) + 0 : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** A typed number that is whole and not negative. */
export function wholeNumber(text: string): number | undefined {
  const number = typedNumber(text) ?? -1;
  return Number.isInteger(number) && number >= 0 ? number : undefined;
}

/** An answer as people write one: "−3", "E = 4", "P2", "GF(27)", "3^3" or "5 (mod 7)". */
export function answerNumber(text: string): number | undefined {
  const bare = asciiNumerals(text).replace(/^.*[=≡]|\(?mod.*$/gi, "");
  const form = /^(?:GF|P|server)?\s*\(?([^()^]+)(?:\^\s*(\d))?\)?\.?$/i;
  const [, digits = "", power = 1] = form.exec(bare.trim()) ?? [];
  const base = typedNumber(digits) ?? Number.NaN;
  const number = Math.sign(base) * Math.abs(base) ** Number(power);
  return Math.abs(base) < 1e9 && Number.isSafeInteger(number) ? number : undefined;
}
