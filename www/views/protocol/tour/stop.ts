// What a stop of the tour is made of. Its words take their numbers from the run on the stage.
import type { FaultKind, Scenario } from "../../../../pkg/internal.js";
import type { Cursor } from "../../../core/cursor.ts";
import type { Explanation } from "../../../kit/scene/explanation.ts";
import type { Scene } from "../../../kit/scene/scene.ts";

export interface Prediction {
  /** What happened, as a number or as a place among the `options`. */
  outcome(scene: Scene): number;
  /** The outcome in words that stand without the question. */
  says(outcome: number | string): string;
  options?: string[];
  /** The outcome is a field element, so any congruent number is right. */
  residue?: boolean;
}

export interface Stop {
  /** For the rail. */
  name: string;
  title: string;
  scenario: Scenario;
  place: Partial<Cursor>;
  /** What it needs besides the plot. */
  shows?: ("working" | "budget")[];
  /** What clicks on a server make of it: only faults that the tour has come to. */
  faults?: readonly FaultKind[];
  idea(scene: Scene): string[];
  /** How to read the picture. */
  caption(scene: Scene): Explanation;

  ask(scene: Scene): string;
  /** The change that answers the question, or that does the job for the reader. */
  change?: Partial<Scenario>;
  move?: Partial<Cursor>;
  isDone(scene: Scene): boolean;
  /** Without one, the reader is to do something. */
  prediction?: Prediction;
  lesson(scene: Scene): string;
}

/** One secret, shared among five servers. Each stop changes what it needs to. */
export const SMALL: Scenario = {
  version: 1,
  ...{ n: 5, k: 1, x: 1, t: 1, b: 0, u: 0, m: 2, q: 11 },
  candidates: ["x1 + x2", "x1*x2"],
  theta: 2,
  // Its numbers show no coincidence that could pass for a rule.
  seed: "tour 88",
  serverPrivacy: true,
  faults: [],
};
