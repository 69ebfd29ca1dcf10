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

/** Prints our median beside another, and whether their ratio meets a target. */
export function versus(name: string, ours: number[], peer: string, theirs: number[], target = 0) {
  const [a, b] = [median(ours), median(theirs)];
  const verdict = target ? `, target ${target}: ${a / b <= target ? "met" : "MISSED"}` : "";
  const times = `${a.toFixed(1)} ms, ${peer} ${b.toFixed(1)} ms`;
  console.log(`${name.padEnd(40)} ${times}, ratio ${(a / b).toFixed(2)}${verdict}`);
}
