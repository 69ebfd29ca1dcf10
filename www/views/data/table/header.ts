// Which row has the names, if any has, and where the data starts.
import { type Dialect, isSpaced } from "./rows.ts";
import {
  type Body,
  type CellKind,
  count,
  countOf,
  isComment,
  kindOf,
  likelyBody,
  type Sampled,
} from "./survey.ts";

/** How much less likely a reading is that only the function's names can call for. */
export const REMOTE = 1;
const MOST_RIVALS = 6;

const PROSE = /^(and|are|by|for|from|in|is|of|the|with)$/;
const UNIT_NAMES =
  "[kmµμncdMGh]?(?:m|g|s|l|Pa|Hz|V|A|W|Wh|J|N|mol|bar|B)[23]?|K|C|F|deg ?[CFK]?|degrees?|h|hrs?|d|" +
  "(?:sec|second|min|minute|hour|day|week|month|year|yr|count|unit|lb|pound|mile|dollar|euro)s?|" +
  "(?:milli|centi|kilo)?(?:gram|metre|meter|litre|liter|volt|amp|watt|joule|newton|pascal)s?|" +
  "inch(?:es)?|feet|celsius|kelvin|" +
  "mmHg|ppm|ppb|rpm|psi|mph|ft|in|kcal|dB|percent|pct|EUR|USD|GBP|CHF|avg|max|smp|UTC|" +
  "(?:int|float|[if])\\d\\d|str|double|varchar|\\d+[sdn]";
const UNIT = new RegExp(`^(?:[([<].*[)\\]>]|[^\\d]*[°%‰²³/\\p{Sc}].*|${UNIT_NAMES})$`, "iu");

export interface Heading {
  /** The row with the names. */
  row?: Sampled;
  /** The number of the first row of data. */
  start: number;
  doubt: number;
}

export const isUnit = (cell: string): boolean => UNIT.test(cell);

function isUnits(row: Sampled, dialect: Dialect): boolean {
  const words = row.cells.filter((_, i) => row.kinds[i] === "word");
  if (words.length === 0 || countOf(row, "number") > 0) return false;
  return 2 * count(words, isUnit) > words.length || (isSpaced(dialect) && row.cells[0] === "");
}

/** Pandas prints the name of its index on a line of its own, under the header's blank start. */
const namesIndex = (row: Sampled, header: Sampled, dialect: Dialect): boolean =>
  isSpaced(dialect) &&
  row.number === header.number + 1 &&
  row.kinds.every((kind, i) => kind === "word" && header.cells[i] === "");

export const isAsWide = (row: Sampled, { width, filled }: Body): boolean =>
  row.width === width || (row.cells.length >= filled && row.cells.length <= width);

/** Whether a row of numbers is names all the same: years, or the 0, 1, 2 that pandas gives. */
function numberedAs(row: Sampled, below: Sampled[]): "names" | "either" | "data" {
  const columns = [...row.kinds.keys()].filter((column) => row.kinds[column] === "number");
  const own = columns.map((column) => row.cells[column] ?? "");
  const others = below.flatMap(({ cells }) => columns.map((column) => cells[column] ?? ""));
  const isYear = (cell: string) => /^(1[89]|2[01])\d\d$/.test(cell);
  const hasLabel = own.length < row.cells.length;
  if (own.length > 1 && own.every((cell, i) => cell === `${i}`)) {
    if (row.cells[0] === "") return "names";
    return others.some((cell) => /[.,]/.test(cell)) && !hasLabel ? "either" : "data";
  }
  const isNear = (cell: string) => Math.abs(Number(cell) - 2000) < 1000;
  if (own.length === 0 || !own.every(isYear) || others.length === 0) return "data";
  const steps = own.slice(1).map((year, i) => Number(year) - Number(own[i]));
  const isRun = steps.every((step) => step * (steps[0] ?? 0) > 0 && Math.abs(step) <= 10);
  if (!isRun || (own.length < 3 && others.some(isNear))) return "data";
  return own.length + Number(hasLabel) > 2 && !others.every(isNear)
    ? "names"
    : hasLabel || own.length > 1
      ? "either"
      : "data";
}

/** Whether a row with words over numbers could be a record with some of its values lost. */
function couldBeData(row: Sampled, below: Sampled[], columns: number[]): boolean {
  const among = (kind: CellKind) => columns.filter((i) => row.kinds[i] === kind && row.cells[i]);
  const words = among("word").map((column) => row.cells[column] ?? "");
  const recurs = (cell: string, i: number) => cell && below.some(({ cells }) => cells[i] === cell);
  return (
    (countOf(row, "number") > 0 && new Set(words).size <= countOf(row, "number") + 1) ||
    among("missing").length >= words.length ||
    words.every((word) => /^[<>≤≥]/.test(word) || (words.length > 1 && word === words[0])) ||
    3 * count(row.cells, recurs) >= row.cells.length
  );
}

