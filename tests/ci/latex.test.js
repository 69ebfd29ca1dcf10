// The worked example goes through pdflatex, and the PDF is read back.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { scratchFolder } from "../support/files.js";
import { readPdf } from "../support/pdf.js";
import { AWKWARD, assertHoldsRun, latexFor } from "../support/worked.js";

function compile(t, source) {
  const cwd = scratchFolder(t);
  writeFileSync(join(cwd, "run.tex"), source);
  const flags = ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape"];
  const { status, stdout } = spawnSync("pdflatex", [...flags, "run"], { cwd, encoding: "utf8" });
  assert.equal(status, 0, stdout.slice(-1500));
  const log = readFileSync(join(cwd, "run.log"), "latin1");
  assert.doesNotMatch(log, /Missing character|Rerun|Overfull \\[hv]box \(\d{2,}\./);
  return readPdf(readFileSync(join(cwd, "run.pdf"))).text;
}

const silent = (...servers) => servers.map((server) => ({ server, kind: "silent" }));
const { "200 servers": _tooLong, ...presets } = PRESETS;

test("pdflatex compiles the worked example of every preset and every ending", (t) => {
  for (const scenario of [
    ...Object.values(presets),
    { ...EXAMPLE, q: 2 ** 31 - 1, theta: 2 },
    { ...EXAMPLE, n: 19, t: 0, q: 256, candidates: ["a*x1*x2 - 1", "x2"] },
    { ...EXAMPLE, n: 34, q: 53 },
    { ...EXAMPLE, faults: silent(1, 2, 3, 4) },
    { ...EXAMPLE, faults: [...EXAMPLE.faults, ...silent(9, 10)] },
  ]) {
    const text = latexFor(scenario);
    assert.match(text, /^[\n -~]*$/, "it is ASCII");
    assertHoldsRun(compile(t, text), scenario);
  }
});

test("a seed stays text in LaTeX", (t) => {
  const compiled = (seed) => compile(t, latexFor({ ...EXAMPLE, seed })).replace(/\s/g, "");
  assert.ok(compiled(AWKWARD).includes(AWKWARD.replace(/\s/g, "")));
  assert.match(compiled("é🙂"), /\[U\+00E9\]\[U\+1F642\]/);
});
