// Hands columns of whole numbers to the wasm, and names what comes back.
import { _compute, type Computed, type Scenario, type Task } from "../../../pkg/internal.js";
import { asSentence } from "./formula.ts";
import { Estimate } from "./patience.ts";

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
  /** The user has agreed to a long wait. */
  patient?: boolean;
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
  { scenario, patient }: Settings,
  columns: Column[],
  task: Omit<Task, "ranges">,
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
  const inputs = columns.map((column) => column.values);
  const estimate = new Estimate();
  const goesOn = (done: number) => {
    progress(done);
    return patient || estimate.isBearable(done);
  };
  const computed = asSentence(() =>
    _compute(scenario, { ...task, ranges }, inputs, values, [marks, share, answers], goesOn),
  );
  if (!computed) throw estimate.question();
  return { computed, values, marks, share, answers };
}
