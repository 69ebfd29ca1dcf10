// Present, touch, slides and the theme. How each page fits each screen is in room.test.js.

import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { test } from "node:test";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { onDisk } from "../support/files.js";
import { flaws } from "../support/looks.js";
import {
  budget,
  button,
  caption,
  explanation,
  group,
  idle,
  linkTo,
  open,
  PAGE,
  parameter,
  rail,
  region,
  revisit,
  server,
  show,
  status,
  type,
} from "../support/page.js";
import { serve } from "../support/site.js";

test("a window that is too small does show flaws", async (t) => {
  assert.notDeepEqual(await flaws(await open(t, { size: [800, 450] })), []);
});

test("a view's plain rule beats the kit's most specific one", async (t) => {
  const page = await revisit(t);
  const css = "@layer views { button { color: rgb(1, 2, 3) } }";
  const style = await page.addStyleTag({ content: css });
  const current = rail(page).locator("[aria-current]");
  assert.equal(await current.evaluate((one) => getComputedStyle(one).color), "rgb(1, 2, 3)");
  await style.evaluate((tag) => tag.remove());
});

test("from 5 to 200 servers, each is a readable button and the page fits", async (t) => {
  const page = await revisit(t);
  const five = { ...PRESETS["Smallest, by hand"], n: 5, b: 0, faults: [] };
  for (const scenario of [five, { ...EXAMPLE, n: 64, q: 127 }, PRESETS["200 servers"]]) {
    await show(page, { phase: "decode" }, scenario);
    const widths = await page
      .getByRole("button", { name: /^Server \d/ })
      .evaluateAll((all) => all.map((one) => one.offsetWidth));
    assert.equal(widths.filter((width) => width >= 24).length, scenario.n);
    assert.ok(!(await flaws(page)).some((flaw) => flaw.startsWith("scrolls: HTML")));
  }
});

test("a phone works by touch, and never scrolls sideways", async (t) => {
  const page = await open(t, { size: [390, 844], hasTouch: true, isMobile: true });
  await server(page, 15).tap();
  await server(page, 21).tap();
  await server(page, 21).tap();
  const { width, height } = await server(page, 21).boundingBox();
  assert.ok(Math.min(width, height) >= 40);
  for (let step = 1; step < 10; step++) {
    await button(page, "Next step").tap();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
    if (step === 5) assert.match(await caption(page), /gap left by server 21/);
  }
  assert.equal(await status(page), "12 of 12 recovered");
  await button(page, "Raise N").tap();
  assert.equal(await parameter(page, "N").inputValue(), "22");
});

test("on a phone, a remark shows in the window however far the page has scrolled", async (t) => {
  const page = await open(t, { size: [390, 844] });
  await type(parameter(page, "N"), 40);
  const note = page.getByText("the field grew");
  await note.waitFor();
  assert.ok((await page.evaluate(() => scrollY)) > 0);
  const { y, height } = await note.boundingBox();
  assert.ok(y > 0 && y + height < 844, `it is at ${y}`);
  const tapped = await note.evaluate((text) => {
    const { x, y, width, height } = text.getBoundingClientRect();
    return text.parentElement.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });
  assert.equal(tapped, false, "a tap reaches the control under it");
});

test("present mode is full screen with larger type, a clicker and panels that hide", async (t) => {
  const page = await open(t);
  const typeSize = () =>
    page.evaluate(() => Number.parseFloat(getComputedStyle(document.body).fontSize));
  const before = await typeSize();
  await button(page, "Present").click();
  await page.waitForFunction(() => document.fullscreenElement);
  assert.ok((await typeSize()) > before);

  await page.getByLabel("File 1, row 1, column 1").focus();
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  assert.match(await caption(page), /^Step 2 /);
  await button(page, "Panels").click();
  for (const [panel, part] of [
    ["Budget", budget(page)],
    ["Side panel", region(page, "Side panel")],
  ]) {
    assert.ok(await part.isVisible());
    await button(page, panel).click();
    assert.ok(await part.isHidden());
  }
  assert.equal(await explanation(page).locator("math").first().count(), 0);
  await button(page, "Formula").click();
  assert.ok(await explanation(page).locator("math").first().isVisible());
  // The first closes the menu.
  await page.keyboard.press("Escape");
  assert.ok(await parameter(page, "N").isHidden());
  await page.keyboard.press("Escape");
  assert.ok(await parameter(page, "N").isVisible());
});

test("the embed code shows the stage alone, in a slide's iframe", async (t) => {
  const page = await open(t, { cursor: { phase: "decode" } });
  await button(page, "Share").click();
  const bytes = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  const url = onDisk(t, { name: "slide.html", bytes });
  const frame = (await open(t, { url })).frames()[1];
  assert.equal(await status(frame), "6 of 12 recovered");
  assert.equal(await frame.getByRole("banner").or(group(frame, "Parameters")).count(), 0);
  await idle(frame);
  assert.deepEqual(await flaws(frame), []);

  const byHash = await open(t, { url: `${PAGE}#embed&${linkTo({ phase: "result" })}` });
  assert.deepEqual(
    [await status(byHash), await byHash.getByRole("banner").count()],
    ["12 of 12 recovered", 0],
  );
});

test("under a sub-path, the page works and its links stay there", async (t) => {
  const path = "/~someone/sppc-lab/";
  const site = await serve(t, (url) => [url === path ? readFileSync("dist/index.html") : ""]);
  const home = site + path;

  const page = await open(t, { url: home });
  // Large enough to need the worker.
  await show(page, { phase: "result" }, { ...EXAMPLE, n: 415, q: 821, faults: [] });
  await button(page, "Share").click();
  const url = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  assert.ok(url.startsWith(`${home}#v=1`), url);
  assert.equal(await status(await open(t, { url })), "400 of 400 recovered");
});

test("messages travel, unless motion is reduced, and no key waits for them", async (t) => {
  for (const [reducedMotion, moves] of [
    ["no-preference", true],
    ["reduce", false],
  ]) {
    const page = await open(t, { reducedMotion, cursor: { phase: "store" } });
    const seen = await page.evaluate(async () => {
      for (const key of ["ArrowRight", "ArrowRight"]) {
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
        await Promise.resolve();
      }
      const lasting = document
        .getAnimations()
        .filter(({ effect }) => effect.getTiming().duration > 0);
      return [lasting.length > 0, document.querySelector("[aria-current]").textContent];
    });
    assert.deepEqual(seen, [moves, "Answer"]);
  }
});

test("the theme follows the system until it is chosen", async (t) => {
  const page = await open(t, { colorScheme: "dark" });
  const theme = () => page.locator("html").getAttribute("data-theme");
  assert.equal(await theme(), "dark");
  await page.keyboard.press("d");
  await page.reload();
  assert.equal(await theme(), "light");
});

test("the page is at most 3 MB", () => {
  assert.ok(statSync("dist/index.html").size <= 3e6);
});
