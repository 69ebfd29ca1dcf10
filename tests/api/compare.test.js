import assert from "node:assert/strict";
import { test } from "node:test";
import { _advise, compare, example } from "../support/api.js";

const gcd = (a, b) => (b ? gcd(b, a % b) : a);

test("compare lists the six schemes, and whether each applies", () => {
  assert.deepEqual(
    compare({ ...example, serverPrivacy: false }).map(({ id, applies, rate }) => [
      id,
      applies,
      ...rate,
    ]),
    [
      ["sppc", true, 3, 10],
      ["raviv-karpuk", true, 6, 55],
      ["karpuk", false, 4, 21],
      ["obead", false, 8, 21],
      ["obead-systematic", false, 4, 9],
      ["download-all", true, 1, 4],
    ],
  );
  assert.deepEqual(compare(example)[1].lacks, ["serverPrivacy"]);
  assert.throws(() => compare({ ...example, n: 15 }), { field: "n" });
  assert.throws(() => compare(null), { field: "scenario" });
});

test("the planner agrees with a search of every N, even where a rate just meets the target", () => {
  for (const [k, u] of [
    [1, 0],
    [4, 1],
    [6, 0],
    [7, 3],
    [12, 2],
  ]) {
    const spent = 2 * (k + 1) + 2 + 2 + u;
    const upload = (n) => (k * n * (n - spent) * 3) / gcd(k, n - spent) ** 2;
    for (const [over, under] of [
      [1, 100],
      [3, 10],
      [1, 3],
      [7, 10],
      [9, 10],
      [999, 1000],
      [1, 1],
    ]) {
      const enough = [...Array(4097).keys()].filter(
        (n) => n > spent && (n - spent) * under >= over * (n - u),
      );
      const { offers, lightest } = _advise({ ...example, n: 1, k, u }, over / under);
      const least = enough.length ? Math.min(...enough.map(upload)) : undefined;
      assert.deepEqual([offers[0]?.n, lightest?.cost.upload], [enough[0], least]);
    }
  }
});
