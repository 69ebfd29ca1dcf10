// The steps of a run, in order, and moving along them.
import { batch, computed } from "@preact/signals";
import { type Cursor, cursor, PHASES, type Phase, ROUND_PHASES } from "../../core/cursor.ts";
import { ladder, moveOnLadder } from "../../core/ladder.ts";
import { pause, play, playing } from "../../core/playback.ts";
import { shownRun } from "../../core/run.ts";
import { moveInProtocol } from "./descriptor.ts";

type Step = Pick<Cursor, "phase" | "round">;

export const stepCount = (rounds: number): number => 4 + 3 * rounds;

/** Steps count from 1: three to set up, three for each round, and the result. */
export function stepNumber({ phase, round }: Step, rounds: number): number {
  if (phase === "result") return stepCount(rounds);
  const before = ROUND_PHASES.includes(phase) ? 3 * (Math.min(round, rounds) - 1) : 0;
  return before + PHASES.indexOf(phase) + 1;
}

function stepAt(number: number, rounds: number): Step {
  if (number >= stepCount(rounds)) return { phase: "result", round: rounds };
  if (number <= 3) return { phase: PHASES[Math.max(0, number - 1)] as Phase, round: 1 };
  return { phase: ROUND_PHASES[(number - 4) % 3] as Phase, round: Math.floor((number - 1) / 3) };
}

export const rounds = computed(() => shownRun.value.overview.derived.s);
export const step = computed(() => stepNumber(cursor.value, rounds.value));

function show(number: number): void {
  const { phase, round } = stepAt(number, rounds.value);
  // The last step plots one round, and a good one must not stand in for a bad one.
  const spoilt = shownRun.value.view.rounds.findIndex(({ verdict }) => verdict !== "correct") + 1;
  batch(() => {
    moveInProtocol({
      phase,
      round: (phase === "result" && spoilt) || round,
      pick: null,
      tour: null,
    });
    if (ladder.value.page !== "steps") moveOnLadder({ page: "steps" });
  });
}

export function goTo(number: number): void {
  pause();
  show(number);
}

const atEnd = () => step.value === stepCount(rounds.value);

function advance(): void {
  show(atEnd() ? 1 : step.value + 1);
  if (atEnd()) pause();
}

export const togglePlay = (): void => (playing.value ? pause() : play(advance));
