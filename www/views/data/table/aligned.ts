// Finds the columns of a table that is laid out with spaces, from where its words stand.
import { isRule, spacedLine } from "./rows.ts";
import { count, kindOf, SAMPLE_ROWS } from "./survey.ts";
import { overlap, type PlacedWord, placed, type Range } from "./words.ts";

/** Lines above the numbers that could hold their names. */
const HEADER_LINES = 4;

interface AlignedColumn extends Range {
  isText: boolean;
}

interface SpacedLine {
  words: PlacedWord[];
  isComment: boolean;
}

export interface Alignment {
  ranges: Range[];
  /** Each name starts or ends where its column does, which is no accident. */
  isFlush: boolean;
}

/** The longest stretch of lines with values in them, and the lines above it, the nearest first. */
function blockOf(lines: SpacedLine[]): { body: PlacedWord[][]; above: SpacedLine[] } {
  let [longest, current] = [
    { body: [] as PlacedWord[][], start: 0 },
    { body: [] as PlacedWord[][], start: 0 },
  ];
  lines.forEach(({ words, isComment }, at) => {
    if (isComment || current.body.length === SAMPLE_ROWS) return;
    // A lone label in the midst of the rows is one whose values are all blank.
    const isLabel = words.length === 1 && current.body.length > 1;
    if (!isLabel && words.every(({ text }) => kindOf(text) === "word")) {
      current = { body: [], start: at };
      return;
    }
    if (current.body.push(words) === 1) current.start = at;
    if (current.body.length >= longest.body.length) longest = current;
  });
  const above = lines.slice(Math.max(0, longest.start - HEADER_LINES), longest.start);
  return { body: longest.body, above: above.toReversed() };
}

/** Joins each range to the one before it where `joins` says so. */
function merged<T extends Range>(ranges: T[], joins: (before: T, next: T) => boolean): T[] {
  const all: T[] = [];
  for (const next of ranges) {
    const before = all.at(-1);
    if (before && joins(before, next)) before.to = Math.max(before.to, next.to);
    else all.push({ ...next });
  }
  return all;
}

/** The stretches between the places that are blank in every line. */
function columnsOf(body: PlacedWord[][]): AlignedColumn[] {
  const words = body.flat().toSorted((a, b) => a.from - b.from);
  let next = 0;
  return merged<Range>(words, (before, word) => word.from <= before.to).map(({ from, to }) => {
    const first = next;
    while ((words[next]?.from ?? to) < to) next++;
    const kinds = words.slice(first, next).map(({ text }) => kindOf(text));
    const having = (wanted: string) => count(kinds, (kind) => kind === wanted);
    return { from, to, isText: having("word") > having("number") };
  });
}

/** The columns under one line, if it names all those of numbers. Row names come first, unnamed. */
function under({ words, isComment }: SpacedLine, found: AlignedColumn[]): Alignment | undefined {
  const over = (column: Range) => words.filter((word) => overlap(word, column));
  // "New York" and "Ward 3" may have their spaces in line, but they have one name.
  const columns = merged(found, (before, next) => {
    const [left, right] = [over(before), over(next)];
    const isApart = left.length > 0 && right.length > 0 && left.at(-1) !== right[0];
    const isRowName = before.from === found[0]?.from && left.length === 0 && right.length > 0;
    return before.isText && next.from - before.to === 1 && !isApart && !isRowName;
  });
  const names = placed(words, columns);
  if (!names || columns.some(({ isText }, i) => i > 0 && !isText && !names[i]?.length)) return;
  const extent = (column: Range, i: number) => ({
    from: names[i]?.[0]?.from ?? column.from,
    to: names[i]?.at(-1)?.to ?? column.to,
  });
  const isFlush = columns.every((column, i) => {
    const { from, to } = extent(column, i);
    return from === column.from || to === column.to;
  });
  const ranges = columns.map((column, i) => {
    const { from, to } = extent(column, i);
    return { from: Math.min(from, column.from), to: Math.max(to, column.to) };
  });
  return { ranges, isFlush: isFlush && !isComment };
}

/** `under`, where some names stand over nothing. The others must then be flush. */
function withEmpty(line: SpacedLine, found: AlignedColumn[]): Alignment | undefined {
  const empty = merged<Range>(line.words, (a, b) => b.from - a.to === 1)
    .filter((name) => !found.some((column) => overlap(name, column)))
    .map(({ from, to }) => ({ from, to, isText: false }));
  const alignment = under(
    line,
    [...found, ...empty].toSorted((a, b) => a.from - b.from),
  );
  return alignment?.isFlush ? alignment : undefined;
}

export function alignmentOf(start: string, literal?: boolean): Alignment | undefined {
  const lines = start
    .split("\n", 10 * SAMPLE_ROWS)
    .filter((line) => !isRule(line))
    .map((line) => spacedLine(line, literal))
    .filter(({ words }) => words.length > 0);
  const { body, above } = blockOf(lines);
  const isPadded = (words: PlacedWord[]) =>
    words.some(({ from }, i) => from > (words[i - 1]?.to ?? -1) + 1);
  if (!body.some(isPadded)) return undefined;

  const columns = columnsOf(body);
  const isMostlyPadded = 2 * count(body, isPadded) > body.length;
  const headers = above.filter(({ words }) => isMostlyPadded || isPadded(words));
  const named = headers.flatMap((line) => under(line, columns) ?? withEmpty(line, columns) ?? []);
  const best = named.find(({ isFlush }) => isFlush) ?? named[0];
  if (!best?.isFlush && !isMostlyPadded) return undefined;
  const ranges = merged(columns, (a, b) => a.isText && b.isText && b.from - a.to === 1);
  const alignment = best ?? { ranges, isFlush: false };
  // Lines that merely drift make more columns than any of them fills.
  const isFilled = body.some(({ length }) => length >= alignment.ranges.length);
  return isFilled || alignment.isFlush ? alignment : undefined;
}
