// With 256 MB for the wasm, as on a phone, whatever is too large is refused and nothing traps.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";

const SCRIPT = `
import { decode, example, plan, recover, run, wasmMemory } from "./tests/support/api.js";
const megabyte = "x1+".repeat(350_000) + "x1";
const many = (count, entry) => Array(count).fill(entry);
const change = (part) => () => run({ ...example, ...part });
const calls = [
  change({ candidates: many(300, megabyte) }),
  change({ candidates: many(64, megabyte.repeat(5)) }),
  change({ [megabyte.repeat(300)]: 1 }),
  change({ notes: many(300, megabyte) }),
  change({ points: { alpha: many(8e6, 1), beta: [] } }),
  () => decode({ q: 7, dimension: 1, points: new Uint32Array(8e6), received: [] }),
  change({ seed: megabyte.repeat(300) }),
  change({ files: many(16, many(1000, many(500, 1))) }),
  change({ faults: many(2e6, { server: 1, kind: "silent" }) }),
  () => recover(plan(example), many(2e6, { server: 1, round: 1, value: 1 })),
];
const outcome = (call) => {
  try {
    call();
  } catch (error) {
    return [error.name, error.message.slice(0, 200), wasmMemory.buffer.byteLength < 2 ** 24];
  }
};
console.log(JSON.stringify([calls.map(outcome), run(example).rounds[0].verdict]));
`;

test("an input that is too large is refused before it is copied", () => {
  const flags = ["--wasm-max-mem-pages=4096", "--input-type=module", "--eval", SCRIPT];
  const [outcomes, after] = JSON.parse(execFileSync(process.execPath, flags));
  const early = [/not 300/, /1,000 characters/, /not a key/, /not a key/, /65,536/, /65,536/];
  outcomes.forEach(([name, message, isSmall], i) => {
    assert.equal(name, "Error", message);
    assert.match(message, early[i] ?? /needs more memory|files/);
    assert.ok(isSmall || !early[i], message);
  });
  assert.deepEqual([outcomes.length, after], [10, "correct"]);
});
