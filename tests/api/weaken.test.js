import assert from "node:assert/strict";
import { test } from "node:test";
import { example, vector, weaken } from "../support/api.js";

test("weaken gives every known answer", () => {
  const { paper, cases } = vector("assumptions");
  for (const { scenario, assumption, servers, ...known } of cases) {
    const found = weaken(scenario === "paper" ? paper : scenario, assumption, servers);
    assert.deepEqual(
      found,
      {
        dataSymbolsLearned: known.dataSymbolsLearned ?? 0,
        consistentThetas: known.thetaIsLearned ? [1] : scenario === "paper" ? [1, 2, 3] : [1, 2],
        userRelationsLearned: known.userRelationsLearned ?? null,
      },
      `${assumption}, servers ${servers}`,
    );
  }
});

test("weaken refuses a bad id, coalition or scenario by name", () => {
  for (const id of [undefined, null, "", "p2", "Mask", 3, ["mask"]]) {
    const message = /one of none, fresh-storage-noise, .*fresh-mask/;
    assert.throws(() => weaken(example, id, []), { field: "assumption", message });
  }
  for (const servers of [undefined, "7", [0], [22], [1.5], [3, 3]]) {
    assert.throws(() => weaken(example, "p4", servers), { field: "servers" });
  }
  const large = { ...example, n: 900, k: 300, q: undefined, candidates: ["x1", "x2"], faults: [] };
  assert.throws(() => weaken(large, "mask", []), { field: "n", message: /Lower N, K or M/ });
});
