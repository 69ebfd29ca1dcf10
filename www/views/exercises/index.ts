import type { View } from "../../core/views.ts";
import { type ExerciseKind, exercisesView } from "./descriptor.ts";
import { Exercises } from "./Exercises.tsx";
import { WORDINGS } from "./set.ts";

export const exercises: View = {
  ...exercisesView,
  Body: Exercises,
  nameOf: (page) => WORDINGS[page as ExerciseKind].title,
  // Each exercise has settings of its own.
  hasParameters: () => false,
  figures: ["figure"],
};
