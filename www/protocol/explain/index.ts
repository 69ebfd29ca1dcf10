// The working behind each kind of number: a sentence, a formula with its operands, and its inputs.
import type { Kind, Spot } from "../../state/cursor.ts";
import type { Scene } from "../scene.ts";
import * as decoding from "./decoding.ts";
import * as figures from "./figures.ts";
import * as messages from "./messages.ts";
import * as setup from "./setup.ts";

export interface Explanation {
  title: string;
  text: string;
  tex: string;
  /** A sentence that only we could say, not the user. */
  above?: string;
  /** The title is bad news. */
  alarm?: boolean;
  inputs?: Spot[];
}

/** Gives nothing if the selected number is not there, as after a change of parameters. */
type Explainer = (scene: Scene) => Explanation | undefined;

const EXPLAINERS: Record<Kind, Explainer> = { ...setup, ...messages, ...decoding, ...figures };

export const explain: Explainer = (scene) =>
  scene.at.pick ? EXPLAINERS[scene.at.pick](scene) : undefined;
