// Parts a paste into rows and columns, in each way that it could be meant.
import Papa from "papaparse";
import { span } from "../../../core/helpers/lists.ts";
import { asciiNumerals } from "../../../core/helpers/numerals.ts";
import { isAnswer, isSilence } from "../silence.ts";
import { CARD_WORD, cardIn, GROUP_WORD, hasTime, messageIn, pairIn } from "./message.ts";

const SEPARATORS = ["\t", ";", ",", "|"];
/** No card, answer or column's name is longer, and a longer cell would only slow the patterns. */
const LONGEST_CELL = 200;
const MOST_COLUMNS = 100;
/** The rows at the top among which a header is sought. */
const HEADER_WITHIN = 50;

export interface PastedRow {
  /** Where it starts in the paste, from 1. */
  line: number;
  text: string;
  cells: string[];
  /** It names the columns or a sender, so nothing is lost by leaving it out. */
  isHeading?: boolean;
}

export interface Sheet {
  /** From the header. A column without a name has "". */
  names: string[];
  rows: PastedRow[];
  /** Its rows have times, so they are in the order of arrival, and not in that of the cards. */
  isTimed: boolean;
}

const isValue = (cell: string) => isAnswer(cell) || Boolean(pairIn(cell)?.[1]);
/** Without the spaces around it, or the "!" or emoji after a number. */
const clipped = (cell: string) =>
  cell
    .trim()
    .slice(0, LONGEST_CELL)
    .replace(/(?<=\d)[\s!?\p{Extended_Pictographic}]+$/u, "");

/** Turns a paste of one or two long rows into columns, since that is how its answers are meant. */
function upright(lines: string[]): string[] {
  if (lines.length > 2 || hasTime(lines.join())) return lines;
  const parted = lines.map((line) => line.split(/^[-\d ]+$/.test(line) ? / +/ : /[\t;,]/));
  const [first = [], second] = parted;
  const isAcross = (cells: string[]) =>
    cells.length > (second ? 3 : 2) &&
    cells.slice(1).every((cell) => isValue(cell) || isSilence(cell));
  if (!parted.every(isAcross)) return lines;
  return first.map((cell, i) => (second ? `${cell}\t${second[i] ?? ""}` : cell));
}

function rowsPartedBy(text: string, delimiter: string): PastedRow[] {
  const rows: PastedRow[] = [];
  let [start, line] = [0, 1];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step({ data, meta }) {
      const own = text.slice(start, meta.cursor);
      rows.push({ line, text: own.trimEnd(), cells: data.map(clipped) });
      [start, line] = [meta.cursor, line + own.split("\n").length - 1];
    },
  });
  return rows;
}

const messageRows = (lines: string[]): PastedRow[] =>
  lines.map((text, i) => {
    const message = messageIn(text.slice(0, 2 * LONGEST_CELL).replace(/^\s*"(.*)"\s*$/, "$1"));
    return {
      line: i + 1,
      text,
      cells: [clipped(message)],
      isHeading: !message && !isSilence(text),
    };
  });

/** A poll's report has titles and totals above its names, which are its fullest row of words. */
function headerOf(rows: PastedRow[], isTimed: boolean): PastedRow | undefined {
  const filled = ({ cells }: PastedRow) => cells.filter(Boolean).length;
  const top = rows.slice(0, HEADER_WITHIN);
  const hasValue = ({ cells }: PastedRow) => cells.some(isValue);
  const isNames = (row: PastedRow, at: number) =>
    filled(row) > 1 &&
    // Canvas puts each question's marks among the names, but its rows of data all have times.
    (!hasValue(row) || (isTimed && at === 0 && filled(row) > 4)) &&
    !hasTime(row.text) &&
    // Rows with numbers above it are totals, and narrower. Otherwise it is a remark among the answers.
    top.slice(0, at).every((above) => !hasValue(above) || filled(above) < filled(row)) &&
    top.slice(at + 1).some((below) => hasValue(below) && below.cells.length >= filled(row));
  const named = top.filter(isNames);
  return named.findLast((row) => named.every((other) => filled(other) <= filled(row)));
}

