// One step of a proof: what it says, beside its formula in this run's numbers.
import { tex } from "../../../kit/typesetting/notation.ts";

export interface ProofStep {
  /** The item of the paper that takes this step, if the paper does. */
  source?: string;
  title: string;
  text: string;
  tex: string;
  /** The step shows that the guarantee fails here. */
  alarm?: boolean;
}

/** A matrix with its name over it. */
export const labelled = (name: string, matrix: string): string =>
  tex`\overset{\textstyle\htmlClass{label}{${name}}}{${matrix}}`;
