// Moves the reader onto the ladder, and from one rung to another.
import { batch, computed } from "@preact/signals";
import { type Cursor, cursor, moveCursor } from "./cursor.ts";
import { nth } from "./helpers/lists.ts";
import { paperIn } from "./paper/state.ts";
import { pause } from "./playback.ts";
import { setAside } from "./scenario/aside.ts";
import { load } from "./scenario/edits.ts";
import { arrivalAt, type LadderPlace, ladderIn, RUNGS } from "./scenario/rungs.ts";
import { showRun } from "./views.ts";

export const ladder = computed(() => ladderIn(cursor.value));

export function moveOnLadder(change: Partial<LadderPlace>, also?: Partial<Cursor>): void {
  const moved = { ...also, pick: null, ladder: { ...ladder.value, ...change } };
  moveCursor(moved);
}

/** Opens a rung in Protocol, with its scenario as it starts. */
export function climbTo(rung: number): void {
  const arrival = arrivalAt(rung, { showsAll: ladder.value.showsAll });
  // A student who steps onto the ladder sees none of the paper's notation until she asks for it.
  const kept = ladder.value.rung > 0 && { paper: paperIn(cursor.value) };
  batch(() => {
    pause();
    setAside();
    load(nth(RUNGS, rung), arrival.ladder);
    showRun({ ...arrival, ...kept });
  });
  scrollTo(0, 0);
}
