// Reads an answer as it is typed, and a column of them as a poll or a spreadsheet copies it.
import { counted } from "../../core/helpers/words.ts";
import { answerNumber } from "../../kit/controls/input.ts";

export const isSilence = (text: string): boolean =>
  /^\s*(|[-–—−]|n\/?a|none|absent|silent)\s*$/i.test(text);

/** A spreadsheet may write 7 as 7.00. */
export const numberIn = (text: string): number | undefined =>
  answerNumber(text.normalize("NFKC").replace(/\.0+\s*$/, ""));

export const isUnreadable = (text: string): boolean =>
  !isSilence(text) && numberIn(text) === undefined;

const SERVER = /^(?:server|card|group)?\s*#?\s*(\d+)$/i;
const PAIR = /^((?:server|card|group)?\s*#?\s*\d+)(?:\s*[:=]\s*|\s+(?=[-+−]?\d))(.*)$/i;
const TITLE = /answer|response|reply|value|result|number|server|card/i;

function cellsOf(line: string): string[] {
  const separator = ["\t", ";", ","].find((one) => line.includes(one));
  const cells = separator ? line.split(separator) : (PAIR.exec(line.trim())?.slice(1) ?? [line]);
  return cells.map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"));
}

/** The server that a line names, after any time or name, and the cells that follow. */
function pairIn(cells: string[]) {
  const at = cells.slice(0, -1).findIndex((cell) => SERVER.test(cell));
  const server = Number(SERVER.exec(cells[at] ?? "")?.[1]);
  return at < 0 ? undefined : { server, rest: cells.slice(at + 1) };
}

export interface Column {
  /** The text for each server that the paste speaks of. */
  answers: Map<number, string>;
  /** What was decided along the way. */
  remarks: string[];
}

function readPairs(lines: string[], n: number): Column {
  const column: Column = { answers: new Map(), remarks: [] };
  for (const [i, line] of lines.entries()) {
    const pair = pairIn(cellsOf(line));
    if (!pair && (isSilence(line) || SERVER.test(line.trim()))) continue;
    if (!pair && i === 0) {
      column.remarks.push("Line 1 was taken for a header.");
      continue;
    }
    if (!pair || pair.rest.slice(1).some(Boolean)) {
      throw new Error(`Line ${i + 1} is not a server’s number and one answer. Mend or remove it.`);
    }
    if (pair.server < 1 || pair.server > n) {
      throw new Error(
        `Line ${i + 1} is from server ${pair.server}, but the servers are 1 to ${n}. Mend or remove it.`,
      );
    }
    if (column.answers.has(pair.server)) column.remarks.push("A server’s last line counts.");
    column.answers.set(pair.server, pair.rest[0] ?? "");
  }
  return column;
}

function readInOrder(lines: string[], n: number, from: number): Column {
  const [first = ""] = lines;
  // Among exactly N lines, words at the top are more likely server 1's than a header.
  const hasHeader = isUnreadable(first) && (TITLE.test(first) || lines.length !== n);
  const body = lines.slice(Number(hasHeader));
  const start = body.length >= n ? 1 : from;
  const room = n - start + 1;
  const length = body.findLastIndex((line) => line.trim()) + 1;
  if (length > room) {
    throw new Error(
      `There are ${counted(length, "line")} for servers ${start} to ${n}. Give one line a server, or start each line with its server’s number.`,
    );
  }
  return {
    answers: new Map(body.slice(0, room).map((line, i) => [start + i, line.trim()])),
    remarks: hasHeader ? ["Line 1 was taken for a header."] : [],
  };
}

/** Lines that name no server start at `from`, unless there is one for everybody. Throws a refusal. */
export function readColumn(text: string, n: number, from = 1): Column {
  let lines = text.replace(/(\r\n?|\n)$/, "").split(/\r\n?|\n/);
  const [first = ""] = lines;
  const across = first.split(/^[-\d ]+$/.test(first) ? / +/ : /[\t;,]/);
  // A row is a column on its side.
  if (lines.length === 1 && across.length > 2 && !isUnreadable(across[0] ?? "")) lines = across;
  const filled = lines.filter((line) => !isSilence(line));
  const isPaired = 2 * filled.filter((line) => pairIn(cellsOf(line))).length >= filled.length;
  const { answers, remarks } = isPaired
    ? readPairs(lines, n)
    : readInOrder(
        lines.map((line) => line.trim().replace(/^"(.*)"$/, "$1")),
        n,
        from,
      );
  if (![...answers.values()].some((answer) => numberIn(answer) !== undefined)) {
    throw new Error("No line is a whole number. Copy just the column of answers.");
  }
  return { answers, remarks: [...new Set(remarks)] };
}
