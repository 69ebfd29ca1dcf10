// Only wasm has the SIMD paths, so the Rust properties run there too.
import assert from "node:assert/strict";
import { test } from "node:test";
import { loadProbe } from "../../scripts/lib/pkg.ts";

const started = loadProbe();

test("every fast path agrees with the naive one in wasm", async () => {
  assert.equal((await started).checkFastPaths(), 11 * 16 * 52);
});

test("a bug reports its place", async (t) => {
  const [probe, logged] = [await started, t.mock.method(console, "error", () => {})];
  // No field has 6 elements, and the probe takes that for granted.
  assert.throws(() => probe.repeat("product", 6, 4, true, 1), WebAssembly.RuntimeError);
  assert.match(logged.mock.calls[0].arguments[0], /panicked at src\/algebra\/probe\/mod\.rs:\d+/);
});
