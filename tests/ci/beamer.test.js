// A printed lecture goes into Beamer by the recipe in the docs.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { read } from "../support/docs.js";
import { scratchFolder } from "../support/files.js";
import { openWith, pdfOf, SLIDES } from "../support/lecture.js";
import { readPdf } from "../support/pdf.js";

test("Beamer includes pages of a lecture's PDF among its own frames", async (t) => {
  const cwd = scratchFolder(t);
  writeFileSync(join(cwd, "lecture.pdf"), await pdfOf(await openWith(t, SLIDES)));
  writeFileSync(join(cwd, "talk.tex"), /```latex\n(.*?)```/s.exec(read("docs/lectures.md"))[1]);
  const flags = ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape"];
  const { status, stdout } = spawnSync("pdflatex", [...flags, "talk"], { cwd, encoding: "utf8" });
  assert.equal(status, 0, stdout.slice(-1500));
  const { text, pages } = readPdf(readFileSync(join(cwd, "talk.pdf")));
  assert.equal(pages, 3);
  assert.match(text, /My own slide.*outvote a liar.*decoder names server 7/s);
});
