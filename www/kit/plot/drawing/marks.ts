// What a step puts on the plot, in field elements rather than pixels.

import type { Spot } from "../../../core/cursor.ts";
import { cell } from "../../../core/helpers/lists.ts";
import type { Cause } from "../../moment/cause.ts";
import type { Moment } from "../../moment/moment.ts";

export type Shape =
  "dot" | "ring" | "hoop" | "cross" | "triangle" | "diamond" | "outline" | "square" | "chip";

export interface StepMark {
  /** Marks that keep their key from step to step glide to their new place. */
  key: string;
  point: number;
  value: number;
  shape: Shape;
  tone: string;
  /** The number that a click selects. */
  spot?: Spot;
  /** The mark is faded, because the attacker cannot see it. */
  faint?: boolean;
  /** A name for the mark's column. */
  name?: string;
  /** The cell of the files that the mark's column stands for. */
  of?: { row: number; column: number };
  /** Written in place of the value. Over a server, only this is written. */
  text?: string;
  /** The value that a dotted line leads to. */
  tie?: number;
}

/** The servers whose answers lie on one polynomial. */
export interface Support {
  name: string;
  tone: string;
  servers: number[];
}

export interface StepDrawing {
  titles: [string, string];
  tone: string;
  marks: StepMark[];
  /** The servers whose columns stand out. On the stage, by default, the one in focus. */
  lit?: number[];
  /** A polynomial of this tone has been subtracted: heights are distances from it, and it lies at 0. */
  flat?: string;
  votes?: Support[];
  /** The points that a block of the budget pays for, or that a symbol stands for. Their columns light up, and the rest fade. */
  cause?: Cause;
  /** The number on each server's tile, where that is not the step's usual one. */
  held?: readonly number[];
  /** The servers hold nothing yet, so their zone is left free. */
  unserved?: boolean;
  /** The β zone holds wrong results, or none. */
  spoilt?: boolean;
  legend: { shape: Shape; tone: string; words: string; above?: boolean }[];
  /** Names for the heights 0, 1, …, where these are lanes rather than values. */
  lanes?: string[];
  /** What each lane stands for, written at its far end. */
  laneWords?: string[];
  /** The party that talks to the servers in this step, and which way the messages go. */
  traffic?: { party: string; to: "servers" | "party" | "results" };
}

type Unplaced = Omit<StepMark, "key" | "point">;

/** A mark for each server. Plain loops, since a click may make thousands. */
export function alongServers(
  { points }: Pick<Moment, "points">,
  marksOf: (server: number) => Unplaced[],
): StepMark[] {
  const all: StepMark[] = [];
  points.alpha.forEach((point, i) => {
    marksOf(i + 1).forEach((rest, j) => {
      all.push({ key: `server ${i} ${j}`, point, ...rest });
    });
  });
  return all;
}

/** A mark for each of the round's results. */
export function alongRound(
  { points, l, columns: [first, last] }: Moment,
  marksOf: (row: number, column: number) => Unplaced[],
): StepMark[] {
  const all: StepMark[] = [];
  for (let row = 1; row <= l; row++) {
    for (let column = first; column <= last; column++) {
      const [point, name] = [cell(points.beta, row, column), `β_{${row},${column}}`];
      marksOf(row, column).forEach((rest, j) => {
        all.push({ key: `beta ${point} ${j}`, point, name, of: { row, column }, ...rest });
      });
    }
  }
  return all;
}

export const truthAt = (moment: Moment, row: number, column: number) =>
  ({
    value: cell(moment.expected, row, column),
    shape: "outline",
    tone: "result",
    spot: { kind: "expected", row, column },
  }) as const;

export const TRUTH = { shape: "outline", tone: "result", words: "wanted", above: true } as const;
