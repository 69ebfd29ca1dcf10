// The working behind each kind of number: a sentence, a formula with its operands, and its inputs.

import type { SpotKind } from "../../../core/cursor.ts";
import type { Explanation } from "../explanation.ts";
import type { Moment } from "../moment.ts";
import * as decoding from "./decoding.ts";
import * as figures from "./figures.ts";
import * as messages from "./messages.ts";
import * as setup from "./setup.ts";

/** Gives nothing if the selected number is not there, as after a change of parameters. */
type Explainer = (moment: Moment) => Explanation | undefined;

const EXPLAINERS: Record<SpotKind, Explainer> = { ...setup, ...messages, ...decoding, ...figures };

export const explain: Explainer = (moment) =>
  moment.at.pick ? EXPLAINERS[moment.at.pick](moment) : undefined;
