// Works out how a table is laid out, from its first rows.
import { span } from "../../../core/helpers/lists.ts";
import { isMissing, isNumber, markShown, readings } from "./numbers.ts";
import { DELIMITERS, type Delimiter, type Mark, type Options } from "./options.ts";
import { type Dialect, firstRows, type Row } from "./rows.ts";

export interface Layout extends Dialect {
  /** The row with the names, or 0. */
  header: number;
  /** Rows that could be the header, the likeliest first. */
  headers: number[];
  /** The first row of data. */
  start: number;
  names: string[];
  /** For each column, whether it is mostly numbers. */
  numeric: boolean[];
  /** The decimal marks that its numbers prove. */
  marks: Mark[];
  /** The first rows above the data, and of it. */
  above: Row[];
  preview: Row[];
}

const count = <T>(list: readonly T[], test: (entry: T) => unknown) => list.filter(test).length;
const isWord = (cell = "") => !isMissing(cell) && !isNumber(cell);

/** The right delimiter leaves the most digits in cells that are numbers. A tie goes to the earlier. */
function delimiterOf(text: string, literal?: boolean): Delimiter {
  const declared = text.match(/^"?sep=([\t;,|])/i)?.[1];
  if (declared) return declared as Delimiter;
  const tried = (Object.keys(DELIMITERS) as Delimiter[]).map((delimiter) => {
    const rows = firstRows(text, { delimiter, literal });
    const digits = rows
      .flatMap(({ cells }) => cells.filter(isNumber))
      .join("")
      .replace(/\D/g, "");
    const parted = count(rows, ({ cells }) => cells.length > 1);
    return { delimiter, rows, parted, digits: digits.length };
  });
  const [spaces, whole] = tried.slice(-2);
  const best = tried
    .slice(0, -2)
    .filter(
      ({ parted, rows, digits }) =>
        parted > (rows.length < 4 ? 0 : 1) || digits > (whole?.digits ?? 0),
    )
    .toSorted((a, b) => b.digits - a.digits || (a.digits ? 0 : b.parted - a.parted))[0];
  if (!best) return spaces?.digits && !whole?.digits ? " " : "\0";
  // "72,5" under a lone name, or beside a plain "80", is one number and not two.
  const numbers = best.rows.filter(({ cells }) => cells.some(isNumber));
  const named = best.rows.some(({ cells }) => cells.length > 1 && cells.every(isWord));
  const isRagged =
    best.rows[0]?.cells.length === 1 || numbers.some(({ cells }) => cells.length === 1);
  const isOne = best.delimiter === "," && !named && isRagged && (whole?.digits ?? 0) >= best.digits;
  return isOne || (best.digits === 0 && whole?.digits) ? "\0" : best.delimiter;
}

function numericColumns(rows: Row[]): boolean[] {
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  return span(0, width - 1).map((column) => {
    const cells = rows.map((row) => row.cells[column] ?? "");
    return count(cells, isNumber) >= Math.max(1, count(cells, isWord));
  });
}

/** The header has words where the rows below have numbers; a title has fewer, and ends sooner. */
function headersIn(rows: Row[]): { headers: number[]; start: number } {
  const numeric = numericColumns(rows.slice(Math.min(10, Math.floor(rows.length / 2))));
  const columns = [...numeric.keys()].filter((column) => numeric[column]);
  const among = (row: Row, test: (cell: string) => boolean) =>
    count(columns, (column) => test(row.cells[column] ?? ""));
  const isWide = ({ cells }: Row) => cells.length > (columns.at(-1) ?? 0);
  const isData = (row: Row) => among(row, isNumber) > 0 && !among(row, isWord) && isWide(row);
  const first = rows.findIndex(isData);
  const above = rows.slice(0, first < 0 ? 1 : first);
  const words = ({ cells }: Row) => count(cells, isWord);
  const named = above.filter(
    (row) => (among(row, isWord) > 0 || columns.length === 0) && (isWide(row) || words(row) > 1),
  );
  const headers = named.toSorted((a, b) => words(b) - words(a) || b.number - a.number);
  const start = rows.find(
    (row) => row.cells.some(isNumber) && (isWide(row) || among(row, isNumber)),
  );
  return { headers: headers.map(({ number }) => number), start: start?.number ?? 1 };
}

/** A column with no name is called by its place, and a repeated name gets a number. */
function namesOf(cells: string[], width: number): string[] {
  const taken = new Set<string>();
  return span(1, width).map((place) => {
    const wanted = cells[place - 1]?.replace(/\s+/g, " ") || `x${place}`;
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted}_${copy}`;
    taken.add(name);
    return name;
  });
}

export function layoutOf(text: string, options: Options): Layout {
  const { literal, delimiter = delimiterOf(text, literal) } = options;
  const rows = firstRows(text, { delimiter, literal });
  const found = headersIn(rows);
  const header = options.header ?? found.headers[0] ?? 0;
  const start = header ? header + 1 : found.start;
  const data = rows.filter(({ number }) => number >= start);
  const heads = rows.find(({ number }) => number === header)?.cells ?? [];

  // The usual width, so that one row with a stray delimiter stands out.
  const widths = data.map(({ cells }) => cells.length).toSorted((a, b) => a - b);
  const usual = widths[Math.floor(widths.length / 2)] ?? 0;
  const names = namesOf(heads, Math.max(heads.length, usual));
  const numeric = numericColumns(data).slice(0, names.length);
  const shown = data.flatMap(({ cells }) =>
    cells.flatMap((cell, column) => (numeric[column] && markShown(readings(cell))) || []),
  );
  return {
    ...{ delimiter, literal, header, headers: found.headers, start, names, numeric },
    marks: [...new Set(shown)],
    above: rows.filter(({ number }) => number < start).slice(-20),
    preview: data.slice(0, 20),
  };
}
