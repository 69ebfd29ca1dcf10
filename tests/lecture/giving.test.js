// Giving a lecture with a clicker, and the presenter's window.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { box, openWith, row, SLIDES, slideNumber, titles } from "../support/lecture.js";
import { flaws, violations } from "../support/looks.js";
import {
  alertText,
  button,
  idle,
  inStory,
  linkTo,
  PAGE,
  region,
  server,
  status,
  view,
} from "../support/page.js";
import { serve } from "../support/site.js";

const question = (page) => region(page, "Question for the room");
/** The slide's number, with a question mark while its question is up. */
const stop = async (page) =>
  `${await slideNumber(page)}${(await question(page).count()) ? "?" : ""}`;

async function press(page, ...keys) {
  const stops = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    stops.push(await stop(page));
  }
  return stops.join(" ");
}

async function play(t, slides = SLIDES, options = {}) {
  const page = await openWith(t, slides, options);
  await button(page, "Play lecture").click();
  return page;
}

test("every kind of clicker walks the slides in the lecture's order, and stops at its ends", async (t) => {
  const page = await play(t);
  for (const [on, back] of [
    ["PageDown", "PageUp"],
    ["ArrowRight", "ArrowLeft"],
    ["ArrowDown", "ArrowUp"],
    ["Space", "PageUp"],
  ]) {
    assert.equal(await press(page, on, on, on, on, on), "2? 2 3 4 4", on);
    assert.equal(await press(page, back, back, back, back, back), "3 2 2? 1 1", back);
  }
  assert.equal(await press(page, "End", "3", "Home"), "4 4 1");
});

test("a question hides the picture and the title until the next click", async (t) => {
  const page = await play(t);
  await press(page, "PageDown");
  assert.doesNotMatch(await page.locator("body").innerText(), /liar|Note/);
  await page.keyboard.press("Escape");
  assert.doesNotMatch(await view(page).innerText(), /outvote a liar/);
  await page.keyboard.press("F5");
  await button(page, "Show the answer").click();
  assert.match(await page.locator("body").innerText(), /A liar.*outvote a liar/s);
});

test("a slide is live, and is as it was saved when she comes back", async (t) => {
  const page = await play(t, [
    SLIDES[3],
    { link: "exercises/liar" },
    { link: linkTo(inStory("cast", {})) },
    { link: "story/cast" },
  ]);
  for (const undoing of [
    () => press(page, "PageDown", "PageUp"),
    () => button(page, "Reset this slide").click(),
  ]) {
    for (const number of [1, 2, 3]) await server(page, number).click();
    assert.notEqual(await status(page), "12 of 12 recovered");
    await undoing();
    assert.equal(await status(page), "12 of 12 recovered");
    await press(page, "Control+z");
    assert.equal(await status(page), "12 of 12 recovered");
  }
  await press(page, "PageDown");
  const formulas = () => view(page).locator("annotation").count();
  const unsolved = await formulas();
  await button(page, "Worked solution").click();
  assert.ok((await formulas()) > unsolved);
  await press(page, "PageDown", "PageUp");
  assert.equal(await formulas(), unsolved);

  // What is half typed on one slide does not land on the next.
  await press(page, "PageDown");
  const dose = page.getByRole("spinbutton", { name: "Dose of patient 1" });
  await dose.fill("7");
  await press(page, "PageDown");
  await idle(page);
  assert.equal(await dose.inputValue(), "2");
});

test("the clicker gets past a dialog, and past a box that was typed in", async (t) => {
  const page = await play(t, [{ link: "story/cast" }, ...SLIDES]);
  await page.keyboard.press("i");
  await page.getByRole("dialog").waitFor();
  assert.equal(await press(page, "PageDown"), "1");
  await page.getByRole("dialog", { includeHidden: true }).waitFor({ state: "detached" });
  await page.getByRole("spinbutton", { name: "Dose of patient 1" }).fill("7");
  assert.equal(await press(page, "ArrowLeft", "ArrowRight", "ArrowRight"), "1 1 2");
});

test("b and . blank the screen, and a reload resumes at the same stop, still blank", async (t) => {
  const page = await play(t);
  const blank = button(page, "Show the screen");
  for (const wanted of ["2?", "2", "3"]) {
    await press(page, "PageDown");
    await page.reload();
    assert.equal(await stop(page), wanted);
  }
  for (const key of ["b", "."]) {
    await page.keyboard.press(key);
    await page.reload();
    await blank.waitFor();
    assert.deepEqual([await press(page, "PageDown"), await blank.count()], ["3", 0]);
  }
  await page.goto("about:blank");
  await page.goto(`${PAGE}#costs`);
  await button(page, "Lecture").waitFor();
});

