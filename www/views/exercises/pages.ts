// Which pages the rail and the arrow keys turn through, which depends on what the reader is doing.
import { turned } from "../../core/helpers/lists.ts";
import { EXERCISES, type ExercisesState, exercisesView, LECTURER_PAGES } from "./descriptor.ts";
import { inspected } from "./marking/desk.ts";

const { work: _, ...offered } = LECTURER_PAGES;
/** The lecturer's pages that a button leads to. A student's work is opened from the marks. */
export const HOMEWORK_PAGES = offered;

/** The rail of the lecturer's pages, whose first stop leads back to the exercises. */
export const LECTURER_RAIL = { [exercisesView.start.kind]: "Exercises", ...HOMEWORK_PAGES };

/** The page in sight, which is not the one in the link where that has nothing to show. */
export function pageIn({ kind, homework }: ExercisesState): string {
  if (kind === "work" && !inspected.value) return "marking";
  return kind in LECTURER_PAGES ? kind : turned(homework?.kinds ?? EXERCISES, kind, 0);
}

export function turn(by: number): void {
  const [at, work] = [exercisesView.now(), inspected.value];
  const page = pageIn(at);
  if (page === "work" && work) {
    inspected.value = { ...work, kind: turned(work.script.handIn.homework.kinds, work.kind, by) };
    return;
  }
  const pages =
    page in LECTURER_PAGES ? Object.keys(LECTURER_RAIL) : (at.homework?.kinds ?? EXERCISES);
  exercisesView.change({ kind: turned(pages, page, by) });
}
