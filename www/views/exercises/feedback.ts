// Reads what was typed in an exercise's blanks, and has the scheme mark it.
import { _mark, type Marked } from "../../../pkg/internal.js";
import { answerNumber } from "../../core/helpers/numerals.ts";

/** Which exercise it is. */
interface ExerciseSource {
  /** The seed of its numbers. */
  set: string;
  kind: string;
  isHomework?: boolean;
}

export interface Feedback {
  /** For each box, whether it is to blame. */
  wrong: boolean[];
  marked?: Marked;
  /** Why the answer could not be marked. It quotes the student, so it is not markup. */
  unread?: string;
}

/** What to tell a student whose box holds no number. */
export function whyUnread(text: string): string {
  const why = text.trim() ? `“${text}” is not a whole number.` : "A box is still empty.";
  return `${why} Type one like 7 or −3.`;
}

export function feedbackOn({ set, kind, isHomework }: ExerciseSource, typed: string[]): Feedback {
  const numbers = typed.map(answerNumber);
  const text = typed[numbers.indexOf(undefined)];
  if (text === undefined) {
    const marked = _mark(set, kind, numbers as number[], isHomework);
    return { wrong: marked.wrong, marked };
  }
  const wrong = numbers.map((number) => number === undefined);
  return { wrong, unread: whyUnread(text) };
}

export const isAccepted = ({ wrong }: Feedback): boolean => !wrong.includes(true);
