// What a link holds of the Exercises view.
import { describe } from "../../core/descriptor.ts";
import { choice, text } from "../../core/saved.ts";
import { readHomework } from "./homework/homework.ts";
import { EXERCISE_KINDS } from "./kinds/index.ts";

export const EXERCISES = EXERCISE_KINDS.map(({ id }) => id);

/** The view's other pages, with their names. */
export const LECTURER_PAGES: Record<string, string> = {
  homework: "Set homework",
  marking: "Mark homework",
  work: "A student’s work",
};

const PAGES = [...EXERCISES, ...Object.keys(LECTURER_PAGES)];

export const exercisesView = describe({
  name: "exercises",
  tab: "Exercises",
  pages: PAGES,
  page: "kind",
  // No student's id or answers are in it, nor a passphrase, so any link is fit to hand out.
  state: {
    /** The seed of all its exercises. */
    set: text("week 1"),
    kind: choice(PAGES, "shape"),
    /** The homework that the link sets. Its exercises are shown in place of the set's. */
    homework: readHomework,
  },
});

export type ExercisesState = typeof exercisesView.start;
