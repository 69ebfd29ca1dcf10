import { describe } from "../../core/descriptor.ts";
import { choice, text } from "../../core/saved.ts";

// biome-ignore format: settings, messages, decoding
export const EXERCISES = [
  "shape", "servers", "field", "property",
  "share", "disguise", "answer",
  "recover", "liar", "fool",
] as const;
export type ExerciseKind = (typeof EXERCISES)[number];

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
