// The page as a course site embeds it: in a frame that may run scripts, and do nothing else.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { readHandIns } from "../../www/views/exercises/homework/handIn.ts";
import { taskOf } from "../../www/views/exercises/set.ts";
import { inHomework, WEEK_9 } from "../support/homework.js";
import {
  button,
  everyLayout,
  idle,
  inExercises,
  linkTo,
  open,
  parameter,
  readLink,
  region,
  show,
  status,
  type,
  view,
} from "../support/page.js";
import { serve } from "../support/site.js";
import { everyAnswer } from "../support/student.js";

async function framed(t, cursor, sandbox = "allow-scripts") {
  const course = `<iframe sandbox="${sandbox}" width="1240" height="680"
    src="lab#${linkTo(cursor)}"></iframe>`;
  const site = await serve(t, (url) => [url === "/lab" ? readFileSync("dist/index.html") : course]);
  const page = await open(t, { url: site });
  const frame = page.frames()[1];
  await view(frame).waitFor();
  await idle(frame);
  return frame;
}

test("in a sandbox, Check and Enter both mark an answer", async (t) => {
  const frame = await framed(t, inExercises("liar"));
  const tried = everyAnswer("liar", taskOf("week 1", "liar"));
  const boxes = await region(frame, "Exercise").getByRole("textbox").all();
  const fill = async (wanted) => {
    const [typed] = tried.findLast(([, isRight]) => isRight === wanted);
    for (const [i, box] of boxes.entries()) await box.fill(String(typed[i]));
    assert.equal(await status(frame), "");
  };
  await fill(true);
  await button(frame, "Check").click();
  assert.equal(await status(frame), "✓ Right.");
  for (const box of boxes) {
    await box.fill("");
    await fill(false);
    await box.press("Enter");
    assert.match(await status(frame), /^✗ /);
  }
});

test("nothing relies on a form, which a sandbox would not submit", () => {
  const sources = readdirSync("www", { recursive: true }).filter((name) => /\.tsx$/.test(name));
  const hasForm = (name) => /<form\b|type="submit"/.test(readFileSync(`www/${name}`, "utf8"));
  assert.ok(sources.length > 0);
  assert.deepEqual(sources.filter(hasForm), []);
});

test("in a sandbox, every page draws, and the address, the theme and workers work", async (t) => {
  const frame = await framed(t, { phase: "result" });
  await assert.rejects(
    frame.evaluate(() => localStorage.length),
    /sandboxed/,
  );
  await button(frame, "Share").press("d");
  assert.equal(await frame.locator("html").getAttribute("data-theme"), "dark");

  await type(parameter(frame, "N"), 22);
  await frame.waitForURL(({ hash }) => readLink(hash.slice(1)).scenario.n === 22);

  await frame.evaluate(() => {
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener("message", () => Object.assign(window, { workerReplied: true }));
      }
    };
  });
  await show(frame, { phase: "result" }, { ...EXAMPLE, n: 415, q: 821, faults: [] });
  assert.equal(await status(frame), "400 of 400 recovered");
  assert.equal(await frame.evaluate(() => window.workerReplied), true);

  for (const cursor of everyLayout()) await show(frame, cursor);
});

test("only in a sandbox, saving and printing say what to do if they are ignored", async (t) => {
  for (const [page, hints] of [
    [await framed(t), 1],
    [await framed(t, {}, "allow-scripts allow-same-origin"), 1],
    [await open(t), 0],
  ]) {
    await button(page, "Share").click();
    assert.equal(await page.getByRole("dialog").getByText("may block saving").count(), hints);
    await button(page, "Save scenario").click();
    await button(page, "Close").click();
    assert.equal(await page.getByText("Not saved?").count(), hints);
    await show(page, inExercises("liar"));
    await button(page, "Print worksheet").click();
    await page.getByRole("article").waitFor();
    assert.equal(await page.getByText("If nothing prints").count(), hints);
  }
});

test("in a sandbox, which blocks storage and saving, a student can copy her hand-in", async (t) => {
  const frame = await framed(t, inHomework(WEEK_9));
  await type(frame.getByLabel("Student id"), "ab123");
  await region(frame, "Exercise").getByRole("textbox").fill("12");
  await button(frame, "Hand in").click();
  const text = await frame.getByRole("textbox", { name: "Hand-in text" }).inputValue();
  assert.deepEqual(readHandIns(text)[0].handIn.answers.servers, ["12"]);
});
