// One way to read a table: its separator, its header, and the name of each column.
import type { Heading } from "./header.ts";
import { type Naming, namesOf, namingsOf } from "./naming.ts";
import type { Dialect, Row } from "./rows.ts";
import { bodyOf, count, isComment, type Sampled } from "./survey.ts";

export interface TableLayout extends Dialect {
  /** The row with the names, or 0. */
  header: number;
  slip?: Naming["slip"];
  /** The first row of data. */
  start: number;
  names: string[];
  /** The header's own words, which may be blank or repeated. */
  given: string[];
  /** For each column, whether it is mostly numbers. */
  numeric: boolean[];
  /** The cells that a row usually has, and the fewest that leave no column out. */
  width: number;
  full: number;
  /** The first rows above the data, and of it. */
  above: Row[];
  preview: Row[];
}

export interface Reading {
  layout: TableLayout;
  /** Its first rows of data. */
  data: Sampled[];
  doubt: number;
}

export function isData(row: Row, layout: TableLayout): boolean {
  return row.number >= layout.start && !isComment(row, layout);
}

export function readingsUnder(heading: Heading, rows: Sampled[], dialect: Dialect): Reading[] {
  const { row, start } = heading;
  const data = rows.filter(({ number, lead }) => number >= start && lead !== "comment");
  const fitting = count(data, ({ width }) => width === row?.width);
  const body = bodyOf(data, 2 * fitting >= data.length ? row?.width : undefined);
  const longest = body.numeric.length;
  const namings: Naming[] = row ? namingsOf(row, data, body, dialect) : [{ cells: [], doubt: 0 }];
  return namings.map(({ cells, slip, doubt }) => {
    const names = namesOf(cells, Math.max(cells.length, body.filled));
    const layout: TableLayout = {
      ...dialect,
      header: row?.number ?? 0,
      slip,
      start,
      names,
      given: cells,
      numeric: names.map((_, column) => body.numeric[column] ?? false),
      width: body.width,
      full: Math.min(names.length, longest),
      above: rows.filter(({ number }) => number < start).slice(-20),
      preview: [],
    };
    layout.preview = rows.filter((each) => isData(each, layout)).slice(0, 20);
    return { layout, data, doubt: heading.doubt + doubt };
  });
}
