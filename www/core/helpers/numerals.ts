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
