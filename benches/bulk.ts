// `runBulk` on the paper's example, with one liar and one silent server.
import assert from "node:assert/strict";
import { randomFillSync } from "node:crypto";
import { type Fault, runBulk } from "../pkg/sppc.js";
import { span } from "../www/core/helpers/lists.ts";
import { EXAMPLE } from "../www/core/scenario/presets.ts";
import { numpy } from "./peers.ts";
import { median, timed, versus } from "./timing.ts";

const SIZE = 2 ** 20;
const FAULTS: Fault[] = [
  { server: 7, kind: "byzantine" },
  { server: 15, kind: "silent" },
];

const columnsOf = (q: number, length: number) =>
  span(1, 2).map(() => randomFillSync(new Uint32Array(length)).map((word) => word % q));

function measure(q: number, length: number, count: number, faults = FAULTS): number[] {
  const columns = columnsOf(q, length);
  const once = () => {
    const { verdict } = runBulk({ ...EXAMPLE, q, faults }, columns);
    assert.equal(verdict === "correct", faults === FAULTS);
  };
  return span(1, count).map(() => timed(once));
}

/** Must come before any other use of the module, since its memory never shrinks. */
export function benchBulk(memory: WebAssembly.Memory): void {
  measure(65537, SIZE, 2);
  // In turns, so that a busy moment of the machine falls on both sides of a ratio.
  const turns = span(1, 7).map(() => ({
    theirs: numpy(SIZE, 11).slice(1),
    ours: measure(65537, SIZE, 10),
    tenfold: measure(65537, 10 * SIZE, 1),
  }));
  const all = (key: keyof (typeof turns)[0]) =>
    turns.map((turn) => turn[key].reduce((a, b) => a + b) / turn[key].length);
  versus("runBulk, 2^20 values a file", all("ours"), "NumPy", all("theirs"), 1);
  versus("runBulk, ten times that", all("tenfold"), "once", all("ours"), 11);
  const megabytes = (memory.buffer.byteLength / 1e6).toFixed(1);
  console.log(`${"all of the wasm's memory after that".padEnd(40)} ${megabytes} MB, target 64`);

  const past: Fault[] = [...FAULTS, { server: 10, kind: "byzantine" }];
  for (const [name, times] of [
    ["p = 2^31 − 1", measure(2 ** 31 - 1, SIZE, 5)],
    ["GF(256)", measure(256, SIZE, 3)],
    ["GF(65,536)", measure(65536, SIZE, 3)],
    ["a liar too many", measure(65537, SIZE, 3, past)],
  ] as const) {
    console.log(`${`runBulk, ${name}`.padEnd(40)} ${median(times).toFixed(0)} ms`);
  }

  const widest = { version: 1, n: 4096, k: 1, x: 0, t: 4095, b: 0, u: 0, m: 1, theta: 1, q: 65537 };
  const [short = 0, long = 0] = [1024, 3072].map((length) =>
    timed(() => runBulk({ ...widest, candidates: ["x1"] }, [new Uint32Array(length)])),
  );
  const each = ((long - short) / 2048).toFixed(2);
  console.log(`${"runBulk, N = 4,096, T = 4,095".padEnd(40)} ${each} ms for each further value`);
}
