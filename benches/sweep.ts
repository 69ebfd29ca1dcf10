// `sppc sweep` on 10,000 points, beside a script that only calls `compare` at each of them.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { compare } from "../pkg/sppc.js";
import { attempt } from "../www/core/helpers/attempt.ts";
import { span } from "../www/core/helpers/lists.ts";
import { EXAMPLE } from "../www/core/scenario/presets.ts";
import { inTurns, timed, versus } from "./timing.ts";

const ARGS = "dist/sppc.js sweep #protocol --vary n=16..1015 --vary k=1..10".split(" ");

function command(): void {
  const csv = execFileSync(process.execPath, ARGS, { maxBuffer: 2 ** 26, encoding: "utf8" });
  assert.equal(csv.match(/^sppc,/gm)?.length, 10_000);
}

function script(): void {
  for (const n of span(16, 1015)) {
    for (const k of span(1, 10))
      attempt(() => compare({ ...EXAMPLE, n, k, q: undefined, faults: [] }));
  }
}

export function benchSweep(): void {
  const least = inTurns(3, { command: () => timed(command), script: () => timed(script) });
  versus("A sweep of 10,000 points", least.command, "compare alone", least.script);
}
