// The scheme counts from 1, so the page does too.

/** The entry at a position counted from 1, which must exist. */
export function nth<T>(list: ArrayLike<T>, position: number): T {
  const entry = list[position - 1];
  if (entry === undefined) throw new RangeError(`No entry ${position} among ${list.length}`);
  return entry;
}

export const cell = <T>(rows: readonly (readonly T[])[], row: number, column: number): T =>
  nth(nth(rows, row), column);

/** first, first + 1, …, last. */
export function span(first: number, last: number): number[] {
  const all = [];
  for (let next = first; next <= last; next++) all.push(next);
  return all;
}

/** The block of at most `size` positions out of 1 … count that holds `position`. */
export function pageOf(position: number, count: number, size: number): number[] {
  const first = Math.floor((Math.min(position, count) - 1) / size) * size + 1;
  return span(first, Math.min(count, first + size - 1));
}

export const replaced = <T>(list: readonly T[], position: number, entry: T): T[] =>
  list.map((old, i) => (i + 1 === position ? entry : old));

export const withCell = <T>(rows: readonly T[][], row: number, column: number, entry: T): T[][] =>
  replaced(rows, row, replaced(nth(rows, row), column, entry));

/** Without the entry if it was there, and otherwise with it at the end. */
export const toggled = <T>(list: readonly T[], entry: T): T[] =>
  list.includes(entry) ? list.filter((other) => other !== entry) : [...list, entry];

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

/** The entry so many places on from another, or the one at that end. */
export const turned = <T>(list: readonly T[], from: T, by: number): T =>
  nth(list, clamp(list.indexOf(from) + 1 + by, 1, list.length));