/** Names in a comment are typed by hand, and often parted otherwise than the rows. */
function partedAnew(row: Sampled, { width }: Body): Sampled {
  const cells = row.cells
    .join(" ")
    .split(/[,;\s]+/)
    .filter((cell) => !/^(#*|\/\/)$/.test(cell));
  const isBetter =
    cells.length === width && (row.width !== width || /[,;]$/.test(row.cells[0] ?? ""));
  return isBetter ? { ...row, cells, width, kinds: cells.map(kindOf) } : row;
}

/** `chosen` is the user's choice of row, or 0 for none. Else the likeliest comes first. */
export function headingsOf(sample: Sampled[], dialect: Dialect, chosen?: number): Heading[] {
  const body = likelyBody(sample);
  const rows = sample.map((row) => (isComment(row, body) ? partedAnew(row, body) : row));
  const columns = [...body.numeric.keys()].filter((i) => body.numeric[i] && i < body.width);
  const among = (row: Sampled, kind: CellKind) => count(columns, (i) => row.kinds[i] === kind);
  const reaches = ({ cells }: Sampled) => cells.length > (columns.at(-1) ?? 0);
  const plain = rows.filter((row) => !isComment(row, body));
  const below = (row: Sampled) => plain.filter(({ number }) => number > row.number);
  const under = (row: Sampled, doubt: number): Heading => {
    const isAboveData = (next: Sampled) => isUnits(next, dialect) || namesIndex(next, row, dialect);
    const start = below(row).find((next, i) => i > 2 || !isAboveData(next));
    return { row, doubt, start: start?.number ?? row.number + 1 };
  };

  const first = plain.find((row) => among(row, "number") && !among(row, "word") && reaches(row));
  const isRecord = (row: Sampled) =>
    countOf(row, "number") > 0
      ? reaches(row) || among(row, "number") > 0
      : isAsWide(row, body) && !among(row, "word");
  const above = first ? rows.slice(0, rows.indexOf(first)) : plain.slice(0, 1);
  // Numbers that were parted in the wrong places are no names.
  const isNames = (row: Sampled) =>
    row.cells.some((cell) => /[^\d\s.,;|]/.test(cell)) &&
    (among(row, "word") > 0 || columns.length === 0) &&
    (reaches(row) || countOf(row, "word") > 1);
  const isOneShort = (row: Sampled) =>
    row.width === body.width - 1 && countOf(row, "word") > 0 && row.number + 1 === first?.number;
  const rank = (row: Sampled) => [
    Number(!isUnits(row, dialect)),
    Number(isAsWide(row, body)),
    Number(row.lead !== "comment"),
    // Between spaces, a title has more words than the names.
    isSpaced(dialect) && !isAsWide(row, body) ? 0 : countOf(row, "word"),
    row.number,
  ];
  const byRank = (a: Sampled, b: Sampled) =>
    rank(b).reduce((order, own, i) => order || own - (rank(a)[i] ?? 0), 0);
  const named = above.filter((row) => isNames(row) || isOneShort(row)).toSorted(byRank);
  const couldLead = (row: Sampled) =>
    row.lead !== "comment" || (isAsWide(row, body) && !row.cells.some((cell) => PROSE.test(cell)));
  const isTitle = (row: Sampled) => row.width === 1 && body.filled > 1 && row.lead !== "quote";
  const [top, ...others] = named.filter((row) => couldLead(row) && !isTitle(row));
  // Of two comments with a word for each column, nothing shows which has the names.
  const twins = top?.lead === "comment" ? others.filter((row) => !isUnits(row, dialect)) : [];

  const numbered = first && numberedAs(first, below(first));
  const hasNames = top && isAsWide(top, body) && among(top, "word") === columns.length;
  const isEither =
    top &&
    columns.length > 0 &&
    top === plain.find((row) => isAsWide(row, body)) &&
    numberedAs(top, below(top)) !== "names" &&
    couldBeData(top, below(top), columns);
  const start = (isEither ? top : plain.find(isRecord))?.number ?? 1;
  if (chosen !== undefined) {
    const row = rows.find(({ number }) => number === chosen);
    return [row ? under(row, 0) : { start, doubt: 0 }];
  }

  const none: Heading = { start, doubt: 0 };
  const likely =
    first && numbered === "names" && !hasNames
      ? [under(first, 0)]
      : top
        ? [...[top, ...twins].map((row) => under(row, 0)), ...(isEither ? [none] : [])]
        : [none, ...(first && numbered === "either" ? [under(first, 0)] : [])];
  const later = first ? below(first).filter(isNames) : [];
  const rivals = [
    ...named,
    ...plain.filter(isRecord).slice(0, 1),
    ...(first ? [first] : []),
    ...later,
  ];
  const unseen = [...new Set(rivals)].filter((row) => likely.every((other) => other.row !== row));
  return [...likely, ...unseen.slice(0, MOST_RIVALS).map((row) => under(row, REMOTE))];
}
