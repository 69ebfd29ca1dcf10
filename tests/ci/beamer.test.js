// A printed lecture goes into Beamer by the recipe in the docs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { read } from "../support/docs.js";
import { pdflatex } from "../support/latex.js";
import { openWith, pdfOf, SLIDES } from "../support/lecture.js";

test("Beamer includes pages of a lecture's PDF among its own frames", async (t) => {
  const lecture = await pdfOf(await openWith(t, SLIDES));
  const [, recipe] = /```latex\n(.*?)```/s.exec(read("docs/lectures.md"));
  const { text, pages } = pdflatex(t, recipe, { "lecture.pdf": lecture });
  assert.equal(pages, 3);
  assert.match(text, /My own slide.*outvote a liar.*decoder names server 7/s);
});
