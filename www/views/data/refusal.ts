// The refusals of Your data, with the ways to go on from them.
import { isRefusal } from "../../core/engine/refused.ts";
import type { TableOptions } from "./table/options.ts";

/** One way to go on after a refusal: the words on its button, and the options that it changes. */
export type Remedy = readonly [label: string, change: TableOptions];

/** One of the ways in which a table could be meant, by its first rows. */
export interface Choice {
  remedy: Remedy;
  names: string[];
  rows: string[][];
  /** Which of these columns the function uses. */
  used: number[];
}

export interface Refusal {
  message: string;
  /** In the function's text, counted from 1. */
  position?: number;
  remedies?: Remedy[];
  choices?: Choice[];
  /** Nothing is wrong but the time that the run would take. */
  isLong?: boolean;
}

/** Why a run cannot go on, in words for its user. Shaped like the errors of the wasm. */
export const refuse = (message: string, more?: Omit<Refusal, "message">): Error =>
  Object.assign(new Error(message), { field: "data", ...more });

/** A copy that can leave the worker. Anything but a refusal is thrown on. */
export function refusalOf(error: unknown): Refusal {
  if (!isRefusal(error)) throw error;
  const { message, position, remedies, choices, isLong } = error as Refusal;
  return { message, position, remedies, choices, isLong };
}

/** A user's text inside a message. */
export const quoted = (text: string): string =>
  `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