test("the start button's F5 and Esc start, leave and resume, and never show the notes", async (t) => {
  const page = await openWith(t, SLIDES);
  await row(page, 3).click();
  assert.equal(await press(page, "F5", "PageDown", "PageDown"), "1 2? 2");
  await page.waitForFunction(() => document.fullscreenElement);
  await page.keyboard.press("Escape");
  assert.deepEqual([(await titles(page)).length, await box(page, "Notes").count()], [4, 0]);
  assert.equal(await press(page, "F5"), "2?");
  await page.keyboard.press("Escape");
  await row(page, 4).click();
  assert.equal(await press(page, "Shift+F5"), "4");
  await button(page, "End lecture").click();
  assert.equal(await press(page, "F5"), "1");
});

test("a lecture adds nothing to the browser's history, and leaves Undo for the drawer", async (t) => {
  const page = await openWith(t, SLIDES);
  await row(page, 1).press("Delete");
  await idle(page);
  await button(page, "Play lecture").click();
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await press(page, "PageDown", "PageDown", "PageDown");
  await idle(page);
  assert.equal(await entries(), before);
  await button(page, "End lecture").click();
  await button(page, "Undo").click();
  assert.equal((await titles(page)).length, 4);
});

test("a slide that cannot run says why, and the others play", async (t) => {
  const broken = [
    linkTo().replace("s=e", "s=f"),
    linkTo({}, { ...EXAMPLE, n: 5 }),
    "story/nowhere",
  ];
  const page = await play(t, [...broken.map((link) => ({ link })), SLIDES[3]]);
  for (const why of [/cut short or changed/, /N = 5|N must|servers/, /no page “nowhere”/]) {
    assert.match(await alertText(page), /This slide cannot run/);
    assert.match(await alertText(page), why);
    await press(page, "PageDown");
  }
  assert.equal(await status(page), "12 of 12 recovered");
});

test("slides are accessible, and a long text shrinks to fit a projector", async (t) => {
  const text = Array.from({ length: 24 }, (_, i) => `- Point ${i}`).join("\n");
  const page = await play(t, [{ title: "Long", text }, ...SLIDES], { size: [1024, 768] });
  const last = await page.getByRole("listitem").last().boundingBox();
  assert.ok(last.y + last.height <= 768);
  for (let i = 0; i < 5; i++) {
    await idle(page);
    assert.deepEqual([await violations(page), await flaws(page)], [[], []], await stop(page));
    await press(page, "PageDown");
  }
});

for (const scheme of ["file", "http"]) {
  test(`on ${scheme}://, the presenter's window follows, leads, and outlasts either reload`, async (t) => {
    const url = scheme === "http" ? await serve(t, () => [readFileSync("dist/index.html")]) : PAGE;
    const page = await openWith(t, SLIDES, { url });
    const [presenter] = await Promise.all([
      page.waitForEvent("popup"),
      button(page, "Presenter’s window").click(),
    ]);
    const notes = (text) => region(presenter, "Notes").getByText(text).first().waitFor();
    const reaches = (number) => page.getByText(`${number} / 4`).waitFor();
    await notes("Note one");
    assert.match(await region(presenter, "Next slide").innerText(), /A liar\s+How many spares/);
    await region(presenter, "Next slide").getByRole("img").waitFor();
    assert.match(await presenter.getByRole("timer").innerText(), /^\d+:\d\d$/);
    assert.deepEqual(await violations(presenter), []);
    assert.doesNotMatch(await page.locator("#app").innerHTML(), /Note one/);

    await press(page, "PageDown", "PageDown", "PageDown");
    await notes("Note three");
    await presenter.keyboard.press("ArrowRight");
    await reaches(4);
    await presenter.keyboard.press("b");
    await button(page, "Show the screen").waitFor();
    await presenter.getByText("The room’s screen is blank.").waitFor();
    await presenter.keyboard.press("PageUp");
    await button(page, "Show the screen").waitFor({ state: "detached" });
    assert.equal(await stop(page), "4");

    await page.reload();
    await reaches(4);
    await presenter.keyboard.press("PageUp");
    await notes("Note three");
    await presenter.reload();
    await notes("Note three");
    await presenter.keyboard.press("Home");
    await reaches(1);
    await page.close();
    await presenter.getByText("does not answer").waitFor();
  });
}

test("a window without the presenter's pass is told nothing, and moves nothing", async (t) => {
  const page = await play(t);
  const heard = await page.evaluate(async () => {
    const messages = [];
    addEventListener("message", ({ data }) => data?.prompt && messages.push(data));
    for (const command of ["hello", "next"]) postMessage({ pass: "guess", command }, "*");
    await new Promise((done) => setTimeout(done, 200));
    return messages;
  });
  assert.deepEqual([heard, await stop(page)], [[], "1"]);
});
