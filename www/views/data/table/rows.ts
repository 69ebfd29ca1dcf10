// Walks through a table's text a row at a time, so that its cells are never all in memory.
import Papa from "papaparse";
import { grouped } from "../../../core/helpers/words.ts";
import { refuse } from "../refusal.ts";
import type { Delimiter } from "./options.ts";
import { cellsOf, type Range, wordsOf } from "./words.ts";

export interface Row {
  /** The row's number as a spreadsheet counts, with blank rows included. */
  number: number;
  /** The cells, trimmed, and without the empty ones at the end. */
  cells: string[];
  /** The number of cells, counting the empty ones at the end. */
  width: number;
  /** What its line starts with. */
  lead?: "comment" | "quote";
}

export interface Dialect {
  delimiter: Delimiter;
  /** Quotation marks are characters like any other. */
  literal?: boolean;
  /** Every row starts with a bar, as in Markdown. */
  framed?: boolean;
  /** Where aligned columns stand. */
  ranges?: Range[];
}

/** Told each row and the fraction read, until it returns false. */
type RowVisitor = (row: Row, done: number) => boolean | undefined;
type Found = (line: string, cells: string[], done: number) => boolean;

/**
 * A spreadsheet's #N/A and #DIV/0! are cells, and so is a label such as "# of visits". Psql and pandas
 * count their rows below them.
 */
const COMMENT = /^\s*(?:#(?![A-Z/0]+[!?]|N\/A| of )|\/\/|(?=[([]\d+ rows?\b))/;
/** Only between spaces: elsewhere it may start a name, as in "% fat". */
const LONE_SIGN = /^\s*(?:[#%]+|\/\/|[!;])(?!\S| of )/;
const RULE = /^(?=.*(?:--[-|+]|===|[─━═]|\|-+\||:-|-:))[-=+:|,;\s─-╿]+$/;

/** What a chat or Markdown puts around a table. */
const FENCE = /^\s*(```|~~~)+[\w-]*\s*$/;

export const isSpaced = ({ delimiter }: Dialect) => delimiter === " " || delimiter === "aligned";

/** A line's words. A comment sign that stands alone is blanked, so that they keep their places. */
export function spacedLine(line: string, literal?: boolean) {
  const bare = line.replace(LONE_SIGN, (sign) => sign.replace(/\S/g, " "));
  const isComment = bare !== line || COMMENT.test(line) || /^%(?! of )/.test(line);
  return { words: wordsOf(bare, literal), isComment };
}

export const isRule = (line: string): boolean => RULE.test(line) || FENCE.test(line);

function eachSpaced(text: string, { literal, ranges }: Dialect, found: Found): void {
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf("\n", start) + 1 || text.length + 1;
    const line = text.slice(start, end - 1);
    const { words, isComment } = spacedLine(line, literal);
    if (!found(isComment ? "#" : line, cellsOf(words, ranges), end / text.length)) return;
    start = end;
  }
}

/** The parser knows a quotation mark only straight after the separator. */
function withTightQuotes(text: string, delimiter: string): string {
  const before = `(^|[${delimiter}])`;
  if (!new RegExp(`${before} +"`, "m").test(text)) return text;
  return text.replace(new RegExp(`${before} *("[^"]*(?:""[^"]*)*") *`, "gm"), "$1$2");
}

function eachParted(whole: string, dialect: Dialect, found: Found, unclosed: () => void): void {
  const { delimiter, literal, framed } = dialect;
  const text = literal ? whole : withTightQuotes(whole, delimiter);
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    fastMode: false,
    quoteChar: literal ? "\uffff" : '"',
    step({ data, errors, meta }, parser) {
      if (errors.length > 0) unclosed();
      const line = text.slice(start, meta.cursor);
      start = meta.cursor;
      const isFramed = framed && data.length > 1 && !data[0]?.trim();
      const unbolded = (cell: string) => cell.replace(/^\s*(\*\*|`)(.*)\1\s*$/, "$2");
      const cells = isFramed ? data.slice(1).map(unbolded) : data;
      if (!found(line, cells, start / text.length)) parser.abort();
    },
  });
}

/** Visits each row that is neither blank nor a ruled line. */
export function eachRow(
  text: string,
  dialect: Dialect,
  visit: RowVisitor,
  forgiving = false,
): void {
  let number = 0;
  const found: Found = (line, raw, done) => {
    number++;
    const cells = raw.map((cell) => cell.trim());
    while (cells.at(-1) === "") cells.pop();
    const isPlain = /^\w/.test(line);
    if (cells.length === 0 || (!isPlain && isRule(line))) return true;
    const row: Row = { number, cells, width: raw.length };
    if (!isPlain)
      row.lead = COMMENT.test(line) ? "comment" : /^ *"/.test(line) ? "quote" : undefined;
    return visit(row, done) !== false;
  };
  const unclosed = () => {
    if (forgiving) return;
    throw refuse(
      `Row ${grouped(number + 1)} has a quotation mark that is not closed properly. Correct it in the file, or ignore quotes.`,
      { remedies: [["Read quotes as ordinary text", { literal: true }]] },
    );
  };
  if (isSpaced(dialect)) eachSpaced(text, dialect, found);
  else eachParted(text, dialect, found, unclosed);
}
