import assert from "node:assert/strict";
import { test } from "node:test";
import { Estimate } from "../../www/views/data/patience.ts";

/** The block after which a run stops to ask, and its question; nothing if it never does. */
function asked(setUpMs, blockMs, blocks) {
  let now = setUpMs;
  const estimate = new Estimate(() => now);
  for (let block = 1; block <= blocks; block++) {
    now += blockMs;
    if (!estimate.isBearable(block / blocks))
      return [block, estimate.question().message.split(" here")[0]];
  }
  return undefined;
}

test("only a run with over a minute to go is asked about, and at its start", () => {
  assert.equal(asked(30_000, 100, 590), undefined);
  assert.deepEqual(asked(0, 100, 1800), [7, "This run would take about 3 minutes"]);
  assert.deepEqual(asked(0, 1000, 36_000), [2, "This run would take about 10 hours"]);
});
