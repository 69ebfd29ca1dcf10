// Reads a card and its answer from one piece of text, as students type them in a chat or a poll.
import { wholeNumber } from "../../../core/helpers/numerals.ts";

const DATE = String.raw`\d{1,4}[./-]\d{1,2}[./-]\d{1,4}`;
const CLOCK = String.raw`\d{1,2}:\d\d`;
/** "10:41" alone could be card 10 with the answer 41, so a time must have more to it than that. */
const TIME = String.raw`${CLOCK}(?::\d\d(?:[.,]\d{3})?(?:\s?[ap]m\b)?|\s?[ap]m\b)`;
const STAMP = `(?:${DATE}(?:[ ,T]+(?:${TIME}|${CLOCK}))?|${TIME})`;
const HAS_STAMP = new RegExp(STAMP, "i");
const EVERY_STAMP = new RegExp(String.raw`[[(](?:${STAMP}|${CLOCK})[\])]|${STAMP}`, "gi");
const LEADING_CLOCK = new RegExp(String.raw`^\s*${CLOCK}(?=\s+\p{L}.*:)`, "u");
/** A name up to its colon, which is not the one in a time, or a name in angle brackets. */
const SENDER = /^(?:\p{L}[^:]*(?:(?<!\d):|:(?!\d\d\b))|<[^>]+>)/u;
/** A chat that sets the sender's name and the time on a line of their own, above the message. */
const SENDER_LINE = new RegExp(
  String.raw`^\P{Nd}*\p{L}.*[\s[(](?:${STAMP}|${CLOCK})[\])]?\s*$`,
  "iu",
);
const QUOTES_ANOTHER = /\b(?:reacted to|replying to|removed an? \S+ reaction)\b/i;

export const CARD_WORD = /card|serve[ru]|[ck]art[ae]|kaart|tarjeta|servidor/i;
/** A large class works in groups, one to a card. */
export const GROUP_WORD = /group|team/i;
const CARD_LABEL = String.raw`(?:card|server|group|team)\s*(?:no\.?|nr\.?|number)?\s*[#:=]?\s*`;
const CARD = new RegExp(String.raw`^\s*(?:${CARD_LABEL})?(.*?)[):]?\s*$`, "i");
const FILLER =
  /\b(?:i|we|my|our|the|a|have|am|is|and|for|on|got|get|it'?s?|says?|gives?|think)\b/gi;

const ANSWER = String.raw`(-?\d{1,9}(?:\.0+)?)`;
/** One word, such as "answer" in any language, but none that makes a sum or a doubt of two numbers. */
const WORD = String.raw`(?:(?!(?:or|of|to|x|times|plus|minus)\b)\p{L}+\s*[:=]?\s*)?`;
const END = String.raw`[^\p{L}\d]*$`;
/** A dash that touches only the answer is its minus sign: "3 -7", but not "3-7" or "3 - 7". */
const BETWEEN = String.raw`(?:\s*(?:[,;:=)|/→≡]|[-=]>|\.\s|-\s)\s*|-|\s+)`;
const PAIR = new RegExp(
  String.raw`^[\s(#]*(?:${CARD_LABEL}|${WORD})#?(\d{1,9})${BETWEEN}${WORD}${ANSWER}${END}`,
  "iu",
);
const ANSWER_FIRST = new RegExp(
  String.raw`^\s*${WORD}${ANSWER}[\s,;(]+(?:${CARD_LABEL}|#)(\d{1,9})${END}`,
  "iu",
);
const CARD_ALONE = new RegExp(
  String.raw`^\s*(?:${CARD_LABEL}|#)?(\d{1,9})\s*[:=,;\t]\s*(\D*)$`,
  "i",
);

export type Pair = [card: string, answer: string];

export const hasTime = (text: string): boolean => HAS_STAMP.test(text);

/** "3", "#3", "Card 3" or "3.0". */
export const cardIn = (cell: string): number | undefined => wholeNumber(CARD.exec(cell)?.[1] ?? "");

/** "3, 7", "#3 7", "card 3 = 7", "I have card 3 and got 7" or "7 (card 3)". */
export function pairIn(text: string): Pair | undefined {
  if (hasTime(text)) return undefined;
  const bare = text.replace(/\(?\bmod\s*\d+\)?/i, " ").replace(FILLER, " ");
  const [, answer, labelled] = ANSWER_FIRST.exec(bare) ?? [];
  if (answer && labelled) return [labelled, answer];
  const [, card, rest = ""] = PAIR.exec(bare) ?? CARD_ALONE.exec(text) ?? [];
  return card ? [card, rest] : undefined;
}

/** What a line of a chat says, without its time and sender. A line that has only those gives "". */
export function messageIn(line: string): string {
  if (QUOTES_ANOTHER.test(line)) return "";
  // A number before the time counts the rows of a sheet, and is no card.
  if (/^\s*\d+[\t,;]/.test(line) && hasTime(line)) return line;
  if (SENDER_LINE.test(line)) return "";
  const untimed = line.replace(EVERY_STAMP, " ").replace(LEADING_CLOCK, "");
  const rest = untimed === line ? line.trim() : untimed.replace(/^[\s,;-]+/, "").trim();
  if (pairIn(rest) && !/^from\b/i.test(rest)) return rest;
  if (SENDER.test(rest)) return rest.replace(SENDER, "").trim();
  return untimed === line || /\d/.test(rest) ? rest : "";
}
