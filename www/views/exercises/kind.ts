// What a kind of exercise is made of on the page. Its numbers and its marking are in the Rust file of
// the same name, in src/teaching/exercise/kinds. docs/architecture.md has the recipe for adding one.
import type { ComponentType } from "preact";
import type { Exercise, Marked, Scenario } from "../../../pkg/internal.js";
import type { Phase } from "../../core/cursor.ts";
import type { Drawing } from "../../kit/curves/drawing.ts";
import type { Block } from "../../kit/documents/blocks.ts";
import type { Moment } from "../../kit/moment/moment.ts";

/** What an exercise says. */
export interface Wording {
  question: Block[];
  /** The name of each number to give. */
  blanks: string[];
  hint: string;
  solution: Block[];
}

/** What a figure draws: the exercise, and the student's answer once it is checked. */
export interface Given {
  moment: Moment;
  exercise: Exercise;
  marked?: Marked;
}

export interface ExerciseKind {
  /** Its name in links, and in Rust. */
  id: string;
  /** Its name on the rail. */
  name: string;
  title: string;
  /** The step of Protocol that shows it. */
  phase: Phase;
  /** The ids of the Story's scenes that prepare it, the main one first. */
  scenes: string[];
  /** Other answers than the solution's are right too. */
  open?: boolean;
  /** The first argument has the exercise's run, with the first of its servers in focus. */
  write(moment: Moment, exercise: Exercise): Wording;
  /** Its figure is either a drawing of dots, or a picture of its own. */
  figure: { draw(shown: Given): Drawing } | { Picture: ComponentType<Given> };
  /** What to change in the run before Protocol shows it. */
  onStage?(exercise: Exercise): Partial<Scenario>;
}
