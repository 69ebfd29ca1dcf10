// Readers for the values in a link. One that is missing or unfit takes its default.
import { mostOf } from "./engine/limits.ts";

export type Reader<T> = (saved: unknown) => T;
export type Readers<Shape> = { [Key in keyof Shape]: Reader<Shape[Key]> };

const isWhole = (value: unknown, least = 0, most = 2 ** 31 - 1): boolean =>
  Number.isInteger(value) && Number(value) >= least && Number(value) <= most;

export const whole =
  (start: number, most?: number): Reader<number> =>
  (saved) =>
    isWhole(Number(saved), 0, most) ? Number(saved) : start;

/** A server, round, row or the like. There are never more of any than the most servers. */
export const index =
  (start = 1): Reader<number> =>
  (saved) =>
    saved !== undefined && isWhole(Number(saved), 1, mostOf("n")) ? Number(saved) : start;

export const text =
  (start: string): Reader<string> =>
  (saved) =>
    typeof saved === "string" ? saved : start;

export const flag: Reader<boolean> = (saved) => saved === true;

export const choice =
  <Choice, Start extends Choice | null>(
    choices: readonly Choice[],
    start: Start,
  ): Reader<Choice | Start> =>
  (saved) =>
    choices.find((one) => one === saved) ?? start;

export const list =
  <Start extends number[] | null>(start: Start): Reader<number[] | Start> =>
  (saved) =>
    Array.isArray(saved) && saved.every((entry) => isWhole(entry)) ? saved : start;

export const listOf =
  <Entry>(read: Reader<Entry>): Reader<Entry[]> =>
  (saved) =>
    Array.isArray(saved) ? saved.map(read) : [];

/** An object with exactly these keys. */
export const shape =
  <Shape>(readers: Readers<Shape>): Reader<Shape> =>
  (saved) => {
    const entries = Object.entries<Reader<unknown>>(readers);
    return Object.fromEntries(
      entries.map(([key, read]) => [key, read(Object(saved)[key])]),
    ) as Shape;
  };
