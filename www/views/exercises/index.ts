// The Exercises view: pencil exercises, marked by the scheme itself, for practice or as homework.
import "./styles.css";
import type { View } from "../../core/views.ts";
import { closeHelp } from "./attempts.ts";
import { exercisesView, LECTURER_PAGES } from "./descriptor.ts";
import { Exercises } from "./Exercises.tsx";
import { kindWithId } from "./kinds/index.ts";
import { turn } from "./pages.ts";

export const exercises: View = {
  ...exercisesView,
  Body: Exercises,
  turn,
  nameOf: (page) => LECTURER_PAGES[page] ?? kindWithId(page).title,
  // Each exercise has settings of its own.
  hasParameters: () => false,
  layout() {
    const at = exercisesView.now();
    return at.kind in LECTURER_PAGES || at.homework ? "homework" : undefined;
  },
  onSlide: () => closeHelp(exercisesView.now()),
  figures: ["figure", ".stage"],
};
