// What a link holds of the Exercises view.
import { describe } from "../../core/descriptor.ts";
import { choice, text } from "../../core/saved.ts";
import { EXERCISE_KINDS } from "./kinds/index.ts";

export const EXERCISES = EXERCISE_KINDS.map(({ id }) => id);

export const exercisesView = describe({
  name: "exercises",
  tab: "Exercises",
  pages: EXERCISES,
  page: "kind",
  // A student's answers are not in it, so any link to a set is fit to hand out.
  state: {
    /** The seed of all its exercises. */
    set: text("week 1"),
    kind: choice(EXERCISES, "shape"),
  },
});

export type ExercisesState = typeof exercisesView.start;
