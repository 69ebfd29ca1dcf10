// Starting the tour, moving along it and leaving it.

import { batch, signal } from "@preact/signals";
import type { Scenario } from "../../../../pkg/internal.js";
import { currentLink, openLink } from "../../../core/address.ts";
import { cursor, moveCursor, START } from "../../../core/cursor.ts";
import { attempt } from "../../../core/helpers/attempt.ts";
import { recall, remember } from "../../../core/helpers/stored.ts";
import { pause } from "../../../core/playback.ts";
import { load } from "../../../core/scenario/edits.ts";
import { propose, runnable } from "../../../core/scenario/history.ts";
import { EXAMPLE, haveSameSettings } from "../../../core/scenario/presets.ts";
import { moveInProtocol, protocolView } from "../descriptor.ts";
import type { Stop } from "./stop.ts";
import { STOPS, type StopName, TOUR } from "./stops.ts";

/** Whether this browser has neither taken the tour nor declined it. */
export const isNew = signal(recall("tour") === null);

export function decline(): void {
  isNew.value = false;
  remember("tour", "offered");
}

/** The link to what the reader had before, which a reload must not lose either. */
let before = recall("before-tour", "sessionStorage");

/** Whether a stop's words are true of this run. Undo, a file or another view can change it. */
export const fits = ({ scenario, change }: Stop, run: Scenario): boolean =>
  [scenario, { ...scenario, ...change }].some((one) => haveSameSettings(one, run));

export function goToStop(tour: StopName): void {
  pause();
  batch(() => {
    load(TOUR[tour].scenario);
    moveInProtocol({ ...START, gao: false, tour, ...TOUR[tour].place });
  });
}

export function startTour(): void {
  decline();
  const { tour } = protocolView.read(cursor.value);
  if (!tour) {
    before = currentLink();
    remember("before-tour", before, "sessionStorage");
  }
  goToStop(tour ?? STOPS[0]);
}

/** Does what a stop asks. */
export function perform({ change, move }: Stop): void {
  batch(() => {
    propose({ ...runnable.value, ...change });
    moveCursor({ ...move, pick: null });
  });
}

/** Brings back the reader's own run, unless they have put another on the stage since. */
export function leaveTour(): void {
  const { tour } = protocolView.read(cursor.value);
  batch(() => {
    if (tour && fits(TOUR[tour], runnable.value)) {
      load(EXAMPLE);
      cursor.value = START;
      attempt(() => before && openLink(before));
    }
    moveInProtocol({ tour: null });
  });
}
