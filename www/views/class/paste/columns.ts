// Preselects how a paste is parted, and its card and answer columns. The preview lets both be changed.
import { isAnswer, isUnreadable } from "../silence.ts";
import { CARD_WORD, cardIn, GROUP_WORD } from "./message.ts";
import { type Sheet, sheetsOf } from "./sheets.ts";

const ANSWER_WORD =
  /answer|result|value|sum|total mod|\bg[eo]t\b|antwo+r|réponse|respuesta|r[ei]sposta/i;
/** What a poll adds of its own: the number of a reply, and its marks. */
const SERIAL = /^(#|no\.?|nr\.?|voter|session)$|\bid\b/i;
const MARKS = /\b(points|grade|score)\b/i;

export interface Columns {
  /** Columns count from 0. With "order", the lines are those of the cards in turn. */
  card: number | "order" | undefined;
  answer: number;
}

export interface ColumnOffer {
  column: number;
  /** Its name, or else its place, with its first values. */
  label: string;
}

export interface UnderstoodPaste {
  sheet: Sheet;
  /** The columns that have a number in them. */
  offers: ColumnOffer[];
  likeliest: Columns;
}

const cellsIn = ({ rows }: Sheet, column: number) =>
  rows.flatMap(({ cells, isHeading }) => (!isHeading && cells[column]) || []);

function isCard(cell: string, n: number): boolean {
  const card = cardIn(cell) ?? 0;
  return card >= 1 && card <= n;
}

/** How much a column looks like the cards, and like the answers. A fitting cell is worth 1. */
function meritsOf(sheet: Sheet, column: number, n: number) {
  const [cells, name] = [cellsIn(sheet, column), sheet.names[column] ?? ""];
  const [namesCard, namesAnswer] = [CARD_WORD.test(name), ANSWER_WORD.test(name)];
  const countsRows = cells.length > 2 && cells.every((cell, i) => cell === `${i + 1}`);
  const isConstant = cells.length > 2 && new Set(cells).size === 1;
  const isPolls = MARKS.test(name) || (SERIAL.test(name) && !namesCard);
  // Without times it may be a list of the lecturer's own, with "ID" over the cards.
  const trust =
    (isPolls ? (sheet.isTimed ? 0 : 0.2) : 1) * (countsRows ? 0.8 : 1) * (isConstant ? 0.5 : 1);
  const weight = (isNamed: boolean, isOther: boolean) => (isNamed ? 2 : 1) * (isOther ? 0.6 : 1);
  const cards = cells.filter((cell) => isCard(cell, n)).length;
  const answers = cells.filter(isAnswer).length;
  return {
    column,
    hasNumbers: cards + answers > 0,
    asCard:
      cards *
      trust *
      (GROUP_WORD.test(name) && !namesCard ? 1.4 : 1) *
      weight(namesCard, namesAnswer),
    asAnswer: answers * trust * weight(namesAnswer, namesCard),
  };
}

function understand(sheet: Sheet, n: number): UnderstoodPaste & { read: number } {
  const merits = sheet.names.map((_, i) => meritsOf(sheet, i, n)).filter((one) => one.hasNumbers);
  const pairs = merits.flatMap((card) =>
    merits
      .filter((answer) => answer !== card && card.asCard > 0 && answer.asAnswer > 0)
      // People write the card first, so that order needs the other to be clearly better.
      .map((answer) => ({
        card: card.column,
        answer: answer.column,
        merit: (card.asCard + answer.asAnswer) * (card.column < answer.column ? 1.15 : 1),
      })),
  );
  // Of equals, the last: a poll puts its own columns before the questions.
  const best = pairs.toSorted((a, b) => a.merit - b.merit).at(-1);
  const answer = merits.toSorted((a, b) => a.asAnswer - b.asAnswer).at(-1)?.column ?? 0;
  const isList = sheet.names.length === 1 && !sheet.isTimed;
  const likeliest: Columns = best ?? { card: isList ? "order" : undefined, answer };
  const isRead = ({ cells, isHeading }: Sheet["rows"][0]) =>
    !isHeading &&
    isAnswer(cells[likeliest.answer] ?? "") &&
    (!best || isCard(cells[best.card] ?? "", n));
  const offers = merits.map(({ column }) => {
    const first = cellsIn(sheet, column).filter((cell) => !isUnreadable(cell) || isCard(cell, n));
    const name = sheet.names[column] || `Column ${column + 1}`;
    return { column, label: `${name}: ${first.slice(0, 3).join(", ")}…` };
  });
  // A reading that finds no cards counts only where none finds any.
  const read = sheet.rows.filter(isRead).length * (likeliest.card === undefined ? 1e-6 : 1);
  return { sheet, offers, likeliest: { card: likeliest.card, answer: likeliest.answer }, read };
}

/** The way of parting a paste that reads the most lines. */
export function understood(pasted: string, n: number): UnderstoodPaste {
  const all = sheetsOf(pasted).map((sheet) => understand(sheet, n));
  return all.reduce((best, one) => (one.read > best.read ? one : best));
}
