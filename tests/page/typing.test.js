// What is typed stays as it was typed, and means the same in every box.
import assert from "node:assert/strict";
import { test } from "node:test";
import { answerNumber, typedNumber } from "../../www/core/helpers/numerals.ts";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { taskOf } from "../../www/views/exercises/set.ts";
import { run, vector } from "../support/api.js";
import {
  alertText,
  button,
  candidates,
  idle,
  inCosts,
  inExercises,
  inStory,
  linkTo,
  open,
  PAGE,
  parameter,
  readLink,
  revisit,
  show,
  status,
  type,
} from "../support/page.js";

const inLink = (page, holds) => page.waitForURL(({ hash }) => holds(readLink(hash.slice(1))));
const inArabic = (number) => String(number).replace(/\d/g, (digit) => "٠١٢٣٤٥٦٧٨٩"[digit]);

test("one reader takes any script's digits and any minus sign", () => {
  const more = { "१२": 12, "۱۲": 12, "𝟙𝟚": 12, "–3": -3, ー３: -3, "4,096": 4096, "7,0": 7 };
  const typed = vector("ordinary-inputs").typed.map(({ text, value }) => [text, value]);
  for (const [text, value] of [...typed, ...Object.entries(more)]) {
    assert.deepEqual([typedNumber(text), answerNumber(text)], [value, value], text);
  }
  for (const text of ["", "-", "5²", "1e3", "0x10", "1 2", "1.2.3"]) {
    assert.deepEqual([typedNumber(text), answerNumber(text)], [undefined, undefined], text);
  }
  const inFormula = run({ ...EXAMPLE, candidates: ["١٢*x1^٢ − x२"] }).expected;
  assert.deepEqual(inFormula, run({ ...EXAMPLE, candidates: ["12*x1^2 - x2"] }).expected);
});

test("every kind of box takes such numbers", async (t) => {
  const page = await open(t);
  const left = async (box, text) => {
    await type(box, text);
    await box.blur();
    assert.equal(await page.getByRole("alert").count(), 0, text);
    return box.inputValue();
  };
  assert.equal(await left(page.getByLabel("File 1, row 1, column 1"), "１２"), "12");
  assert.equal(await left(parameter(page, "N"), "٢٢"), "22");
  assert.equal(await left(parameter(page, "K"), "3.0"), "3");
  await show(page, { phase: "store" });
  assert.equal(await left(page.getByLabel("Chosen row, of 3"), "#2"), "2");
  await type(parameter(page, "N"), "many");
  assert.match(await alertText(page), /“many” is not a number.*such as 21/);
  await page.keyboard.press("Escape");
  await show(page, inStory("cast"));
  assert.equal(await left(page.getByRole("spinbutton", { name: "Dose of patient 1" }), "٣"), "3");
  await show(page, inCosts({ sheet: "planner" }));
  await left(page.getByLabel("Target rate"), "３／４");
  await show(page, inExercises("servers"));
  await type(page.getByLabel("N ="), inArabic(taskOf("week 1", "servers").exercise.answer[0]));
  assert.equal(await status(page), "✓ Right.");
});

test("a box is not rewritten in a pause, and shows a set's whole name", async (t) => {
  const page = await open(t, { cursor: inExercises("shape") });
  const box = page.getByLabel(/^Set name/);
  await box.fill("week ");
  await inLink(page, ({ cursor }) => cursor.exercises?.set === "week");
  await page.keyboard.type("2");
  await inLink(page, ({ cursor }) => cursor.exercises?.set === "week 2");
  await box.fill("Coding theory, autumn term, week 12 (Tuesday)");
  assert.ok(await box.evaluate((input) => input.scrollWidth <= input.clientWidth));
});

test("an input method composes across a pause, and Undo still changes the box", async (t) => {
  const page = await open(t);
  const box = page.getByLabel("File 1, row 1, column 1");
  const before = await box.inputValue();
  const browser = await page.context().newCDPSession(page);
  const compose = (text) =>
    browser.send("Input.imeSetComposition", { text, selectionStart: 9, selectionEnd: 9 });
  await box.focus();
  await compose("02");
  await inLink(page, ({ scenario }) => scenario.files?.[0][0][0] === 2);
  await browser.send("Input.insertText", { text: "02" });
  assert.equal(await box.inputValue(), "02");
  await box.press("Enter");
  await button(page, "Undo").dispatchEvent("click");
  await idle(page);
  assert.equal(await box.inputValue(), before);
});

test("a typed candidate outlasts a change of M or G, and is named when it no longer fits", async (t) => {
  const page = await revisit(t);
  const own = "3*x1^2 + 5*x2";
  await type(page.getByRole("textbox", { name: "Candidate 1" }), own);
  await button(page, "Raise M").click();
  assert.deepEqual(await candidates(page), [own, "x1^2 + x3", "x1 + x2 + x3"]);
  await button(page, "Raise G").click();
  assert.deepEqual(await candidates(page), [own, "x1^3 + x3", "x1 + x2 + x3"]);
  await type(parameter(page, "G"), 1);
  assert.match(await alertText(page), /Candidate 1, “3\*x1\^2 \+ 5\*x2”, has a degree above 1/);
  await type(parameter(page, "M"), 1);
  assert.match(await alertText(page), /Candidate 1, position 12/);
  assert.equal((await candidates(page))[0], own);
  await type(parameter(page, "M"), 2);
  assert.deepEqual([(await candidates(page))[0], await page.getByRole("alert").count()], [own, 0]);

  await show(page, {}, { ...EXAMPLE, candidates: [own] });
  await button(page, "Raise G").click();
  await page.getByText("x1^2*x2 joins them for G = 3").waitFor();
  assert.deepEqual(await candidates(page), [own, "x1^2*x2"]);
  await button(page, "Lower G").click();
  assert.deepEqual(
    [await candidates(page), await parameter(page, "G").inputValue()],
    [[own, "x1*x2"], "2"],
  );
});

test("marks outlast their tab, two tabs keep each other's, and an earlier release's are kept", async (t) => {
  const right = (kind) => taskOf("week 1", kind).exercise.answer[0];
  const earlier = { "property week 1": { typed: [`${right("property")}`], isRight: true } };
  const first = await open(t, { cursor: inExercises("servers") });
  await first.evaluate(
    (kept) => sessionStorage.setItem("sppc-attempts", kept),
    JSON.stringify(earlier),
  );
  await first.reload();
  const inNewTab = async () => {
    const page = await first.context().newPage();
    await page.goto(`${PAGE}#${linkTo(inExercises("field"))}`);
    return page;
  };
  const second = await inNewTab();
  await type(first.getByLabel("N ="), right("servers"));
  await second.getByText("2 of 12 right").waitFor();
  await type(second.getByLabel("q ="), right("field"));
  await first.getByText("3 of 12 right").waitFor();
  await second.close();
  await (await inNewTab()).getByText("3 of 12 right").waitFor();
});
