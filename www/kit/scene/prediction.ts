import { _predict, type Prediction } from "../../../pkg/internal.js";

interface Dots {
  q: number;
  points: number[];
  values: (number | null)[];
  /** Which of them the polynomial goes through, counted from 1. */
  chosen: number[];
}

let last: { key: string; prediction: Prediction } | undefined;

/** The last one is kept, since a picture is drawn again far more often than its dots change. */
export function predict(dots: Dots): Prediction {
  const key = JSON.stringify(dots);
  if (last?.key !== key) last = { key, prediction: _predict(dots) };
  return last.prediction;
}
