import type { View } from "../../core/views.ts";
import { exercisesView } from "./descriptor.ts";
import { Exercises } from "./Exercises.tsx";

export const exercises: View = {
  ...exercisesView,
  Body: Exercises,
  // Each exercise has settings of its own.
  hasParameters: () => false,
  figures: ["figure"],
};
