import assert from "node:assert/strict";
import { test } from "node:test";
import { audit, example, run } from "../support/api.js";

test("audit gives the checked figures for the example", () => {
  const { files } = run(example);
  const found = (servers) => Object.values(audit(example, servers));
  assert.deepEqual(found([]), [0, 24, [1, 2, 3], null]);
  assert.deepEqual(found([21, 7]), [0, 24, [1, 2, 3], null]);
  assert.deepEqual(found([21, 7, 1]), [6, 24, [example.theta], null]);
  assert.deepEqual(found(Uint32Array.of(2, 3, 5, 7, 11, 13)), [24, 24, [example.theta], files]);
});

test("audit refuses a bad coalition or scenario by name", () => {
  for (const servers of [undefined, "7", [0], [22], [1.5], [3, 3], [[1]], [Number.NaN]]) {
    assert.throws(() => audit(example, servers), { field: "servers" }, JSON.stringify(servers));
  }
  assert.throws(() => audit({ ...example, n: 15 }, [1]), { field: "n" });
});
