// The seven figures of Theorem 2: their names, and how to write and rank their values.
import type { Comparison } from "../../../pkg/internal.js";
import { grouped, ratio } from "../../core/helpers/words.ts";
import type { CostFigure } from "./descriptor.ts";

export const FIGURE_NAMES: Record<CostFigure, string> = {
  rate: "Rate",
  secrecyRate: "Secrecy rate",
  upload: "Upload",
  fieldSize: "Field size",
  queryComplexity: "Query complexity",
  serverComplexity: "Server complexity",
  decodingComplexity: "Decoding complexity",
};

export type Value = number | [number, number];

export const figureOf = (entry: Comparison, figure: CostFigure): Value | undefined =>
  entry[figure] ?? undefined;

export const sizeOf = (value: Value): number =>
  Array.isArray(value) ? value[0] / value[1] : value;

const superscript = (digits: string) =>
  [...digits].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]).join("");

function scientific(value: number): string {
  const [lead, exponent = ""] = value.toExponential(1).split("e+");
  return `${lead}·10${superscript(exponent)}`;
}

/** Exact where it is a fraction or a whole number of ordinary size, and marked where not. */
export function written(value: Value | undefined): string {
  if (value === undefined) return "–";
  if (Array.isArray(value)) return ratio(value);
  if (value >= 1e12) return `≈ ${scientific(value)}`;
  return `${Number.isInteger(value) ? "" : "≈ "}${grouped(Math.round(value))}`;
}

/** The paper gives these only as O(·). Their constants are unknown, so they count nothing. */
export const isBound = ({ id }: Comparison, figure: CostFigure): boolean =>
  figure.endsWith("Complexity") || (figure === "upload" && id.startsWith("obead"));

const orderOf = (value: Value): number => Math.round(Number(sizeOf(value).toPrecision(2)));

/** A scheme's figure in words. A bound keeps two digits, and says that it is only an order. */
export function writtenFigure(entry: Comparison, figure: CostFigure): string {
  const value = figureOf(entry, figure);
  if (value === undefined || !isBound(entry, figure)) return written(value);
  const rounded = orderOf(value);
  return `order ${rounded < 1e6 ? grouped(rounded) : scientific(rounded)}`;
}

export const powerOfTen = (exponent: number): string => `10${superscript(String(exponent))}`;

export type Ranking = "better" | "ties" | "worse";

/** How a rival's figure stands to ours. Unequal rates differ by far more than rounding does. */
export function standingOf(
  rival: Comparison,
  ours: Comparison,
  figure: CostFigure,
): Ranking | undefined {
  const [theirs, own] = [figureOf(rival, figure), figureOf(ours, figure)];
  if (theirs === undefined || own === undefined) return undefined;
  // Bounds that are written alike tie, since their further digits mean nothing.
  const measure = isBound(ours, figure) ? orderOf : sizeOf;
  const [a, b] = [measure(theirs), measure(own)];
  if (Math.abs(a - b) <= 1e-13 * b) return "ties";
  return a > b === (figure === "rate") ? "better" : "worse";
}
