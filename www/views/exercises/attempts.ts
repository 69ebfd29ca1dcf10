// What the student has typed and been told. The browser keeps it, and it never enters a link.
import { signal } from "@preact/signals";
import { onStoredElsewhere, recallJson, remember } from "../../core/helpers/stored.ts";
import { flag, listOf, shape, text } from "../../core/saved.ts";
import { EXERCISES, type ExercisesState } from "./descriptor.ts";
import { feedbackOn, isAccepted } from "./feedback.ts";

const KEPT_SETS = 50;

interface Attempt {
  typed: string[];
  /** Absent until the answer is checked. */
  isRight?: boolean;
  hint?: boolean;
  solution?: boolean;
}

const readAttempt = shape<Attempt>({
  typed: listOf(text("")),
  isRight: (saved) => (typeof saved === "boolean" ? saved : undefined),
  hint: flag,
  solution: flag,
});

function stored(shelf?: "sessionStorage"): Record<string, Attempt> {
  const saved = Object(recallJson("attempts", shelf));
  return Object.fromEntries(Object.entries(saved).map(([key, one]) => [key, readAttempt(one)]));
}

/** The latest last. Earlier releases kept them only for the tab, in its session storage. */
const attempts = signal({ ...stored("sessionStorage"), ...stored() });

onStoredElsewhere("attempts", () => {
  attempts.value = { ...attempts.value, ...stored() };
});

const keyOf = ({ set, kind }: ExercisesState) => `${kind} ${set}`;

export const attemptAt = (at: ExercisesState): Attempt =>
  attempts.value[keyOf(at)] ?? { typed: [] };

export function revise(at: ExercisesState, change: Partial<Attempt>): void {
  const others = Object.entries(attempts.value).filter(([key]) => key !== keyOf(at));
  const all = [...others, [keyOf(at), { ...attemptAt(at), ...change }]];
  attempts.value = Object.fromEntries(all.slice(-KEPT_SETS * EXERCISES.length));
  remember("attempts", JSON.stringify(attempts.value));
}

/** A solution that was opened in rehearsal must not greet the room. What was typed stays. */
export function closeHelp(at: ExercisesState): void {
  const { hint, solution } = attemptAt(at);
  if (hint || solution) revise(at, { hint: false, solution: false });
}

export const check = (at: ExercisesState, typed: string[]): void =>
  revise(at, { typed, isRight: isAccepted(feedbackOn(at, typed)) });
