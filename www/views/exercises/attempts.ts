// What the student has typed and been told. It outlasts a reload, but never enters a link.
import { signal } from "@preact/signals";
import { _mark } from "../../../pkg/internal.js";
import { attempt } from "../../core/helpers/attempt.ts";
import { recall, remember } from "../../core/helpers/stored.ts";
import { answerNumber } from "../../kit/controls/input.ts";
import type { ExercisesState } from "./descriptor.ts";

interface Attempt {
  typed: string[];
  /** Why the answer is wrong, or null if it is right. Absent until it is checked. */
  objection?: string | null;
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

export function check(at: ExercisesState, typed: string[]): void {
  const unread = typed.find((text) => answerNumber(text) === undefined);
  if (unread === undefined) {
    revise(at, { objection: _mark(at.set, at.kind, typed.map(answerNumber) as number[]) });
  } else {
    const why = unread.trim() ? `“${unread}” is not a whole number.` : "A box is still empty.";
    revise(at, { objection: `${why} Type one like 7 or −3.` });
  }
}
