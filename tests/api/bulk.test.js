import assert from "node:assert/strict";
import { test } from "node:test";
import { decode, example, runBulk, wasmMemory } from "../support/api.js";

const faults = [
  { server: 7, kind: "byzantine" },
  { server: 15, kind: "silent" },
];
const scenario = { ...example, candidates: ["x1*x2", "x1^2 + x2"], theta: 2, faults };
const column = (length, value) => Uint32Array.from({ length }, (_, i) => value(i));

test("runBulk gives the function at every position, with the largest operands too", () => {
  for (const q of [29, 65_537, 16_777_213, 2 ** 31 - 1]) {
    for (const length of [0, 1, 11, 12, 13, 12 * 480 + 1, 10_000]) {
      const a = column(length, (i) => (i % 3 ? q - 1 : (i * 40_503) % q));
      const b = column(length, (i) => (i % 5 ? q - 1 : (i * i) % q));
      const { result, verdict, chunks } = runBulk({ ...scenario, q }, [a, b]);
      const direct = (i) => Number((BigInt(a[i]) ** 2n + BigInt(b[i])) % BigInt(q));
      assert.deepEqual([result, verdict], [column(length, direct), "correct"]);
      assert.equal(chunks, Math.ceil(length / 12));
    }
  }
});

test("the result is null when decoding fails, and wrong values are counted", () => {
  const columns = [column(1200, (i) => i % 29), column(1200, () => 3)];
  const past = (more) => runBulk({ ...scenario, faults: [...faults, ...more] }, columns);
  const failed = past([{ server: 10, kind: "byzantine" }]);
  assert.deepEqual([failed.result, failed.verdict], [null, "failed"]);
  // With no answer to spare, the lies pass unseen.
  const fooled = past([1, 2].map((server) => ({ server, kind: "silent" })));
  const differing = fooled.result.filter((value, i) => value !== ((i % 29) ** 2 + 3) % 29);
  assert.deepEqual([fooled.verdict, fooled.wrong, fooled.liars], ["wrong", differing.length, []]);
});

test("memory does not grow with the columns", () => {
  const zeros = (length) => [new Uint32Array(length), new Uint32Array(length)];
  runBulk(scenario, zeros(10_000));
  const before = wasmMemory.buffer.byteLength;
  assert.equal(runBulk(scenario, zeros(2 ** 21)).result.length, 2 ** 21);
  assert.ok(wasmMemory.buffer.byteLength - before < 1e6);
});

test("what is not M Uint32Arrays of field elements is refused, and the next call works", () => {
  const good = Uint32Array.of(1, 2);
  const long = new Uint32Array(2 ** 24 + 1);
  for (const [columns, words] of [
    [undefined, /list of M Uint32Arrays/],
    [good, /list of M Uint32Arrays/],
    [[good, [1, 2]], /list of M Uint32Arrays/],
    [[good, Float64Array.of(1, 2)], /list of M Uint32Arrays/],
    [new Array(2 ** 32 - 1), /list of M Uint32Arrays/],
    [[], /M = 2 columns/],
    [[good, Uint32Array.of(1)], /one length/],
    [[good, Uint32Array.of(1, 2 ** 32 - 1)], /Column 2, value 2 is 4294967295/],
    [[long, long], /limit of 2\^24/],
  ]) {
    assert.throws(() => runBulk(scenario, columns), { field: "columns", message: words });
    assert.deepEqual(runBulk(scenario, [good, good]).result, Uint32Array.of(2, 6));
  }
});

test("decode corrects all it can at sizes where every fast method takes over", () => {
  for (const [q, n] of [
    [65_537, 65_536],
    [2 ** 31 - 1, 9001],
  ]) {
    // The message is −α^(dimension − 1).
    const [dimension, erased] = [2 ** 12 + 1, 700];
    const points = Array.from({ length: n }, (_, i) => q - 1 - i);
    const errors = Math.floor((n - dimension - erased) / 2);
    const received = points.map((point, i) => {
      let power = BigInt(point);
      for (let squarings = 0; squarings < 12; squarings++) power = power ** 2n % BigInt(q);
      const lie = i < errors ? 1 + ((i * i) % 1009) : 0;
      return i < n - erased ? (q - Number(power) + lie) % q : null;
    });
    const { coefficients, liars } = decode({ q, points, dimension, received });
    assert.deepEqual(coefficients, [...Array(dimension - 1).fill(0), q - 1]);
    assert.deepEqual([liars.length, liars.at(-1)], [errors, errors]);
  }
});
