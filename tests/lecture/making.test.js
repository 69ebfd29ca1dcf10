// Making a lecture in the drawer.
import assert from "node:assert/strict";
import { test } from "node:test";
import { DESCRIPTORS } from "../../scripts/lib/page.ts";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { MOST_SLIDES } from "../../www/lecture/lecture.ts";
import {
  box,
  choose,
  discard,
  drawer,
  fileOf,
  lectureOf,
  menu,
  openWith,
  row,
  rows,
  SLIDES,
  titles,
  warning,
} from "../support/lecture.js";
import { flaws, violations } from "../support/looks.js";
import {
  button,
  caption,
  idle,
  inData,
  parameter,
  server,
  tab,
  type,
  view,
} from "../support/page.js";

const NAMES = SLIDES.map(({ title }) => title);

test("a slide is taken from every view, gets a picture, and brings its view back", async (t) => {
  const page = await openWith(t);
  for (const { tab: name } of DESCRIPTORS) {
    await tab(page, name).click();
    await button(page, "Add this slide").click();
    await rows(page)
      .last()
      .getByRole("img", { name: "The slide’s picture", includeHidden: true })
      .waitFor();
  }
  for (const [i, { tab: name }] of DESCRIPTORS.entries()) {
    await row(page, i + 1).click();
    assert.equal(await view(page).getAttribute("aria-label"), name);
  }
});

test("a slide keeps its scenario until it is updated, and Undo takes the update back", async (t) => {
  const page = await openWith(t, SLIDES);
  const isLying = () => button(page, "Server 3, Byzantine").isVisible();
  await row(page, 3).click();
  await server(page, 3).click();
  await row(page, 3).click();
  assert.equal(await isLying(), false);
  await server(page, 3).click();
  await button(page, "Update from the screen").click();
  await row(page, 4).click();
  await row(page, 3).click();
  assert.equal(await isLying(), true);
  await button(page, "Undo").click();
  assert.equal(await isLying(), false);
});

test("slides move by drag, keys and buttons, are duplicated and deleted, and all of it undoes", async (t) => {
  const page = await openWith(t, SLIDES);
  const [a, b, c, d] = NAMES;
  const states = [NAMES];
  for (const [act, wanted] of [
    [() => rows(page).nth(0).dragTo(rows(page).nth(2)), [b, c, a, d]],
    [() => row(page, 4).press("Alt+ArrowUp"), [b, c, d, a]],
    [() => page.keyboard.press("Alt+Home"), [d, b, c, a]],
    [() => button(page, "Move down").click(), [b, d, c, a]],
    [() => button(page, "Duplicate slide").click(), [b, d, d, c, a]],
    [() => box(page, "Title").pressSequentially("s 2"), [b, d, `s 2${d}`, c, a]],
    [() => row(page, 1).press("Delete"), [d, `s 2${d}`, c, a]],
    [() => button(page, "Delete slide").click(), [`s 2${d}`, c, a]],
    [() => discard(page), []],
  ]) {
    await act();
    assert.deepEqual(await titles(page), wanted);
    states.push(wanted);
  }
  for (const wanted of states.toReversed().slice(1)) {
    await page.keyboard.press("Control+z");
    assert.deepEqual(await titles(page), wanted);
  }
  for (const wanted of states.slice(1)) {
    await button(page, "Redo").click();
    assert.deepEqual(await titles(page), wanted);
  }
});

test("choosing a slide sets the lecturer's own scenario aside", async (t) => {
  const page = await openWith(t, SLIDES);
  await type(parameter(page, "N"), 23);
  await row(page, 3).click();
  await row(page, 4).click();
  assert.equal(await parameter(page, "N").inputValue(), `${EXAMPLE.n}`);
  assert.equal(await page.getByRole("option", { name: /N = 23/ }).count(), 1);
});

test("Undo brings back a screen that was set up and not yet added", async (t) => {
  const page = await openWith(t, SLIDES);
  const students = page.getByRole("spinbutton", { name: /students/ });
  await tab(page, "Class").click();
  await type(students, 20);
  for (const number of [2, 3, 4]) await row(page, number).click();
  await button(page, "Undo").click();
  assert.equal(await students.inputValue(), "20");
});

