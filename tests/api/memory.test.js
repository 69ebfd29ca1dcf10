// With the wasm's memory capped, as on a phone, whatever is too large is refused and nothing traps.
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
  const [outcomes, after] = withMegabytes(256, SCRIPT);
  const early = [/not 300/, /1,000 characters/, /not a key/, /not a key/, /65,536/, /65,536/];
  outcomes.forEach(([name, message, isSmall], i) => {
    assert.equal(name, "Error", message);
    assert.match(message, early[i] ?? /needs more memory|files/);
    assert.ok(isSmall || !early[i], message);
  });
  assert.deepEqual([outcomes.length, after], [10, "correct"]);
});

// Each call is tried from the largest N downwards. Refusals are quick, and the first N that is let in
// is the one nearest to the end of the memory, which would trap if its estimate were too low.
const DESCENT = `
import * as api from "./tests/support/api.js";
const base = { version: 1, theta: 1, k: 1, x: 0, t: 1, b: 0, u: 0, m: 2, q: 65537, candidates: ["x1"] };
const list = (count, make) => Array.from({ length: count }, (_, i) => make(i + 1));
const files = ({ m, k, derived }) => Array(m).fill(Array(derived.l).fill(Array(k).fill(1)));
const calls = {
  run: (n) => api.run({ ...base, n }),
  "run, in many rounds": (n) => api.run({ ...base, n, k: n - 1 }),
  runBulk: (n) => api.runBulk({ ...base, n, m: 16 }, list(16, () => new Uint32Array(10))),
  audit: (n) => api.audit({ ...base, n, m: 16 }, [1, 2]),
  weaken: (n) => api.weaken({ ...base, n, m: 16 }, "mask", [1, 2]),
  store: (n, plan = api.plan({ ...base, n, m: 16 })) => api.store(plan, files(plan)),
  ask: (n) => api.ask(api.plan({ ...base, n, k: n - 1 }), 1),
  recover: (n) => api.recover(api.plan({ ...base, n, k: n - 1 }), []),
  stage: (n) => new api._Stage({ ...base, n, m: 16 }, () => {}).free(),
  sppc: (n) => api.runScheme("sppc", { ...base, n }),
  "raviv-karpuk": (n) => api.runScheme("raviv-karpuk", { ...base, n }),
  obead: (n) => api.runScheme("obead", { ...base, n, m: 16, candidates: ["x1", "x2"] }),
};
const outcomes = Object.entries(calls).map(([name, call]) => {
  let lacksMemory = false;
  for (let n = 4096; ; n = Math.floor(0.9 * n)) {
    try {
      call(n);
      return [name, lacksMemory];
    } catch (error) {
      if (!error.field || n < 9) throw new Error(name + " at N = " + n, { cause: error });
      lacksMemory ||= /more memory than this device.*Lower N/.test(error.message);
    }
  }
});
console.log(JSON.stringify(outcomes));
`;

function withMegabytes(megabytes, script) {
  const flags = [`--wasm-max-mem-pages=${16 * megabytes}`, "--input-type=module", "--eval", script];
  return JSON.parse(execFileSync(process.execPath, flags));
}

test("each call refuses what the memory cannot hold, and runs the largest that it lets in", () => {
  const outcomes = withMegabytes(48, DESCENT);
  assert.equal(outcomes.length, 12);
  assert.deepEqual(
    outcomes.filter(([, lacksMemory]) => !lacksMemory),
    [],
  );
});

test("with 256 MB, a transcript or a bulk run of 2,048 servers is refused, and the next call works", () => {
  const script = `
    import { example, run, runBulk } from "./tests/support/api.js";
    const large = { version: 1, theta: 1, n: 2048, k: 1, x: 0, t: 1, b: 0, u: 0, m: 2, q: 65537, candidates: ["x1"] };
    const calls = [() => run(large), () => runBulk({ ...large, m: 16 }, Array(16).fill(new Uint32Array(9)))];
    const fields = calls.map((call) => { try { call(); } catch (error) { return error.field; } });
    console.log(JSON.stringify([fields, run(example).rounds[0].verdict]));`;
  assert.deepEqual(withMegabytes(256, script), [["n", "n"], "correct"]);
});
