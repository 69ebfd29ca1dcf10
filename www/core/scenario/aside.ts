// Keeps the reader's own scenarios while the Story or the ladder puts another on the stage. They are
// kept in this tab, so that they outlast a reload and never enter a link that she shares.
import { signal } from "@preact/signals";
import { _check, type Scenario } from "../../../pkg/internal.js";
import { cursor } from "../cursor.ts";
import { isSame } from "../helpers/same.ts";
import { recallJson, remember } from "../helpers/stored.ts";
import { inputError, messageOf } from "../notices.ts";
import { load } from "./edits.ts";
import { runnable } from "./history.ts";
import { EXAMPLE } from "./presets.ts";
import { ladderIn, RUNGS } from "./rungs.ts";

const KEY = "set-aside";

const stored = recallJson(KEY, "sessionStorage");

/** The scenario that the reader is most likely to want back comes first. */
export const scenariosAside = signal<Scenario[]>(
  Array.isArray(stored) ? stored.filter((one) => one?.n) : [],
);

function keep(scenarios: Scenario[]): void {
  scenariosAside.value = scenarios;
  remember(KEY, JSON.stringify(scenarios), "sessionStorage");
}

/** The ladder invites clicks on servers and on the question, so those leave a rung what it was. */
function isOwn(scenario: Scenario): boolean {
  const unplayed = (one: Scenario) => _check({ ...one, faults: [], theta: 1 });
  const isRung = (rung: Scenario) =>
    rung.n === scenario.n && isSame(unplayed(rung), unplayed(scenario));
  return !isSame(scenario, _check(EXAMPLE)) && !RUNGS.some(isRung);
}

/** Call this before replacing the scenario. It keeps the one on the stage, if the reader made it. */
export function setAside(): void {
  const own = _check(runnable.value);
  if (!isOwn(own)) return;
  const others = scenariosAside.value.filter((other) => !isSame(other, own));
  // What she brought to the ladder matters more than what she tried out on it.
  keep(ladderIn(cursor.value).rung > 0 ? [...others, own] : [own, ...others]);
}

export function takeBack(scenario: Scenario): void {
  setAside();
  try {
    load(scenario);
  } catch (error) {
    inputError.value = `That scenario was damaged in the browser’s storage. ${messageOf(error)}`;
  }
  keep(scenariosAside.value.filter((other) => other !== scenario));
}
