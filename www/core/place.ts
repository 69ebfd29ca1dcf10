// The part of the cursor that the title names, and that Back returns to.
import { computed } from "@preact/signals";
import { cursor, moveCursor, ROUND_PHASES, START } from "./cursor.ts";
import { wayTo } from "./descriptor.ts";
import { capital } from "./helpers/words.ts";
import { climbTo, ladder, moveOnLadder } from "./ladder.ts";
import { pause } from "./playback.ts";
import { shownRun } from "./run.ts";
import { type LadderPlace, showsStep } from "./scenario/rungs.ts";
import { currentView, views } from "./views.ts";

export interface Place {
  view: string;
  page: string;
  /** For a step of the run that comes once in each round. */
  round: number | null;
  /** Where on the ladder Protocol is, if it is on it. */
  onLadder?: Pick<LadderPlace, "rung" | "page">;
}

export const place = computed((): Place => {
  const { view, phase, round } = cursor.value;
  const { rung, page } = ladder.value;
  const repeats = view === START.view && ROUND_PHASES.includes(phase);
  return {
    view,
    page: currentView.value.pageOf(cursor.value),
    round: repeats ? round : null,
    onLadder: view === START.view && rung > 0 ? { rung, page } : undefined,
  };
});

export const placeName = computed(() => {
  const { page, round, onLadder } = place.value;
  const { nameOf = capital } = currentView.value;
  const which = round ? `, round ${Math.min(round, shownRun.value.overview.derived.s)}` : "";
  const name = onLadder && !showsStep(onLadder) ? capital(onLadder.page) : nameOf(page) + which;
  return `${onLadder ? `Rung ${onLadder.rung}: ` : ""}${name}`;
});

export const title = computed(() => `${placeName.value} · ${currentView.value.tab} · SPPC Lab`);

/**
 * Turns to a place, and leaves every view's settings as they are now. The scenario stays too, except
 * that a reader who is on the ladder returns to the place's rung.
 */
export function returnTo({ view: name, page, round, onLadder }: Place): void {
  const view = views.find((one) => one.name === name);
  const way = view && wayTo(view, page);
  if (!way) return;
  pause();
  if (onLadder && ladder.value.rung > 0) {
    if (onLadder.rung !== ladder.value.rung) climbTo(onLadder.rung);
    moveOnLadder(onLadder);
  }
  moveCursor({
    ...(view.turnedTo?.(view.pageOf({ ...START, ...way }), cursor.value) ?? way),
    view: name,
    round: round ?? cursor.value.round,
    pick: null,
  });
}
