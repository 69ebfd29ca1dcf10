// Parameters, candidates, files and points, given right and wrong.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { PAINTED } from "../support/ink.js";
import {
  alertText,
  budget,
  button,
  candidates,
  explanation,
  idle,
  open,
  parameter,
  revisit,
  server,
  status,
  table,
  type,
} from "../support/page.js";
import { thorough } from "../support/thorough.js";

const servers = (page) => page.getByRole("button", { name: /^Server \d+,/ }).count();
const spending = (page) => budget(page).innerText();
const atEnd = { cursor: { phase: "result" } };

test("an infeasible N keeps the picture, says why, and is fixed in a click", async (t) => {
  const page = await revisit(t, atEnd);
  await type(parameter(page, "N"), 12);
  assert.match(await alertText(page), /N must be at least 16 for these settings/);
  assert.match(await spending(page), /N is short by 4/);
  assert.deepEqual([await servers(page), await status(page)], [21, "12 of 12 recovered"]);

  await button(page, "Set N to 16").click();
  assert.deepEqual([await servers(page), await status(page)], [16, "4 of 4 recovered"]);
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("the budget follows each parameter, and the field grows when it must", async (t) => {
  const page = await revisit(t, atEnd);
  for (const [control, e] of [
    ["Raise T", 5],
    ["Lower B", 7],
    ["Lower X", 9],
    ["Raise K", 7],
    ["Raise U", 6],
  ]) {
    await button(page, control).click();
    assert.match(await spending(page), new RegExp(`E = ${e} `), control);
  }
  await type(parameter(page, "N"), 40);
  assert.equal(await parameter(page, "q").inputValue(), "67");
  assert.equal(await servers(page), 40);
});

test("any bad parameter is explained, and Revert brings the controls back", async (t) => {
  const page = await revisit(t, atEnd);
  for (const [letter, text, words, before] of [
    ["N", -1, /N must be a whole number/, "21"],
    ["N", 2.5, /N must be a whole number/, "21"],
    ["N", 1e12, /4,096/, "21"],
    ["K", 0, /K must be/, "4"],
    ["B", 4096, /N/, "1"],
    ["q", 28, /prime/, "29"],
    ["q", 23, /at least 27/, "29"],
  ]) {
    await type(parameter(page, letter), text);
    assert.match(await alertText(page), words);
    assert.equal(await status(page), "12 of 12 recovered");
    await button(page, "Revert").click();
    assert.equal(await parameter(page, letter).inputValue(), before);
  }
  await type(parameter(page, "M"), 17);
  assert.match(await alertText(page), /M must be a whole number from 1 to 16/);
});

test("shrinking N and growing it again loses no fault and no typed cell", async (t) => {
  const page = await revisit(t);
  await server(page, 21).click();
  await type(page.getByLabel("File 2, row 3, column 4"), 11);
  const file = await table(page, "File 2");
  await type(parameter(page, "N"), 17);
  await type(parameter(page, "N"), 21);
  assert.deepEqual(await table(page, "File 2"), file);
  assert.ok(await button(page, "Server 21, Byzantine").isVisible());
});

test("changing G or M gives candidates that fit", async (t) => {
  const page = await revisit(t);
  await button(page, "Raise M").click();
  assert.deepEqual(await candidates(page), ["x1*x2", "x1^2 + x3", "x1 + x2 + x3"]);
  await button(page, "Raise G").click();
  assert.deepEqual(await candidates(page), ["x1*x2*x3", "x1^3 + x3", "x1 + x2 + x3"]);
  await page.keyboard.press("End");
  assert.equal(await status(page), "4 of 4 recovered");
});

test("a typed candidate is computed, and a mistake in one is pointed at", async (t) => {
  const page = await revisit(t);
  const box = page.getByRole("textbox", { name: "Candidate 2" });
  await type(box, "x1 + <b>x2</b>");
  assert.match(await alertText(page), /Candidate 2, position 6/);
  assert.equal(await page.getByRole("alert").locator("mark").innerText(), "<");
  assert.equal(await box.inputValue(), "x1 + <b>x2</b>");

  await type(box, "3x₁² − x_2");
  await page.getByLabel("Compute candidate 2").check();
  const [one, two] = [await table(page, "File 1"), await table(page, "File 2")];
  await button(page, "Result").click();
  assert.deepEqual(
    await table(page, "Recovered values"),
    one.map((row, i) => row.map((x, j) => (3 * x * x + 29 - two[i][j]) % 29)),
  );
});

test("a cell outside the field is refused, and keeps its value", async (t) => {
  const page = await revisit(t);
  const file = await table(page, "File 1");
  await type(page.getByLabel("File 1, row 1, column 1"), 29);
  assert.match(await alertText(page), /“29” is not in GF\(29\).*0 to 28/);
  await page.keyboard.press("Escape");
  assert.deepEqual(await table(page, "File 1"), file);
});

test("a chooser wraps round by key, and takes only a whole number in range", async (t) => {
  const page = await revisit(t, { cursor: { phase: "store" } });
  const row = page.getByLabel("Chosen row, of 3");
  for (const [key, chosen] of [
    ["ArrowDown", "3"],
    ["ArrowUp", "1"],
    ["ArrowUp", "2"],
  ]) {
    await row.press(key);
    assert.equal(await row.inputValue(), chosen);
  }
  for (const text of ["0", "4", "1e0"]) {
    await type(row, text);
    assert.match(await alertText(page), new RegExp(`There is no row “${text}”. Type 1 to 3`));
  }
  await type(row, " 3 ");
  assert.ok(await page.getByText("file 1, row 3", { exact: true }).first().isVisible());
});

test("a clash lights both points and the rule, and good points are used", async (t) => {
  const page = await revisit(t, { cursor: { phase: "points" } });
  const clashing = () =>
    page
      .locator(PAINTED.clashing)
      .evaluateAll((all) => all.map((one) => one.ariaLabel ?? one.textContent.slice(0, 2)));
  for (const [name, point, lit] of [
    ["β row 1, column 2", 0, ["β row 1, column 1", "β row 1, column 2", "P1"]],
    ["β row 1, column 1", 4, ["β row 1, column 1", "β row 3, column 1", "P2"]],
    ["α 10", 16, ["P3", "α 10", "α 11"]],
    ["α 10", 0, ["β row 1, column 1", "P4", "α 10"]],
  ]) {
    await type(page.getByLabel(name, { exact: true }), point);
    assert.deepEqual((await clashing()).sort(), lit.sort());
    await button(page, "Revert").click();
  }
  await type(page.getByLabel("β row 1, column 1"), 28);
  await button(page, "Result").click();
  assert.equal((await table(page, "β points"))[0][0], 28);
  assert.equal(await status(page), "12 of 12 recovered");
});

test("long work shows progress, can be cancelled, and never replaces newer work", async (t) => {
  const page = await revisit(t, atEnd);
  await type(parameter(page, "N"), 2000);
  await page.waitForFunction(() => document.querySelector("progress")?.value > 0);
  await button(page, "Cancel").click();
  assert.deepEqual([await parameter(page, "N").inputValue(), await servers(page)], ["21", 21]);

  const [worker] = await Promise.all([
    page.waitForEvent("worker"),
    type(parameter(page, "N"), 2000),
  ]);
  const stopped = worker.waitForEvent("close");
  await type(parameter(page, "N"), 23);
  await stopped;
  await idle(page);
  assert.deepEqual([await servers(page), await status(page)], [23, "8 of 8 recovered"]);
});

test("1,024 servers can be flipped and decoded", thorough, async (t) => {
  const page = await revisit(t, { cursor: { phase: "decode" } });
  await button(page, "Clear all faults").click();
  await type(parameter(page, "N"), 1024);
  await idle(page);
  await page.locator('[aria-label="Server 1000, honest"]').click();
  await idle(page);
  assert.match(await explanation(page).innerText(), /names server 1000 as lying/);
  assert.equal(await status(page), "1009 of 4036 recovered");
});

test("where workers are forbidden, long work still finishes", async (t) => {
  const page = await open(t, { ...atEnd, init: () => delete window.Worker });
  await page.getByLabel("Preset").selectOption("200 servers");
  await idle(page);
  assert.match(await status(page), /^(\d+) of \1 recovered$/);
  assert.equal(await servers(page), 200);
});

test("an outgrown field that a formula needs `a` in gives way to another extension", async (t) => {
  const page = await revisit(t, { scenario: { ...EXAMPLE, q: 27, candidates: ["a x1 x2", "x1"] } });
  await type(parameter(page, "N"), 24);
  assert.deepEqual(
    [await parameter(page, "q").inputValue(), await page.getByRole("alert").count()],
    ["49", 0],
  );
});
