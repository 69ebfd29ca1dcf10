import type { Options } from "./table/options.ts";

/** A way on: a button's words, and what it changes. */
export type Remedy = readonly [label: string, change: Options];

export interface Refusal {
  message: string;
  /** In the function's text, counted from 1. */
  position?: number;
  remedies?: Remedy[];
}

/** Why a run cannot go on, in words for its user. Shaped like the errors of the wasm. */
export const refuse = (message: string, more?: Omit<Refusal, "message">): Error =>
  Object.assign(new Error(message), { field: "data", ...more });

/** A copy that can leave the worker. Anything but a refusal is thrown on. */
export function refusalOf(error: unknown): Refusal {
  if (!(error instanceof Error && "field" in error)) throw error;
  const { message, position, remedies } = error as Refusal;
  return { message, position, remedies };
}

/** A user's text inside a message. */
export const quoted = (text: string): string =>
  `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
