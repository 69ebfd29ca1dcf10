// Starting the tour, moving along it and leaving it.
import { batch, signal } from "@preact/signals";
import type { Scenario } from "../../pkg/internal.js";
import { recall, remember } from "../common/stored.ts";
import { currentLink, openLink } from "../state/address.ts";
import { START, STOPS, type StopName } from "../state/cursor.ts";
import { attempt, load } from "../state/edits.ts";
import { good, propose } from "../state/history.ts";
import { look, pause } from "../state/navigation.ts";
import { cursor } from "../state/picture.ts";
import { EXAMPLE, haveSameSettings } from "../state/presets.ts";
import type { Stop } from "./stop.ts";
import { TOUR } from "./stops.ts";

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
  const { privacy, costs, data, exercises } = cursor.value;
  pause();
  batch(() => {
    load(TOUR[tour].scenario);
    cursor.value = { ...START, privacy, costs, data, exercises, tour, ...TOUR[tour].place };
  });
}

export function startTour(): void {
  decline();
  if (!cursor.value.tour) {
    before = currentLink();
    remember("before-tour", before, "sessionStorage");
  }
  goToStop(cursor.value.tour ?? STOPS[0]);
}

/** Does what a stop asks. */
export function perform({ change, move }: Stop): void {
  batch(() => {
    propose({ ...good.value, ...change });
    look({ ...move, pick: null });
  });
}

/** Brings back the reader's own run, unless they have put another on the stage since. */
export function leaveTour(): void {
  const { tour } = cursor.value;
  batch(() => {
    if (tour && fits(TOUR[tour], good.value)) {
      load(EXAMPLE);
      cursor.value = START;
      attempt(() => before && openLink(before));
    }
    look({ tour: null });
  });
}
