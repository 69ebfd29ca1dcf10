// What the student has typed and been told. It outlasts a reload, but never enters a link.
import { signal } from "@preact/signals";
import { _mark, type Marked } from "../../../pkg/internal.js";
import { attempt } from "../../core/helpers/attempt.ts";
import { recall, remember } from "../../core/helpers/stored.ts";
import { answerNumber } from "../../kit/controls/input.ts";
import type { ExercisesState } from "./descriptor.ts";

interface Attempt {
  typed: string[];
  /** Absent until the answer is checked. */
  isRight?: boolean;
  hint?: boolean;
  solution?: boolean;
}

const attempts = signal<Record<string, Attempt>>(
  attempt(() => JSON.parse(recall("attempts", "sessionStorage") ?? "")) ?? {},
);

const keyOf = ({ set, kind }: ExercisesState) => `${kind} ${set}`;

export const attemptAt = (at: ExercisesState): Attempt =>
  attempts.value[keyOf(at)] ?? { typed: [] };

export function revise(at: ExercisesState, change: Partial<Attempt>): void {
  attempts.value = { ...attempts.value, [keyOf(at)]: { ...attemptAt(at), ...change } };
  remember("attempts", JSON.stringify(attempts.value), "sessionStorage");
}

export interface Feedback {
  /** For each box, whether it is to blame. */
  wrong: boolean[];
  marked?: Marked;
  /** Why the answer could not be marked. It quotes the student, so it is not markup. */
  unread?: string;
}

export function feedbackOn({ set, kind }: ExercisesState, typed: string[]): Feedback {
  const numbers = typed.map(answerNumber);
  const text = typed[numbers.indexOf(undefined)];
  if (text === undefined) {
    const marked = _mark(set, kind, numbers as number[]);
    return { wrong: marked.wrong, marked };
  }
  const why = text.trim() ? `“${text}” is not a whole number.` : "A box is still empty.";
  const wrong = numbers.map((number) => number === undefined);
  return { wrong, unread: `${why} Type one like 7 or −3.` };
}

export const check = (at: ExercisesState, typed: string[]): void =>
  revise(at, { typed, isRight: !feedbackOn(at, typed).wrong.includes(true) });
