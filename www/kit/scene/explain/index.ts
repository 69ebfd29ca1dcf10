// The working behind each kind of number: a sentence, a formula with its operands, and its inputs.

import type { Kind } from "../../../core/cursor.ts";
import type { Explanation } from "../explanation.ts";
import type { Scene } from "../scene.ts";
import * as decoding from "./decoding.ts";
import * as figures from "./figures.ts";
import * as messages from "./messages.ts";
import * as setup from "./setup.ts";

/** Gives nothing if the selected number is not there, as after a change of parameters. */
type Explainer = (scene: Scene) => Explanation | undefined;

const EXPLAINERS: Record<Kind, Explainer> = { ...setup, ...messages, ...decoding, ...figures };

export const explain: Explainer = (scene) =>
  scene.at.pick ? EXPLAINERS[scene.at.pick](scene) : undefined;
