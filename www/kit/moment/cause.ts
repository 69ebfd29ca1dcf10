// What on the stage each block of the budget pays for.
import { signal } from "@preact/signals";
import type { Phase } from "../../core/cursor.ts";
import { nth, span } from "../../core/helpers/lists.ts";
import type { Moment } from "./moment.ts";

/** The block under the pointer, counted from 1. */
export const pointedBlock = signal<number | null>(null);

/** For each block, the steps in which its cause has marks. Selecting it leads to the first. */
export const STEPS_OF_BLOCK: readonly (readonly Phase[])[] = [
  ["decode", "files", "answer", "result"],
  ["store"],
  ["query"],
  ...span(4, 6).map(() => ["decode", "answer", "result"] as const),
];

/** The servers that use up each allowance: the faulty ones, and spare ones to make up its size. */
export function spenders({ scenario, round: { liars, silent }, budget }: Moment) {
  const faulty = new Set([...liars, ...silent]);
  const spare = span(1, scenario.n).filter((server) => !faulty.has(server));
  const take = (count: number) => spare.splice(Math.max(0, spare.length - Math.max(0, count)));
  const forSilence = take(scenario.u - silent.length);
  return { forSilence, forLiars: take(budget.forLiars - liars.length) };
}

export interface Cause {
  tone: string;
  points: number[];
}

/** The cause of the block that is pointed at, or else of the selected one. */
export function causeOf(moment: Moment): Cause | undefined {
  const { at, points, columns, scenario, round } = moment;
  const block = pointedBlock.value ?? (at.pick === "budget" ? at.index : null);
  if (!block) return undefined;
  const { forLiars, forSilence } = spenders(moment);
  const of = (...servers: number[][]) => servers.flat().map((one) => nth(points.alpha, one));
  return [
    { tone: "result", points: points.beta.flatMap((row) => row.slice(columns[0] - 1, columns[1])) },
    { tone: "storage", points: nth(points.beta, at.row) },
    { tone: "query", points: of(span(1, scenario.t)) },
    { tone: "lie", points: of(round.liars, forLiars) },
    { tone: "mask", points: of(round.silent, forSilence) },
    { tone: "lie", points: of(round.liars, round.silent) },
  ][block - 1];
}
