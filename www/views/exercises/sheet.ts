// What an exercise says. Its numbers, and the marking, are Rust's.
import type { Exercise } from "../../../pkg/internal.js";
import type { Phase } from "../../core/cursor.ts";
import { nth, span } from "../../core/helpers/lists.ts";
import type { Block, Cell } from "../../kit/documents/blocks.ts";
import type { Scene } from "../../kit/scene/scene.ts";

export interface Sheet {
  question: Block[];
  /** The name of each number to give. */
  blanks: string[];
  hint: string;
  solution: Block[];
}

export interface Wording {
  /** For the rail. */
  name: string;
  title: string;
  /** The step that shows it on the stage. */
  phase: Phase;
  /** The scenes of the Story that prepare it, the main one first. */
  scenes: string[];
  /** Other answers than the solution's are right too. */
  open?: boolean;
  /** The scene is the exercise's run, looking at the first of its servers. */
  write(scene: Scene, exercise: Exercise): Sheet;
}

/** The first two rows of a table with a column for each server. */
export const serverRows = (alpha: number[]): Cell[][] => [
  ["server n", ...span(1, alpha.length)],
  ["α_{n}", ...alpha],
];

export const alphaOf = ({ points, at }: Scene, server = at.server): number =>
  nth(points.alpha, server);
