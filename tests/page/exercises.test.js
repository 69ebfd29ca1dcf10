import assert from "node:assert/strict";
import { test } from "node:test";
import { EXERCISES } from "../../www/views/exercises/descriptor.ts";
import { taskOf } from "../../www/views/exercises/set.ts";
import { flaws } from "../support/looks.js";
import { button, caption, inExercises, open, readLink, show, tab, type } from "../support/page.js";
import { printed } from "../support/pdf.js";
import { everyAnswer } from "../support/student.js";

const exercise = (page) => page.getByRole("region", { name: "Exercise", exact: true });
const question = (page) => page.getByRole("region", { name: "Question" }).innerText();
const help = (page) => page.getByRole("region", { name: "Hint and solution" }).innerText();
const setName = (page) => page.getByLabel(/^Set name/);

async function answer(page, typed) {
  const boxes = await exercise(page).getByRole("textbox").all();
  for (const [i, box] of boxes.entries()) await box.fill(String(typed[i]));
  await button(page, "Check").click();
  return exercise(page).getByRole("status").innerText();
}

test("a student works through a set, and a reload keeps the marks", async (t) => {
  const page = await open(t);
  await tab(page, "Exercises").click();
  for (const kind of EXERCISES) {
    const tried = everyAnswer(kind, taskOf("week 1", kind));
    const last = (wanted) => tried.findLast(([, isRight]) => isRight === wanted)[0];
    assert.match(await answer(page, last(false)), /^✗ \p{L}/u, kind);
    assert.equal(await answer(page, last(true)), "✓ Right.", kind);
    await button(page, "Next step").click({ force: true });
  }
  await page.waitForURL(({ hash }) => readLink(hash.slice(1)).cursor.exercises.kind === "fool");
  await page.reload();
  await page.getByText("10 of 10 right").waitFor();
});

test("what is not a number is named, and kept", async (t) => {
  const page = await open(t, { cursor: inExercises("liar") });
  assert.match(await answer(page, ["<b>two", 3]), /“<b>two” is not a whole number/);
  assert.equal(await page.getByLabel("Server:").inputValue(), "<b>two");
  assert.match(await answer(page, [2, " "]), /A box is still empty/);
});

test("a hint and a solution wait to be asked for, and both fit", async (t) => {
  const page = await open(t);
  for (const kind of EXERCISES) {
    await show(page, inExercises(kind));
    assert.match(await help(page), /^A pencil is enough/);
    await button(page, "Hint").click();
    const hint = await help(page);
    await button(page, "Worked solution").click();
    assert.ok(hint.length > 50 && (await help(page)).length > hint.length + 80, kind);
    assert.deepEqual(await flaws(page), [], kind);
  }
});

test("the solution's lies fool the decoder on the stage too", async (t) => {
  const page = await open(t, { cursor: inExercises("fool") });
  await button(page, "Worked solution").click();
  await button(page, "See it on the stage").click();
  assert.match(await caption(page), /Decode.*wrong/i);
});

test("a link gives a class the same set, without anyone's answers", async (t) => {
  const page = await open(t, { cursor: inExercises("recover") });
  const before = await question(page);
  await type(setName(page), "Année 2 <b>");
  assert.notEqual(await question(page), before);
  await answer(page, [4]);
  await button(page, "Link for a class").click();
  const url = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  await button(page, "Close").click();

  const other = await open(t, { url });
  assert.equal(await question(other), await question(page));
  assert.equal(await exercise(other).getByRole("textbox").inputValue(), "");
  await button(other, "New set").click();
  assert.match(await setName(other).inputValue(), /^set \d{4}$/);
});

test("the worksheet prints every question and no answer; the key, every answer", async (t) => {
  const set = "<i>α_1 & co";
  const page = await open(t, { cursor: inExercises("shape", set), colorScheme: "dark" });
  const [worksheet, key] = [
    await printed(page, "Print worksheet"),
    await printed(page, "Print key"),
  ];
  for (const { text, pages } of [worksheet, key]) {
    assert.ok(text.includes(set) && pages <= 4, `${pages} pages`);
    assert.doesNotMatch(text, /Print or save|Exercises/);
    for (const kind of EXERCISES) assert.ok(text.includes(taskOf(set, kind).heading), kind);
  }
  for (const kind of EXERCISES) {
    const verdict = taskOf(set, kind).verdict.replace(/\s/g, "");
    // Line by line: a blank and the next heading's number can read like an answer.
    const has = ({ text }) => text.replaceAll(" ", "").includes(verdict);
    assert.deepEqual([has(worksheet), has(key)], [false, true], verdict);
  }
});
