// Hands columns of whole numbers to the wasm, and names what comes back.
import { _compute, type Computed, type Scenario } from "../../../pkg/internal.js";
import { capital } from "../../core/helpers/words.ts";
import type { Translation } from "./names.ts";
import { refusalOf, refuse } from "./refusal.ts";

/** How far a value can be believed, as numbered in src/teaching/data. */
export const [EXACT, FAILED, WRONG, WRAPPED] = [0, 1, 2, 3] as const;

/** Decimals, as whole numbers with so many places implied. */
export interface Column {
  values: Float64Array;
  least: number;
  most: number;
  places: number;
}

/** The part of a job that tables and pictures share. */
export interface Settings {
  scenario: Scenario;
  formula: string;
  oneChunk: boolean;
}

interface Task {
  leastQ?: number;
  liesAt?: number;
  watched?: { server: number; file: number };
  plain?: boolean;
}

export interface Outcome {
  computed: Computed;
  values: Float64Array;
  marks: Uint8Array;
  /** For each value, the last byte of the watched server's symbol that stands for it. */
  share: Uint8Array;
  answers: Uint8Array;
}

export type Progress = (done: number) => void;

export function compute(
  scenario: Scenario,
  { text, positions }: Translation,
  columns: Column[],
  task: Task,
  progress: Progress,
): Outcome {
  const length = columns[0]?.values.length ?? 0;
  const seen = () => new Uint8Array(task.watched ? length : 0);
  const [values, marks, share, answers] = [
    new Float64Array(length),
    new Uint8Array(length),
    seen(),
    seen(),
  ];
  const ranges = columns.map(({ least, most, places }) => ({ least, most, places }));
  const [whole, inputs] = [
    { ...task, formula: text, ranges },
    columns.map((column) => column.values),
  ];
  try {
    const computed = _compute(scenario, whole, inputs, values, [marks, share, answers], progress);
    return { computed, values, marks, share, answers };
  } catch (error) {
    const { message, position } = refusalOf(error);
    throw refuse(capital(message), { position: position && positions[position - 1] });
  }
}
