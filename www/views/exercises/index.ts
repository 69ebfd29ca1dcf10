// The Exercises view: pencil exercises, marked by the scheme itself.
import "./styles.css";
import type { View } from "../../core/views.ts";
import { closeHelp } from "./attempts.ts";
import { exercisesView } from "./descriptor.ts";
import { Exercises } from "./Exercises.tsx";
import { kindWithId } from "./kinds/index.ts";

export const exercises: View = {
  ...exercisesView,
  Body: Exercises,
  nameOf: (page) => kindWithId(page).title,
  // Each exercise has settings of its own.
  hasParameters: () => false,
  onSlide: () => closeHelp(exercisesView.now()),
  figures: ["figure"],
};
