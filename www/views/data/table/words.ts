// Parts a line at its spaces, or by the places at which its words stand.
import { isNumber } from "./numbers.ts";

/** From a line's character `from` up to, but without, `to`. */
export interface Range {
  from: number;
  to: number;
}

export interface PlacedWord extends Range {
  text: string;
}

const TAB_STOP = 8;
/** A no-break space stays inside its word, where it parts thousands. */
const BARE = /[^ ]+/g;
const QUOTED_OR_BARE = /"((?:[^"\\]|""|\\.)*)"(?![^ ])|[^ ]+/g;

export const overlap = (a: Range, b: Range): boolean => a.from < b.to && b.from < a.to;

function withoutTabs(line: string): string {
  const pad = (done: string, next: string) =>
    done + " ".repeat(TAB_STOP - (done.length % TAB_STOP)) + next;
  return line.includes("\t") ? line.split("\t").reduce(pad) : line;
}

export function wordsOf(line: string, literal?: boolean): PlacedWord[] {
  return Array.from(withoutTabs(line).matchAll(literal ? BARE : QUOTED_OR_BARE), (found) => ({
    text: found[1]?.replace(/["\\]"/g, '"') ?? found[0],
    from: found.index,
    to: found.index + found[0].length,
  }));
}

/** Words that only one space parts. */
function phrasesOf(words: PlacedWord[]): PlacedWord[][] {
  const phrases: PlacedWord[][] = [];
  words.forEach((word, i) => {
    if (word.from - 1 === words[i - 1]?.to) phrases.at(-1)?.push(word);
    else phrases.push([word]);
  });
  return phrases;
}

/** The words of each column, if every one of them clearly stands in one. */
export function placed(words: PlacedWord[], ranges: Range[]): PlacedWord[][] | undefined {
  const columns = ranges.map((): PlacedWord[] => []);
  let next = 0;
  for (const phrase of phrasesOf(words)) {
    let [column, waiting]: [number, PlacedWord[]] = [-1, []];
    for (const word of phrase) {
      while ((ranges[next]?.to ?? Number.POSITIVE_INFINITY) <= word.from) next++;
      const [range, beyond] = [ranges[next], ranges[next + 1]];
      if (beyond && overlap(word, beyond)) return undefined;
      if (!range || !overlap(word, range)) {
        waiting.push(word);
        continue;
      }
      // A word between two columns belongs to the second only if that is set flush right.
      const isLeading = column < 0 || (word.to === range.to && word.from !== range.from);
      columns[isLeading ? next : column]?.push(...waiting);
      columns[next]?.push(word);
      [column, waiting] = [next, []];
    }
    if (column < 0) return undefined;
    columns[column]?.push(...waiting);
  }
  const isCrowded = (cell: PlacedWord[]) =>
    cell.length > 1 && cell.every(({ text }) => isNumber(text));
  return columns.some(isCrowded) ? undefined : columns;
}

/** A line that keeps to no columns comes back as its words, and so has a width of its own. */
export function cellsOf(words: PlacedWord[], ranges?: Range[]): string[] {
  const inOrder = () => [phrasesOf(words)].find(({ length }) => length === ranges?.length);
  const cells = ranges && (placed(words, ranges) ?? inOrder());
  const joined = (cell: PlacedWord[]) => cell.map(({ text }) => text).join(" ");
  return cells ? cells.map(joined) : words.map(({ text }) => text);
}
