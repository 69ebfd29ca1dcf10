// Which pages the rail and the arrow keys turn through, which depends on what the reader is doing.
import { turned } from "../../core/helpers/lists.ts";
import { EXERCISES, type ExercisesState, exercisesView, LECTURER_PAGES } from "./descriptor.ts";
import type { Homework } from "./homework/homework.ts";
import { inspected } from "./marking/desk.ts";

/** The homework that is shown in place of the practice set, if any. */
export const homeworkIn = ({ homework, isPractising }: ExercisesState): Homework | null =>
  isPractising ? null : homework;

/** The exercise in sight. A homework may lack the one that the reader was practising. */
export function kindIn(at: ExercisesState): string {
  const kinds = homeworkIn(at)?.kinds ?? EXERCISES;
  return turned(kinds, at.kind, 0);
}

/** The rail of the lecturer's pages, whose first stop leads back to the exercises. */
export const LECTURER_RAIL = { [exercisesView.start.kind]: "Exercises", ...LECTURER_PAGES };

export function turn(by: number): void {
  const [at, work] = [exercisesView.now(), inspected.value];
  if (at.kind === "marking" && work) {
    inspected.value = { ...work, kind: turned(work.script.handIn.homework.kinds, work.kind, by) };
  } else if (at.kind in LECTURER_PAGES) {
    exercisesView.change({ kind: turned(Object.keys(LECTURER_RAIL), at.kind, by) });
  } else {
    exercisesView.change({ kind: turned(homeworkIn(at)?.kinds ?? EXERCISES, kindIn(at), by) });
  }
}
