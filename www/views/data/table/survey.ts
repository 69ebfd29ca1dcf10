// What the first rows of a table have in them, under one way of parting them.
import { span } from "../../../core/helpers/lists.ts";
import { isMissing, isNumber } from "./numbers.ts";
import { type Dialect, eachRow, type Row } from "./rows.ts";

export const SAMPLE_ROWS = 300;
const SAMPLE_CHARACTERS = 2 ** 20;

export type CellKind = "number" | "word" | "missing";

export interface Sampled extends Row {
  kinds: CellKind[];
}

/** What rows of data have in common. */
export interface Body {
  /** The usual number of cells, and the same without columns that are empty to the end. */
  width: number;
  filled: number;
  /** For each column, whether it is mostly numbers. */
  numeric: boolean[];
}

export const count = <T>(list: readonly T[], test: (entry: T, at: number) => unknown): number =>
  list.filter(test).length;

export const kindOf = (cell: string): CellKind =>
  isNumber(cell) ? "number" : isMissing(cell) ? "missing" : "word";

export const countOf = ({ kinds }: Sampled, kind: CellKind): number =>
  count(kinds, (each) => each === kind);

/** The start of a table, in whole lines where it has any. */
export function startOf(text: string): string {
  if (text.length <= SAMPLE_CHARACTERS) return text;
  return text.slice(0, text.lastIndexOf("\n", SAMPLE_CHARACTERS) + 1 || SAMPLE_CHARACTERS);
}

/** Comments do not count against the sample, since some files start with hundreds. */
export function sampleOf(start: string, dialect: Dialect): Sampled[] {
  const rows: Sampled[] = [];
  let counted = 0;
  const add = (row: Row) => {
    rows.push({ ...row, kinds: row.cells.map(kindOf) });
    counted += row.lead === "comment" ? 0.1 : 1;
    return counted < SAMPLE_ROWS;
  };
  eachRow(start, dialect, add, true);
  // Where all rows of data would be comments, the sign starts a label such as #12.
  if (rows.some((row) => row.lead !== "comment" && countOf(row, "number") > 0)) return rows;
  return rows.map((row) => (/^#\S/.test(row.cells[0] ?? "") ? { ...row, lead: undefined } : row));
}

/** A row behind a comment sign is data only if the sign starts a label, as in #ff0000 or "# beds". */
export function isComment({ lead, cells, width }: Row, body: Omit<Body, "filled">): boolean {
  if (lead !== "comment") return false;
  const isFull = body.numeric.every((numeric, i) => !numeric || isNumber(cells[i] ?? ""));
  const hasLabel = !body.numeric[0] && (isFull ? /^#/ : /^#\S/).test(cells[0] ?? "");
  return !(hasLabel && width === body.width && cells.some(isNumber));
}

/** Numbers vote for their row's width, so that titles and notes have little say. */
function usualWidth(rows: Sampled[]): number {
  const votes = new Map<number, number>();
  for (const row of rows) {
    const vote = countOf(row, "number") ? 1 + Math.min(countOf(row, "number"), 4) / 8 : 0.3;
    votes.set(row.width, (votes.get(row.width) ?? 0) + vote);
  }
  return [...votes].toSorted((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

export function bodyOf(rows: Sampled[], width = usualWidth(rows)): Body {
  const longest = Math.max(0, ...rows.map(({ cells }) => cells.length));
  const numeric = span(0, longest - 1).map((column) => {
    const having = (kind: CellKind) => count(rows, ({ kinds }) => kinds[column] === kind);
    return having("number") >= Math.max(1, having("word"));
  });
  return { width, filled: Math.min(width, longest), numeric };
}

/** The body before it is known where it starts: titles and names are in the upper rows. */
export function likelyBody(rows: Sampled[]): Body {
  const plain = rows.filter(({ lead }) => lead !== "comment");
  const width = usualWidth(plain);
  const lower = plain.slice(Math.floor(plain.length / 2));
  const usual = plain.filter((row) => row.width === width && !countOf(row, "word"));
  return bodyOf([...new Set([...lower, ...usual])], width);
}
