// The kinds of handle that a scene can declare. A handle is one value that the reader can change.

import { span } from "../../core/helpers/lists.ts";
import { choice, flag, type Reader } from "../../core/saved.ts";
import { SERVERS } from "./clinic.ts";

export interface HandleRule<Value> {
  /** Reads the value from a link. One that is missing or unfit gives the starting value. */
  read: Reader<Value>;
  /** The values at which the layout is most likely to break, which the tests try. */
  extremes: readonly Value[];
  /** The values that a slider can take. */
  stops?: readonly number[];
}

/** least, least + step, …, most. */
export const every = (step: number, least: number, most: number): number[] =>
  span(least / step, most / step).map((i) => i * step);

export const endsOf = (stops: readonly number[]) => [Math.min(...stops), Math.max(...stops)];

/** A number. Choose its stops so that its curve stays in the picture at each of them. */
export const slider = (
  stops: readonly number[],
  start: number,
  extremes = endsOf(stops),
): HandleRule<number> => ({ read: choice(stops, start), extremes, stops });

export const toggle: HandleRule<boolean> = { read: flag, extremes: [false, true] };

export const sumOrProduct: HandleRule<"sum" | "product"> = {
  read: choice(["sum", "product"] as const, "product"),
  extremes: ["sum", "product"],
};

/** A list that a link may replace with any other that `fits`. */
export const listWhere = <Entry>(
  start: Entry[],
  fits: (list: unknown[]) => boolean,
  extremes: Entry[][] = [start],
): HandleRule<Entry[]> => ({
  read: (saved) => (Array.isArray(saved) && fits(saved) ? saved : start),
  extremes,
});

export const areAmong = (list: unknown, stops: readonly number[]): list is number[] =>
  Array.isArray(list) && list.every((entry) => stops.includes(entry));

/** Different servers of the clinic, in the order in which they were clicked. */
export const serverSet = (
  start: number[],
  extremes?: number[][],
  fits = (_servers: number[]) => true,
): HandleRule<number[]> =>
  listWhere(
    start,
    (list) => areAmong(list, SERVERS) && new Set(list).size === list.length && fits(list),
    extremes,
  );
