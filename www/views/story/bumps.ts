// What Weights and Clock both need: Lagrange's bumps for the first servers, and the weights they give.
import type { Curve, Exact } from "../../../pkg/internal.js";
import { nth, span } from "../../core/helpers/lists.ts";
import { memoized } from "../../core/helpers/memoized.ts";
import { curveThrough, maskedRun } from "./clinic.ts";

/** For each of the servers whose answers fix the curve, the curve that is 1 there and 0 at the rest. */
export const bumps = memoized((): Curve[] => {
  const run = maskedRun();
  const first = span(1, run.dimension);
  return first.map((own) =>
    curveThrough(
      run,
      first.map((server) => [server, Number(server === own)]),
    ),
  );
});

/** A bump's height at patient 1 is the weight of its server's answer in that patient's result. */
export const weightOf = (bump: Curve): Exact => nth(bump.ends, 1);

/** These servers' answers times their weights, written out as "5×19 − 10×20". */
export const writtenSum = (
  servers: number[],
  answerOf: (server: number) => string | number,
): string =>
  servers
    .map((server) => `${weightOf(nth(bumps(), server)).text}×${answerOf(server)}`)
    .join(" + ")
    .replaceAll("+ −", "− ");
