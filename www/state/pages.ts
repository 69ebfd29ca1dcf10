// Every view is a row of pages, which the arrow keys and a clicker turn.
import { computed } from "@preact/signals";
import { clamp, nth } from "../common/lists.ts";
import { goToStop } from "../tour/journey.ts";
import { DATA_SHEETS, EXERCISES, EXPERIMENTS, SHEETS, STOPS } from "./cursor.ts";
import {
  goTo,
  lookInCosts,
  lookInData,
  lookInExercises,
  lookInPrivacy,
  step,
} from "./navigation.ts";
import { cursor } from "./picture.ts";

const turned = <Page>(pages: readonly Page[], from: Page, by: number): Page =>
  nth(pages, clamp(pages.indexOf(from) + 1 + by, 1, pages.length));

/** The stop that the Protocol tab shows, while the tour is on. */
export const tourStop = computed(() =>
  cursor.value.view === "protocol" ? cursor.value.tour : null,
);

export function turnBy(by: number): void {
  const { view, privacy, costs, data, exercises } = cursor.value;
  const stop = tourStop.value;
  const turns = {
    protocol: () => goTo(step.value + by),
    privacy: () => lookInPrivacy({ experiment: turned(EXPERIMENTS, privacy.experiment, by) }),
    costs: () => lookInCosts({ sheet: turned(SHEETS, costs.sheet, by) }),
    data: () => lookInData({ sheet: turned(DATA_SHEETS, data.sheet, by) }),
    exercises: () => lookInExercises({ kind: turned(EXERCISES, exercises.kind, by) }),
  };
  if (!stop) turns[view]();
  else if (turned(STOPS, stop, by) !== stop) goToStop(turned(STOPS, stop, by));
}

/** The tour, the exercises and the census have settings of their own; the assumptions hold for any. */
export const hasParameters = computed(() => {
  const { view, privacy } = cursor.value;
  if (view === "privacy") return !["census", "assumptions"].includes(privacy.experiment);
  return view !== "exercises" && !tourStop.value;
});
