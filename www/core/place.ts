// The part of the cursor that the title names, and that Back returns to.
import { computed } from "@preact/signals";
import { cursor, moveCursor, ROUND_PHASES, START } from "./cursor.ts";
import { wayTo } from "./descriptor.ts";
import { capital } from "./helpers/words.ts";
import { pause } from "./playback.ts";
import { shownRun } from "./run.ts";
import { currentView, views } from "./views.ts";

export interface Place {
  view: string;
  page: string;
  /** For a step of the run that comes once in each round. */
  round: number | null;
}

export const place = computed((): Place => {
  const { view, phase, round } = cursor.value;
  const repeats = view === START.view && ROUND_PHASES.includes(phase);
  return { view, page: currentView.value.pageOf(cursor.value), round: repeats ? round : null };
});

export const title = computed(() => {
  const { page, round } = place.value;
  const { tab, nameOf = capital } = currentView.value;
  const which = round ? `, round ${Math.min(round, shownRun.value.overview.derived.s)}` : "";
  return `${nameOf(page)}${which} · ${tab} · SPPC Lab`;
});

/** Turns to a place, and leaves the scenario and every view's settings as they are now. */
export function returnTo({ view: name, page, round }: Place): void {
  const view = views.find((one) => one.name === name);
  const way = view && wayTo(view, page);
  if (!way) return;
  pause();
  moveCursor({
    ...(view.turnedTo?.(view.pageOf({ ...START, ...way }), cursor.value) ?? way),
    view: name,
    round: round ?? cursor.value.round,
    pick: null,
  });
}
