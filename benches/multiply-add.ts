// A matrix product in GF(256), which is all that an erasure code does, beside ISA-L's.
import assert from "node:assert/strict";
import { loadProbe } from "../scripts/lib/pkg.ts";
import { isal } from "./peers.ts";
import { inTurns, timed, versus } from "./timing.ts";

/** The encoding of one row of the example's two files, in a bulk run. */
const [ROWS, DEPTH, WIDTH] = [21, 6, 960];
const TIMES = 2000;

export async function benchMultiplyAdd(): Promise<void> {
  const { multiplyAdd } = await loadProbe();
  const hash = multiplyAdd(ROWS, DEPTH, WIDTH, 1);
  const theirs = (isWidest: boolean) => () => {
    const [time = 0, found] = isal([ROWS, DEPTH, WIDTH, TIMES, Number(isWidest)]);
    assert.equal(found, hash);
    return time;
  };
  const { ours, ...peers } = inTurns(15, {
    ours: () => timed(() => multiplyAdd(ROWS, DEPTH, WIDTH, TIMES)),
    "ISA-L, 128 bits": theirs(false),
    "ISA-L, widest": theirs(true),
  });
  const each = 1e9 / (ROWS * DEPTH * WIDTH * TIMES);
  for (const [name, time] of Object.entries(peers))
    versus("a multiply-add in GF(256)", ours * each, name, time * each, "ps");
}
