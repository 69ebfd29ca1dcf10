// The worked example and copied formulas go through pdflatex, and the PDF is read back.
import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { momentAt } from "../../www/kit/moment/moment.ts";
import { asLatex } from "../../www/kit/typesetting/copying.ts";
import { GENERAL } from "../../www/views/privacy/proof/formulas.ts";
import { FORMULAS } from "../../www/views/protocol/paper/formulas.ts";
import { pdflatex } from "../support/latex.js";
import { proofOf } from "../support/proofs.js";
import { AWKWARD, assertHoldsRun, latexFor } from "../support/worked.js";

function compile(t, source) {
  const { text, log } = pdflatex(t, source);
  assert.doesNotMatch(log, /Missing character|Rerun|Overfull \\[hv]box \(\d{2,}\./);
  return text;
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

test("pdflatex compiles the copy of every formula that the paper's items and proofs show", (t) => {
  const formulas = [29, 27].flatMap((q) => {
    const scenario = { ...EXAMPLE, q };
    const moment = momentAt(scenario);
    const proofs = ["data", "function", "user"].flatMap((kind) =>
      [
        [8, 15],
        [3, 5, 8, 12, 15],
      ].flatMap((servers) => proofOf(scenario, {}, kind, servers).steps),
    );
    return [
      ...Object.values(FORMULAS).flatMap((write) => [write(moment).general, write(moment).run]),
      ...proofs.map(({ tex }) => tex),
    ];
  });
  const lines = [...formulas, ...Object.values(GENERAL)]
    .filter(Boolean)
    .map((tex) => `\\[${asLatex(tex)}\\]`);
  // Some formulas are wider than a page, which is the reader's to break.
  const preamble = String.raw`\documentclass{article}\usepackage{amsmath,amssymb}\hfuzz=\maxdimen`;
  const text = compile(t, `${preamble}\\begin{document}\n${lines.join("\n")}\n\\end{document}`);
  assert.match(text, /first weight/);
});

test("a seed stays text in LaTeX", (t) => {
  const compiled = (seed) => compile(t, latexFor({ ...EXAMPLE, seed })).replace(/\s/g, "");
  assert.ok(compiled(AWKWARD).includes(AWKWARD.replace(/\s/g, "")));
  assert.match(compiled("é🙂"), /\[U\+00E9\]\[U\+1F642\]/);
});