test("typing and pasting in the drawer leave the page alone", async (t) => {
  const page = await openWith(t, SLIDES, { permissions: ["clipboard-read", "clipboard-write"] });
  await row(page, 3).click();
  const before = await caption(page);
  await box(page, "Notes").fill("");
  await box(page, "Notes").pressSequentially("d 2 f? pi");
  for (const key of ["ArrowLeft", "Home", "PageDown"]) await page.keyboard.press(key);
  assert.deepEqual(
    [await caption(page), await box(page, "Notes").inputValue()],
    [before, "d 2 f? pi"],
  );

  await page.evaluate(() => navigator.clipboard.writeText("1, 2\n3, 4"));
  for (const name of ["Your data", "Class"]) {
    await tab(page, name).click();
    await idle(page);
    await box(page, "Notes").fill("");
    await page.keyboard.press("Control+v");
    assert.equal(await box(page, "Notes").inputValue(), "1, 2\n3, 4", name);
  }
});

test("a slide says that it leaves out the lecturer's own table", async (t) => {
  const page = await openWith(t, undefined, { cursor: inData({}) });
  await page.getByLabel("Table file").setInputFiles(fileOf("a,b\n1,2\n", "own.csv"));
  await page.getByText("own.csv").first().waitFor();
  await button(page, "Add this slide").click();
  await page.getByText("A slide never holds your own data").waitFor();
});

test("a text slide shows Markdown and formulas as they are typed, and names a mistake", async (t) => {
  const page = await openWith(t);
  await button(page, "Add a text slide").click();
  await box(page, "Text").fill(
    "- **Bold** $a_1 + b_2$\n- $5 or $6\n\n$$\nx\n- y\n$$\n\n|p|q|\n|-|-|\n|7|9|\n\n$\\nosuch$ and \\(z^2\\)",
  );
  const preview = page.getByRole("region", { name: "Preview" });
  assert.deepEqual(await preview.locator("annotation").allTextContents(), [
    "a_1 + b_2",
    "\nx\n- y\n",
    "z^2",
  ]);
  assert.equal(await preview.getByRole("listitem").last().innerText(), "$5 or $6");
  assert.deepEqual(await preview.getByRole("cell").allInnerTexts(), ["7", "9"]);
  assert.equal(await preview.locator("b").innerText(), "Bold");
  assert.match(await preview.innerText(), /\$\\nosuch\$/);
  assert.match(await drawer(page).innerText(), /Undefined control sequence: \\nosuch/);
  await tab(page, "Costs").click();
  assert.equal(await preview.count(), 0);
});

test("editing a built-in lecture makes a copy, and ours stays as it was", async (t) => {
  const page = await openWith(t);
  await button(page, "A 15-minute talk").click();
  const ours = await titles(page);
  await row(page, 1).press("Delete");
  assert.equal(await box(page, "Name of the lecture").inputValue(), "A 15-minute talk (my copy)");
  assert.deepEqual(await titles(page), ours.slice(1));
  await menu(page).selectOption({ label: "A 15-minute talk" });
  assert.deepEqual(await titles(page), ours);
});

test("a lecture may have as many slides as the limit, and no more", async (t) => {
  const slides = Array.from({ length: MOST_SLIDES }, (_, i) => ({ title: `Slide ${i}` }));
  const page = await openWith(t, slides);
  await button(page, "Add this slide").click();
  assert.match(await warning(page), /may have 500 slides/);
  await choose(page, fileOf(lectureOf([...slides, {}]), "long.json"));
  assert.match(
    await warning(page),
    /“long.json” was not opened.*501 slides, and a lecture may have 500/,
  );
  assert.equal(await rows(page).count(), MOST_SLIDES);
});

test("the drawer is accessible, takes the focus and gives it back, and fits each window", async (t) => {
  const page = await openWith(t);
  assert.ok(await drawer(page).evaluate((one) => one === document.activeElement));
  assert.deepEqual(await violations(page), []);
  await choose(page, fileOf(lectureOf(SLIDES)));
  for (const number of [1, 3]) {
    await row(page, number).click();
    await idle(page);
    assert.deepEqual(await violations(page), []);
  }
  for (const [width, height] of [
    [1280, 720],
    [1024, 768],
    [1920, 1080],
  ]) {
    await page.setViewportSize({ width, height });
    await idle(page);
    // A rail of steps, and at the least width the row of servers, scroll when they must.
    const found = (await flaws(page)).filter((flaw) => !/^scrolls: DIV.(steps|seats)/.test(flaw));
    assert.deepEqual(found, [], `${width}`);
    const [stage, side] = [await view(page).boundingBox(), await drawer(page).boundingBox()];
    assert.ok(stage.x + stage.width <= side.x + 1);
  }
  await button(page, "Close the drawer").press("Enter");
  assert.ok(await button(page, "Lecture").evaluate((one) => one === document.activeElement));
});
