// Where the reader is: the view, the step, what is in focus, and the selected number. Each view adds
// its own part under its own key, and links hold all of it.
import { signal } from "@preact/signals";
import type { Focus } from "../../pkg/internal.js";

export const PHASES = ["files", "points", "store", "query", "answer", "decode", "result"] as const;
export type Phase = (typeof PHASES)[number];
export const ROUND_PHASES: readonly Phase[] = ["query", "answer", "decode"];

// biome-ignore format: grouped by step
export const KINDS = [
  "file", "expected",
  "beta", "alpha", "property",
  "node", "weight", "share", "query",
  "basis", "term", "mask", "answer", "sent",
  "arrived", "locator", "repaired", "recovered", "euclid",
  "degree", "budget", "cost", "field",
] as const;
export type SpotKind = (typeof KINDS)[number];

export interface Indices extends Focus {
  column: number;
  /** Which node, property, degree, cost, … as the kind has it. */
  index: number;
}

export interface Cursor extends Indices {
  view: string;
  phase: Phase;
  /** The kind of the selected number; the indices say which one. */
  pick: SpotKind | null;
}

/** A number on the page. With indices left out, all the numbers that match the rest. */
export type Spot = { kind: SpotKind } & Partial<Indices>;

export const START: Cursor = {
  phase: "files",
  round: 1,
  row: 1,
  column: 1,
  file: 1,
  // Past the first few servers, which hold only noise.
  server: 7,
  coordinate: 1,
  index: 1,
  pick: null,
  // The link format's default, whichever tab comes first: the view that steps through a run.
  view: "protocol",
};

export const cursor = signal<Cursor>(START);

export function moveCursor(change: Partial<Cursor>): void {
  cursor.value = { ...cursor.value, ...change };
}

export const focusOf = ({ round, row, file, server, coordinate }: Cursor): Focus => ({
  round,
  row,
  file,
  server,
  coordinate,
});
