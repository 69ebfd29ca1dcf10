// Turns the rows of a paste into one answer for each card, and says why any line was left out.
import { answerNumber } from "../../../core/helpers/numerals.ts";
import { type Ballot, ballotOf } from "../ballots.ts";
import { isSilence, isUnreadable } from "../silence.ts";
import type { Columns } from "./columns.ts";
import { cardIn } from "./message.ts";
import type { PastedRow, Sheet } from "./sheets.ts";

const TITLE = /answer|response|reply|value|result|number|server|card/i;

export interface StudentReply {
  row: PastedRow;
  card: number;
  answer: number;
}

export interface LeftOut {
  row: PastedRow;
  reason: string;
  /** It holds no answer, and was not meant to. */
  isHarmless: boolean;
}

export interface Collected {
  replies: StudentReply[];
  leftOut: LeftOut[];
  /** For the cards that have an answer, in their order. */
  ballots: Ballot[];
}

interface Room {
  n: number;
  q: number;
  /** The card at which lines in order start, unless there is one for everybody. */
  from?: number;
}

/** Each row's card, by its place. Blank lines keep theirs, since they stand for silence. */
function cardsInOrder(sheet: Sheet, answer: number, { n, from = 1 }: Room): Map<PastedRow, number> {
  const top = sheet.rows.findIndex(({ isHeading }) => !isHeading);
  // Only a chat has headings further down. Elsewhere such a line is some card's remark.
  const lines = sheet.rows.slice(top).filter(({ isHeading }) => !(isHeading && sheet.isTimed));
  const first = lines[0]?.cells[answer] ?? "";
  // Among exactly N lines, words at the top are more likely card 1's than a header.
  const hasHeader = isUnreadable(first) && (TITLE.test(first) || lines.length !== n);
  const body = lines.slice(Number(hasHeader));
  const start = body.length >= n ? 1 : from;
  return new Map(body.map((row, i) => [row, start + i]));
}

export function collect(sheet: Sheet, columns: Columns, room: Room): Collected {
  const inOrder = columns.card === "order" ? cardsInOrder(sheet, columns.answer, room) : undefined;
  const replies: StudentReply[] = [];
  const leftOut: LeftOut[] = [];
  for (const row of sheet.rows.filter(({ text }) => text.trim())) {
    const cell = row.cells[columns.answer] ?? "";
    const named = typeof columns.card === "number" ? row.cells[columns.card] : undefined;
    const [card, answer] = [inOrder ? inOrder.get(row) : cardIn(named ?? ""), answerNumber(cell)];
    const leave = (reason: string, isHarmless = false) => leftOut.push({ row, reason, isHarmless });
    if (row.isHeading) leave("It is a heading.", true);
    else if (inOrder && !card) leave("It is a heading.", !/\d/.test(row.text));
    else if (card === undefined) leave("It names no card.");
    else if (isSilence(cell)) leave("It gives no answer.", true);
    else if (card < 1 || card > room.n) leave(`There is no card ${card}, only 1 to ${room.n}.`);
    else if (answer === undefined) leave("Its answer is no whole number.");
    else replies.push({ row, card, answer });
  }
  const cards = [...new Set(replies.map(({ card }) => card))].toSorted((a, b) => a - b);
  const of = (card: number) =>
    replies.filter((reply) => reply.card === card).map(({ answer }) => answer);
  return { replies, leftOut, ballots: cards.map((card) => ballotOf(card, of(card), room.q)) };
}
