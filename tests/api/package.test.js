import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { rowsUnder } from "../support/docs.js";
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

test("the package offers the documented calls, and nothing of the page's", async () => {
  const documented = ["Calls", "The parties"].flatMap((heading) =>
    rowsUnder("docs/api.md", heading).map(([call]) => /^`(\w+)\(/.exec(call)[1]),
  );
  const released = ["audit", "compare", "decode", "rebuild", "run", "runBulk"];
  assert.deepEqual(
    released.filter((call) => !documented.includes(call)),
    [],
  );
  for (const path of ["sppc", "../../pkg/sppc.js"]) {
    const offered = Object.keys(await import(path));
    assert.deepEqual(offered.sort(), [...documented, "default", "initSync"].sort());
  }
  assert.doesNotMatch(readFileSync("pkg/sppc.d.ts", "utf8"), /@internal|\b_[a-zA-Z]/);
});
