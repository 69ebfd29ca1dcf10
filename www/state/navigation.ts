import { computed, signal } from "@preact/signals";
import {
  type CostsCursor,
  type Cursor,
  type DataCursor,
  type ExercisesCursor,
  type PrivacyCursor,
  type Spot,
  stepAt,
  stepCount,
  stepNumber,
  type ViewName,
} from "./cursor.ts";
import { cursor, picture } from "./picture.ts";

const PLAY_MS = 3500;

export const rounds = computed(() => picture.value.overview.derived.s);
export const step = computed(() => stepNumber(cursor.value, rounds.value));
export const playing = signal(false);

let timer: number | undefined;

export function look(change: Partial<Cursor>): void {
  cursor.value = { ...cursor.value, ...change };
}

export function lookInPrivacy(change: Partial<PrivacyCursor>): void {
  look({ privacy: { ...cursor.value.privacy, ...change }, pick: null });
}

export function lookInCosts(change: Partial<CostsCursor>): void {
  look({ costs: { ...cursor.value.costs, ...change }, pick: null });
}

export function lookInData(change: Partial<DataCursor>): void {
  look({ data: { ...cursor.value.data, ...change }, pick: null });
}

export function lookInExercises(change: Partial<ExercisesCursor>): void {
  look({ exercises: { ...cursor.value.exercises, ...change }, pick: null });
}

export function showView(view: ViewName): void {
  pause();
  look({ view, pick: null });
}

export function select({ kind, ...indices }: Spot): void {
  pause();
  look({ ...indices, pick: kind });
}

function show(number: number): void {
  const { phase, round } = stepAt(number, rounds.value);
  // The last step plots one round, and a good one must not stand in for a bad one.
  const spoilt = picture.value.view.rounds.findIndex(({ verdict }) => verdict !== "correct") + 1;
  look({ phase, round: (phase === "result" && spoilt) || round, pick: null });
}

export function goTo(number: number): void {
  pause();
  show(number);
}

export function pause(): void {
  clearInterval(timer);
  playing.value = false;
}

export function togglePlay(): void {
  if (playing.value) {
    pause();
    return;
  }
  const atEnd = () => step.value === stepCount(rounds.value);
  const advance = () => {
    show(atEnd() ? 1 : step.value + 1);
    if (atEnd()) pause();
  };
  playing.value = true;
  timer = window.setInterval(advance, PLAY_MS);
  advance();
}
