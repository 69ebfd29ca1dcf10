// A picture of curves over the ordinary numbers, in the units of its axes rather than in pixels.
// Whatever keeps its key from one picture to the next glides to its new place.
import type { Shape } from "../plot/drawing/marks.ts";

export type Tone = "result" | "storage" | "query" | "answer" | "lie" | "mask";
export type Position = readonly [point: number, value: number];
export type Side = "n" | "ne" | "e" | "se" | "s" | "sw" | "w" | "nw";

export interface Stroke {
  key: string;
  /** The polynomial's coefficients, lowest first. */
  coefficients: readonly number[];
  tone: Tone;
  weight: "bold" | "thin" | "faint";
  dashed?: boolean;
  /** The points between which it is drawn. By default, the whole axis. */
  between?: readonly [number, number];
  /** Another polynomial, up to which it is shaded. */
  shadedTo?: readonly number[];
}

export interface Mark {
  key: string;
  at: Position;
  shape: Shape;
  tone: Tone;
  faint?: boolean;
}

export interface Arrow {
  key: string;
  from: Position;
  to: Position;
  tone: Tone;
}

export interface Label {
  key: string;
  /** In the page's markup. A line break is kept. */
  text: string;
  tone: Tone;
  /** The places that it may stand beside, the best first. */
  at: readonly Position[];
  /** The sides to try first. */
  sides?: readonly Side[];
  /** It carries the lesson: it is larger, and a screen reader hears it change. */
  isMain?: boolean;
}

export interface Handle {
  name: string;
  at: Position;
  tone: Tone;
  /** The values that it can take, in rising order along its axis. */
  stops: readonly number[];
  value: number;
  /** Where on that axis a value puts it, if not at the value itself. */
  placeOf?(value: number): number;
  /** The value in words. */
  text?: string;
  isHorizontal?: boolean;
  set(value: number, gesture?: object): void;
}

/** One vertical scale. A picture's panels stand above each other, on one axis. */
export interface Panel {
  range: readonly [number, number];
  levels: readonly number[];
  /** Its share of the height. */
  size?: number;
  /** A line break in the title is kept only on a narrow screen. */
  title?: string;
  strokes?: Stroke[];
  arrows?: Arrow[];
  marks?: Mark[];
  /** Labels are placed in this order, so the earlier ones get the better places. */
  labels?: Label[];
  handles?: Handle[];
}

/** The points where data and results live. */
export interface Zone {
  key: string;
  from: number;
  to: number;
  /** A title to write above the zone. */
  title?: string;
  spoilt?: boolean;
}

/** A tile on the axis. */
export interface Post {
  point: number;
  /** What stands at this point, such as "server". It is written above the name if there is room. */
  kind: string;
  name: string;
  tone: Tone;
  look?: "lit" | "byzantine" | "silent" | "bare";
  /** A post with `press` is a button, and this is its accessible name. */
  label?: string;
  isPressed?: boolean;
  press?(): void;
}

export interface Drawing {
  /** The first and the last point of the axis. */
  span: readonly [number, number];
  zones: Zone[];
  posts: Post[];
  panels: Panel[];
}

/** For strokes, and for where labels go. No number that is printed comes from here. */
export const heightOf = (coefficients: readonly number[], point: number): number =>
  coefficients.reduceRight((sum, coefficient) => sum * point + coefficient, 0);
