import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "./files.js";
import { readPdf } from "./pdf.js";

/** Compiles a document beside the files that it includes, and gives its PDF's text and pages, and the log. */
export function pdflatex(t, source, included = {}) {
  const cwd = scratchFolder(t);
  for (const [name, bytes] of Object.entries({ ...included, "run.tex": source })) {
    writeFileSync(join(cwd, name), bytes);
  }
  const flags = ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape"];
  const { status, stdout } = spawnSync("pdflatex", [...flags, "run"], { cwd, encoding: "utf8" });
  assert.equal(status, 0, stdout.slice(-1500));
  const log = readFileSync(join(cwd, "run.log"), "latin1");
  return { ...readPdf(readFileSync(join(cwd, "run.pdf"))), log };
}
