// An extension field's elements, as codes and as polynomials in a.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PRESETS } from "../../www/core/scenario/presets.ts";
import { codeOf, elementText } from "../../www/kit/typesetting/elements.ts";
import { button, formulas, revisit, show, status, table, type } from "../support/page.js";

const GF27 = { q: 27, p: 3, modulus: [1, 2, 0, 1] };
const scenario = PRESETS["Paper, in GF(27)"];
const asPolynomial = (code) => elementText({ field: GF27, asPolynomials: true }, code);

test("an element has one spelling in a, which reads back", () => {
  assert.deepEqual([0, 2, 3, 16, 26].map(asPolynomial), ["0", "2", "a", "a²+2a+1", "2a²+2a+2"]);
  for (let code = 0; code < 27; code++) assert.equal(codeOf(GF27, asPolynomial(code)), code);
  assert.equal(codeOf(GF27, " 1 + 2*a + a^2"), 16);
  for (const typed of ["", "a^3", "3a", "a + a", "a +", "b", "-a"]) {
    assert.equal(codeOf(GF27, typed), undefined, typed);
  }
});

test("a sum of codes has a sign of its own, and is worked out in a", async (t) => {
  const page = await revisit(t, { scenario, cursor: { phase: "answer" } });
  const [codes, explained] = (await formulas(page)).map((tex) =>
    tex.replace(/\\htmlClass\{[\w-]+\}|\\(no|allow)break|[{}\s]/g, ""),
  );
  assert.match(codes, /=16\\oplus8\\oplus5\\oplus5=10/);
  assert.ok(explained.includes("(a^2+2a+1)+(2a+2)+(a+2)+(a+2)=a^2+6a+7=a^2+1"), explained);
  assert.match(explained, /3=0$/);
});

test("the stage can be read and typed over in polynomials", async (t) => {
  const page = await revisit(t, { scenario, cursor: { phase: "result" } });
  const codes = await table(page, "Recovered values");
  await page.getByLabel("Polynomials in a").check();
  const spelt = (await table(page, "Recovered values")).flat().map(String);
  assert.deepEqual(spelt, codes.flat().map(asPolynomial));

  await button(page, "Files").click();
  await type(page.getByLabel("File 1, row 1, column 1"), "a^2 + 1");
  await page.getByLabel("Polynomials in a").uncheck();
  assert.equal((await table(page, "File 1"))[0][0], 10);
  await page.keyboard.press("End");
  assert.equal(await status(page), "12 of 12 recovered");

  await show(page, { phase: "result" });
  assert.equal(await page.getByLabel("Polynomials in a").count(), 0);
});
