// Tries every way of parting a table's rows, and weighs what speaks against each reading. Papa Parse
// can guess a separator, but it only counts cells. It takes decimal commas for separators, and it
// gives one guess where the user must be asked.
import { alignmentOf } from "./aligned.ts";
import { headingsOf } from "./header.ts";
import { type Reading, readingsUnder } from "./layout.ts";
import { DELIMITERS, type Delimiter, type TableOptions } from "./options.ts";
import { type Dialect, isRule } from "./rows.ts";
import { count, countOf, sampleOf, startOf } from "./survey.ts";

/** What speaks against a way of parting the rows. Half a point leaves two ways equally plausible. */
const DOUBT = {
  noNumbers: 20,
  /** A separator that is seldom there by chance parts the rows as well. */
  outranked: 4,
  /** Times the share of rows of another width, and of digits that end up in no number. */
  ragged: 4,
  lostDigits: 3,
  /** The part of that which counts under a header that fits: text may have digits in it. */
  despiteNames: 0.1,
  /** Between spaces, an empty cell leaves no trace but its row's width. */
  hiddenGap: 1,
  noHeader: 1.5,
  slip: 1.2,
  oneName: 0.6,
  flush: -0.6,
};

function dialectsOf(start: string, { literal, delimiter }: TableOptions) {
  const chosen = delimiter ?? start.match(/^"?sep=([\t;,|])/i)?.[1];
  return (Object.keys(DELIMITERS) as Delimiter[]).flatMap((delimiter) => {
    if (chosen && chosen !== delimiter) return [];
    const dialect: Dialect = { delimiter, literal };
    if (delimiter === "aligned") {
      const { ranges, isFlush } = alignmentOf(start, literal) ?? {};
      const doubt = isFlush ? DOUBT.flush : 0;
      return ranges || chosen ? [{ dialect: { ...dialect, ranges }, doubt }] : [];
    }
    if (delimiter === "|") {
      const barred = start.split("\n", 50).filter((line) => line.includes("|") && !isRule(line));
      dialect.framed = barred.every((line) => /^\s*\|/.test(line));
    }
    const occurs = delimiter === " " || delimiter === "\0" || start.includes(delimiter);
    return occurs || chosen ? [{ dialect, doubt: 0 }] : [];
  });
}

/** A way of parting the rows, judged by its likeliest reading. */
function weigh(readings: Reading[]) {
  const { layout, data } = readings[0] as Reading;
  // A row that is cut only between digits was cut at its decimal commas.
  const isTorn =
    layout.delimiter === "," &&
    !/\D\n|\n\D/.test(layout.names.join("\n")) &&
    /\d \d|\p{L} \d/u.test(layout.names.join());
  const isBare = isTorn || readings.some((each) => !each.layout.header && each.doubt === 0);
  const withNumbers = data.filter((row) => countOf(row, "number") > 0 || layout.width === 1);
  const ragged = count(withNumbers, ({ width }) => width !== layout.width);
  const numbers = data.flatMap(({ cells, kinds }) => cells.filter((_, i) => kinds[i] === "number"));
  const names = isBare
    ? DOUBT.noHeader
    : layout.slip
      ? DOUBT.slip
      : layout.names.length === 1
        ? DOUBT.oneName
        : 0;
  const rest =
    (layout.numeric.includes(true) ? 0 : DOUBT.noNumbers) +
    (DOUBT.ragged * ragged) / Math.max(1, withNumbers.length) +
    (ragged > 0 && layout.delimiter === " " ? DOUBT.hiddenGap : 0);
  const digits = numbers.join("").replace(/\D/g, "").length / Math.max(1, data.length);
  return { names, rest, digits, isParted: layout.width > 1 };
}

/** Every reading that the user's choices allow, the likeliest first. */
export function readingsOf(text: string, options: TableOptions): Reading[] {
  const start = startOf(text);
  const tried = dialectsOf(start, options).map(({ dialect, doubt }) => {
    const rows = sampleOf(start, dialect);
    const headings = headingsOf(rows, dialect, options.header);
    const readings = headings.flatMap((heading) => readingsUnder(heading, rows, dialect));
    return { dialect, doubt, readings, ...weigh(readings) };
  });
  // A separator that parts no rows reads them as no separator does.
  const distinct = tried.filter(({ isParted }, i) => isParted || i === tried.length - 1);
  const mostDigits = Math.max(1, ...distinct.map(({ digits }) => digits));
  const all = distinct.flatMap(({ dialect, doubt, readings, names, rest, digits }, rank) => {
    const isOutranked = distinct.slice(0, rank).some((other) => {
      const isRare = "\t;|".includes(other.dialect.delimiter);
      const isNamed = other.dialect.delimiter === "," && other.names === 0 && names === 0;
      const isInNames = readings[0]?.layout.names.join().includes(other.dialect.delimiter);
      // Tabs line words up too, whichever names they then stand under.
      const isAsNamed = other.names <= names || isInNames || dialect.delimiter === "aligned";
      return other.rest < 1 && isAsNamed && (isRare || isNamed);
    });
    const against =
      (isOutranked ? DOUBT.outranked : 0) +
      DOUBT.lostDigits * (1 - digits / mostDigits) * (names ? 1 : DOUBT.despiteNames);
    const shared = doubt + names + rest + against;
    return readings.map((reading) => ({ ...reading, doubt: reading.doubt + shared }));
  });
  const allowed = all.filter(({ layout: { slip } }) => slip && options.slips?.includes(slip.at));
  return (allowed.length > 0 ? allowed : all).toSorted((a, b) => a.doubt - b.doubt);
}
