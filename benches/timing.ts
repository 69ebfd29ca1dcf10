import { span } from "../www/core/helpers/lists.ts";

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const quantile = (times: number[], part: number): number =>
  times.toSorted((a, b) => a - b)[Math.floor(part * times.length)] ?? Number.NaN;

export const median = (times: number[]): number => quantile(times, 0.5);

export async function report(
  name: string,
  count: number,
  sample: (i: number) => number | Promise<number>,
): Promise<void> {
  const times: number[] = [];
  for (const i of span(1, count)) times.push(await sample(i));
  const [middle, high] = [0.5, 0.9].map((part) => quantile(times, part).toFixed(2));
  console.log(`${name.padEnd(40)} median ${middle} ms, 90th percentile ${high} ms, of ${count}`);
}

/**
 * Samples each side in turn, so that a busy moment of the machine falls on all of them. Noise only
 * ever adds, so each side's time is its least.
 */
export function inTurns<Side extends string>(
  turns: number,
  sides: Record<Side, () => number>,
): Record<Side, number> {
  const least = {} as Record<Side, number>;
  for (const _ of span(1, turns)) {
    for (const side in sides) least[side] = Math.min(least[side] ?? Infinity, sides[side]());
  }
  return least;
}

export function versus(name: string, ours: number, peer: string, theirs: number, unit = "ms") {
  const times = `${ours.toPrecision(3)} ${unit}, ${peer} ${theirs.toPrecision(3)} ${unit}`;
  console.log(`${name.padEnd(40)} ${times}, ratio ${(ours / theirs).toFixed(2)}`);
}