function withHeader(rows: PastedRow[], isTimed: boolean): Sheet {
  const header = headerOf(rows, isTimed);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return {
    names: span(0, Math.min(width, MOST_COLUMNS) - 1).map((column) => header?.cells[column] ?? ""),
    rows: rows.map((row) =>
      header && row.line <= header.line ? { ...row, isHeading: true } : row,
    ),
    isTimed,
  };
}

/** A column whose cells hold a card and its answer together becomes two. */
function withPairsSplit(sheet: Sheet): Sheet {
  const isPaired = sheet.names.map((_, column) => {
    const cells = sheet.rows.flatMap(({ cells, isHeading }) =>
      isHeading ? [] : (cells[column] ?? ""),
    );
    const pairs = cells.filter((cell) => isAnswer(pairIn(cell)?.[1] ?? "")).length;
    return pairs > 0 && pairs >= cells.filter((cell) => isAnswer(cell) && !pairIn(cell)).length;
  });
  const names = sheet.names.flatMap((name, column) =>
    isPaired[column]
      ? ["Card", "Answer"].map((part) => (name ? `${part} in “${name}”` : part))
      : name,
  );
  const split = (cells: string[]) =>
    sheet.names.flatMap((_, column) => {
      const cell = cells[column] ?? "";
      return isPaired[column] ? (pairIn(cell) ?? ["", cell]) : cell;
    });
  return { ...sheet, names, rows: sheet.rows.map((row) => ({ ...row, cells: split(row.cells) })) };
}

/** Some polls give each question a row of its own: a name, the question, and then the reply. */
function byRespondent(sheet: Sheet): Sheet | undefined {
  const body = sheet.rows.filter(({ isHeading, text }) => !isHeading && text.trim());
  const distinct = (column: number) => [...new Set(body.map(({ cells }) => cells[column] ?? ""))];
  const isWords = (cell: string) => /\p{L}/u.test(cell) && !isValue(cell) && !hasTime(cell);
  const asked = span(0, sheet.names.length - 1).find((column) => {
    const questions = distinct(column);
    const isQuestion = (cell: string) => isWords(cell) && cardIn(cell) === undefined;
    return (
      questions.length === 2 &&
      questions.every(isQuestion) &&
      [CARD_WORD, GROUP_WORD].some((word) => word.test(questions.join())) &&
      distinct(column + 1).some(isAnswer)
    );
  });
  if (asked === undefined) return undefined;
  const naming = span(0, asked - 1).filter((column) => distinct(column).some(isWords));
  if (naming.length === 0) return undefined;
  const [names, joined] = [distinct(asked), new Map<string, PastedRow>()];
  for (const { line, text, cells } of body) {
    const person = JSON.stringify(naming.map((column) => cells[column]));
    const row = joined.get(person) ?? { line, text, cells: ["", ""] };
    row.cells[names.indexOf(cells[asked] ?? "")] = cells[asked + 1] ?? "";
    joined.set(person, row);
  }
  const headings = sheet.rows.filter(({ isHeading }) => isHeading);
  return { ...sheet, names, rows: [...headings, ...joined.values()] };
}

/** Parted by each separator that it has, and as a chat with a message on each line. The likelier first. */
export function sheetsOf(pasted: string): Sheet[] {
  const whole = asciiNumerals(pasted).replace(/(\r\n?|\n)$/, "");
  const lines = upright(whole.split(/\r\n?|\n/));
  const text = lines.join("\n");
  const isTimed = lines.some((line) => hasTime(line.slice(0, 10 * LONGEST_CELL)));
  const parted = SEPARATORS.filter((separator) => text.includes(separator)).map((separator) => {
    const sheet = withHeader(rowsPartedBy(text, separator), isTimed);
    return byRespondent(sheet) ?? sheet;
  });
  const isNamed = ({ names }: Sheet) => names.some(Boolean);
  const chat = { names: [""], rows: messageRows(lines), isTimed };
  // Without a header, a comma may as well be inside a message.
  const all = [...parted.filter(isNamed), chat, ...parted.filter((sheet) => !isNamed(sheet))];
  return all.map(withPairsSplit);
}
