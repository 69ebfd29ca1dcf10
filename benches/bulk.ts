// `runBulk` on the paper's example, with one liar and one silent server.
import assert from "node:assert/strict";
import { randomFillSync } from "node:crypto";
import { type Fault, runBulk } from "../pkg/sppc.js";
import { span } from "../www/core/helpers/lists.ts";
import { EXAMPLE } from "../www/core/scenario/presets.ts";
import { numpy } from "./peers.ts";
import { inTurns, timed, versus } from "./timing.ts";

const SIZE = 2 ** 20;
const FAULTS: Fault[] = [
  { server: 7, kind: "byzantine" },
  { server: 15, kind: "silent" },
];

const columnsOf = (q: number, length: number) =>
  span(1, 2).map(() => randomFillSync(new Uint32Array(length)).map((word) => word % q));

/** Each call of what it returns runs the same columns again. */
function sampler(q: number, length: number, faults = FAULTS): () => number {
  const columns = columnsOf(q, length);
  return () =>
    timed(() => {
      const { verdict } = runBulk({ ...EXAMPLE, q, faults }, columns);
      assert.equal(verdict === "correct", faults === FAULTS);
    });
}

/** Must come before any other use of the module, since its memory never shrinks. */
export function benchBulk(memory: WebAssembly.Memory): void {
  const once = sampler(65537, SIZE);
  const { ours, theirs } = inTurns(7, {
    theirs: () => Math.min(...numpy(SIZE, 5)),
    ours: () => inTurns(5, { once }).once,
  });
  versus("runBulk, 2^20 values a file", ours, "NumPy", theirs);
  // Samples of one length, since a short one slips between busy moments more often.
  const { tenfold, ten } = inTurns(7, {
    tenfold: sampler(65537, 10 * SIZE),
    ten: () => timed(() => span(1, 10).map(once)),
  });
  versus("runBulk, ten times that", tenfold, "ten runs", ten);
  const megabytes = (memory.buffer.byteLength / 1e6).toFixed(1);
  console.log(`${"all of the wasm's memory after that".padEnd(40)} ${megabytes} MB`);

  const { once: usual, ...others } = inTurns(21, {
    once,
    "p = 2^31 − 1": sampler(2 ** 31 - 1, SIZE),
    "GF(256)": sampler(256, SIZE),
    "GF(65,536)": sampler(65536, SIZE),
    "a liar too many": sampler(65537, SIZE, [...FAULTS, { server: 10, kind: "byzantine" }]),
  });
  for (const [name, time] of Object.entries(others))
    versus(`runBulk, ${name}`, time, "p = 65,537", usual);

  const widest = { version: 1, n: 4096, k: 1, x: 0, t: 4095, b: 0, u: 0, m: 1, theta: 1, q: 65537 };
  const [short = 0, long = 0] = [1024, 3072].map((length) =>
    timed(() => runBulk({ ...widest, candidates: ["x1"] }, [new Uint32Array(length)])),
  );
  const each = ((long - short) / 2048).toFixed(2);
  console.log(`${"runBulk, N = 4,096, T = 4,095".padEnd(40)} ${each} ms for each further value`);
}
