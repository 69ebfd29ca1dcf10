// The pieces from which the paper's formulas are written with a run's numbers.
import type { Interpolant } from "../../../../pkg/internal.js";
import { cell, nth, span } from "../../../core/helpers/lists.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import type { ItemFormulas } from "../../../kit/paper/Notation.tsx";
import { named, type SymbolName } from "../../../kit/paper/symbols.ts";
import { spelt } from "../../../kit/typesetting/elements.ts";
import {
  AND,
  comesTo,
  elided,
  inField,
  sum,
  tex,
  tinted,
} from "../../../kit/typesetting/notation.ts";

/** A view's formulas, by the id of the paper's item. */
export type Writers = Record<string, (moment: Moment) => ItemFormulas>;

/** A longer list or sum than this is abridged. It is enough for every one in the paper's example. */
const MAX_LISTED = 12;

/** The round's columns, as the paper writes them. */
export const ROUND = tex`[(s{-}1)\Delta{+}1:s\Delta]`;
export const NOISE_COUNT = "G(K{+}X{-}1){+}T";

export const statements = (all: string[], limit = MAX_LISTED): string =>
  elided(all, limit).join(AND);

export const listOf = (entries: string[], limit = MAX_LISTED): string =>
  elided(entries, limit, tex`\ldots`).join(tex`,\allowbreak `);

export const tuple = (entries: string[], limit?: number): string => `(${listOf(entries, limit)})`;

export const setOf = (entries: string[], limit?: number): string =>
  tex`\{${listOf(entries, limit)}\}`;

/** An element of the field, as one of a symbol's numbers. */
export const element = (
  moment: Moment,
  name: SymbolName,
  value: number,
  ...indices: number[]
): string => named(name, spelt(moment, `${value}`), ...indices);

export const beta = (name: SymbolName, row: number, column: number): string =>
  named(name, tex`\beta_{${row},${column}}`, row, column);

export const pointAt = (moment: Moment, name: SymbolName, row: number, column: number): string =>
  element(moment, name, cell(moment.points.beta, row, column), row, column);

export const alpha = ({ at }: Moment): string => named("alpha", tex`\alpha_{${at.server}}`);

/** The end of a calculation in the field, whose outcome is one of the symbols. */
export const outcome = (moment: Moment, name: SymbolName, tone: string, value: number): string =>
  comesTo(moment, tinted(tone, element(moment, name, value)));

/** The cells that the round reads, in the order of the nodes of ρ and ψ. */
export const cellsOfRound = ({ l, columns }: Moment): [number, number][] =>
  span(1, l).flatMap((row) => span(...columns).map((column): [number, number] => [row, column]));

/** A node of a polynomial: its place among the nodes, the symbols for its value and weight, and its indices. */
export type Summand = [node: number, value: SymbolName, weight: SymbolName, indices: number[]];

/** Lagrange's formula at the server in focus: the sum of each value times its weight. */
export function lagrangeSum(
  moment: Moment,
  { values, weights }: Interpolant,
  summands: Summand[],
): string {
  const terms = summands.map(
    ([node, value, weight, indices]) =>
      tex`${named(value, nth(values, node), ...indices)}{\cdot}${named(weight, nth(weights, node), ...indices)}`,
  );
  return inField(moment, sum(terms, MAX_LISTED));
}

/** One of Lagrange's products, as the paper prints them. */
export const product = (over: string, top: string, bottom: string): string =>
  tex`\prod_{${over}} \frac{${top}}{${bottom}}`;

export const display = (formula: string): string => tex`\displaystyle ${formula}`;
