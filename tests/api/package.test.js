import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { scratchFolder } from "../support/files.js";

test("pkg:check needs nothing installed, and notices a change to the Rust", (t) => {
  const copy = scratchFolder(t);
  for (const path of "Cargo.lock Cargo.toml package.json pkg scripts src tools".split(" ")) {
    cpSync(path, join(copy, path), { recursive: true });
  }
  const check = () => spawnSync(process.execPath, ["scripts/pkg-check.js"], { cwd: copy });
  assert.equal(check().status, 0);
  appendFileSync(join(copy, "src/scheme/mod.rs"), "// changed\n");
  assert.equal(check().status, 1);
  assert.match(String(check().stderr), /npm run pkg:build/);
});

test("the wasm names none of the builder's folders", () => {
  const text = readFileSync("pkg/sppc_bg.wasm", "latin1");
  assert.ok(text.includes("src/scheme/"), "source paths are in there to be checked");
  for (const folder of [`${process.cwd()}/`, `${homedir()}/.`, "/registry/src/"]) {
    assert.ok(!text.includes(folder), folder);
  }
});
