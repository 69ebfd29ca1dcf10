// One step of a proof: what it says, beside its formula in this run's numbers.
import type { SymbolName } from "../../../kit/paper/symbols.ts";
import { matrixTex } from "../../../kit/typesetting/matrices.ts";
import { tex } from "../../../kit/typesetting/notation.ts";

export interface Matrix {
  /** What stands over it, as TeX. */
  label: string;
  /** The same for a screen reader. */
  name: string;
  cells: (string | number)[][];
  symbol?: SymbolName;
  tone?: string;
}

export interface ProofStep {
  /** The numbers of the paper's items that take this step, if the paper does. */
  sources?: string[];
  title: string;
  text: string;
  /** Its matrices, and the TeX between them. */
  parts: (Matrix | string)[];
  /** The step shows that the guarantee fails here. */
  alarm?: boolean;
}

const underLabel = ({ label, cells }: Matrix): string =>
  label ? tex`\overset{${label}}{${matrixTex(cells)}}` : matrixTex(cells);

/** A step's whole formula, as it is copied. */
export const texOf = ({ parts }: ProofStep): string =>
  parts.map((part) => (typeof part === "string" ? part : underLabel(part))).join(" ");
