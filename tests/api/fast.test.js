// Only wasm has the SIMD paths, so the Rust properties run there too.
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { test } from "node:test";
import { loadProbe } from "../../scripts/lib/pkg.ts";

test("every fast path agrees with the naive one in wasm", async () => {
  assert.equal((await loadProbe()).checkFastPaths(), 9 * 14 * 52);
});

test("the wasm is under 450 KB", () => {
  assert.ok(statSync("pkg/sppc_bg.wasm").size < 450_000);
});
