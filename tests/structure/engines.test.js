// An install warns of any package that asks for a newer Node than the one that runs it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import semver from "semver";

test("every locked package runs on the oldest Node that the project names", () => {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const oldest = semver.minVersion(packages[""].engines.node);
  const tooNew = Object.entries(packages).filter(
    ([, { engines }]) => engines?.node && !semver.satisfies(oldest, engines.node),
  );
  assert.deepEqual(
    tooNew.map(([name]) => name),
    [],
  );
});
