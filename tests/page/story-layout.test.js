// Every scene fits, wherever its handles are.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SCENES } from "../../www/views/story/scenes/index.ts";
import { clashes, flaws } from "../support/looks.js";
import { inStory, open, revisit, show } from "../support/page.js";
import { unreadable } from "../support/text.js";
import { thorough } from "../support/thorough.js";

const everyExtreme = SCENES.flatMap(({ id, extremes }) =>
  [{}, ...extremes].map((handles) => inStory(id, handles)),
);

async function faultsOf(page, look) {
  const found = [];
  for (const cursor of everyExtreme) {
    await show(page, cursor);
    const faults = [...(await clashes(page)), ...(await look(page))];
    if (faults.length > 0) found.push(`${JSON.stringify(cursor.story)}: ${faults.join("; ")}`);
  }
  return found;
}

for (const [size, options, isPresented] of [
  [[1366, 625], {}],
  [[1280, 720], thorough],
  [[1024, 768], thorough, true],
]) {
  const where = `${size.join("×")}${isPresented ? ", presenting," : ""}`;
  test(`at ${where} nothing scrolls, overlaps or is cut at any extreme`, options, async (t) => {
    const page = await open(t, { size });
    if (isPresented) await page.keyboard.press("f");
    assert.deepEqual(await faultsOf(page, flaws), []);
  });
}

test("on a phone the figure is whole above the rail, and handles take a thumb", async (t) => {
  const page = await open(t, { size: [390, 844], hasTouch: true, isMobile: true });
  const look = () =>
    page.evaluate(() => {
      const boxOf = (part) => document.querySelector(part).getBoundingClientRect();
      const small = [...document.querySelectorAll("[role=slider]")].filter(
        (grip) => Math.min(grip.offsetWidth, grip.offsetHeight) < 44,
      );
      return [
        ...(boxOf("figure").bottom > Math.min(boxOf("nav").top, innerHeight) ? ["hidden"] : []),
        ...(document.documentElement.scrollWidth > 390 ? ["scrolls sideways"] : []),
        ...small.map((grip) => `${grip.ariaLabel} is small`),
      ];
    });
  assert.deepEqual(await faultsOf(page, look), []);
});

for (const size of [
  [844, 390],
  [667, 375],
]) {
  test(`at ${size.join("×")} nothing overlaps or is cut at any extreme`, thorough, async (t) => {
    const page = await open(t, { size, hasTouch: true, isMobile: true });
    assert.deepEqual(await faultsOf(page, unreadable), []);
  });
}

test("labels that collide are noticed", async (t) => {
  const page = await revisit(t, { cursor: inStory("liar") });
  const style = await page.addStyleTag({ content: ".words { transform: none !important }" });
  assert.match((await clashes(page)).join(), / on /);
  await style.evaluate((tag) => tag.remove());
});
