// Times a call, and prints its median beside a peer's.
import { nth, span } from "../www/core/helpers/lists.ts";

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const quantile = (times: number[], part: number): number =>
  times.toSorted((a, b) => a - b)[Math.floor(part * times.length)] ?? Number.NaN;

export const median = (times: number[]): number => quantile(times, 0.5);

export function spread(times: number[]): string {
  const [middle, high] = [0.5, 0.9].map((part) => quantile(times, part).toFixed(2));
  return `median ${middle} ms, 90th percentile ${high} ms, of ${times.length}`;
}

export async function report(
  name: string,
  count: number,
  sample: (i: number) => number | Promise<number>,
): Promise<void> {
  const times: number[] = [];
  for (const i of span(1, count)) times.push(await sample(i));
  console.log(`${name.padEnd(40)} least ${Math.min(...times).toFixed(2)} ms, ${spread(times)}`);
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

/**
 * `inTurns` for series of gestures. Each gesture counts at its least, which keeps what makes it slow
 * every time. Prints their spread, and returns their medians.
 */
export async function inSeries(turns: number, sides: Record<string, () => Promise<number[]>>) {
  const taken = new Map<string, number[][]>();
  for (const turn of span(1, turns)) {
    for (const [name, series] of Object.entries(sides)) {
      // A page that has no such gesture is not opened again.
      const times = turn === 1 || taken.has(name) ? await series() : [];
      if (times.length > 0) taken.set(name, [...(taken.get(name) ?? []), times]);
    }
  }
  const medians: Record<string, number> = {};
  for (const [name, all] of taken) {
    const least = nth(all, 1).map((_, i) => Math.min(...all.map((times) => nth(times, i + 1))));
    const noisy = quantile(all.flat(), 0.9).toFixed(2);
    console.log(`${name.padEnd(40)} ${spread(least)}; of every sample ${noisy} ms`);
    medians[name] = median(least);
  }
  return medians;
}

export function versus(name: string, ours: number, peer: string, theirs: number, unit = "ms") {
  const [a, b] = [ours, theirs].map((time) => `${Number(time.toPrecision(3))} ${unit}`);
  const times = `${a}, ${peer} ${b}`;
  console.log(`${name.padEnd(40)} ${times}, ratio ${(ours / theirs).toFixed(2)}`);
}
