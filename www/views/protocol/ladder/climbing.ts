// The order in which a clicker climbs the ladder. It walks every step of the first rung and of the
// last. On the rungs between, it takes the guess, the growth, and the one step that shows the change.
import { batch, computed } from "@preact/signals";
import { nth } from "../../../core/helpers/lists.ts";
import { climbTo, ladder, moveOnLadder } from "../../../core/ladder.ts";
import { showsNotation } from "../../../core/paper/reading.ts";
import { RUNGS, showsStep } from "../../../core/scenario/rungs.ts";
import { goTo, rounds, step, stepCount } from "../stepping.ts";
import { LESSONS } from "./lessons.ts";

/** Whether Protocol shows only what the ladder has introduced so far. The paper's notation needs the rest. */
export const isCalm = computed(
  () => ladder.value.rung > 0 && !ladder.value.showsAll && !showsNotation.value,
);

export const layout = computed(() => {
  if (ladder.value.rung === 0) return undefined;
  return isCalm.value || !showsStep(ladder.value) ? "calm" : "ladder";
});

export const controlsSoFar = computed(() =>
  isCalm.value
    ? LESSONS.slice(0, ladder.value.rung).flatMap(({ controls }) => controls)
    : undefined,
);

function showChange(): void {
  const phase = nth(LESSONS, ladder.value.rung).showsIn;
  if (phase) moveOnLadder({ page: "change" }, { phase, round: 1 });
  else goTo(1);
}

function climbDown(): void {
  batch(() => {
    climbTo(ladder.value.rung - 1);
    if (ladder.value.rung > 1) showChange();
    else moveOnLadder({}, { phase: "result" });
  });
}

function forward(): void {
  const { rung, page } = ladder.value;
  const isDone = page === "change" || step.value === stepCount(rounds.value);
  if (page === "guess") moveOnLadder({ page: "growth" });
  else if (page === "growth") showChange();
  else if (isDone && rung < RUNGS.length) climbTo(rung + 1);
  else goTo(step.value + 1);
}

function back(): void {
  const { rung, page } = ladder.value;
  if (page === "guess") climbDown();
  else if (page === "growth") moveOnLadder({ page: "guess", guess: null });
  else if (rung > 1 && (page === "change" || step.value === 1)) moveOnLadder({ page: "growth" });
  else goTo(step.value - 1);
}

export function turn(by: number): void {
  if (ladder.value.rung === 0 || Math.abs(by) !== 1) goTo(step.value + by);
  else if (by > 0) forward();
  else back();
}
