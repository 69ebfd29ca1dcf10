// With a thousand servers the page draws only what is in sight, and loses nothing by it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { run } from "../support/api.js";
import { INK } from "../support/ink.js";
import { button, idle, open, saved, server, tiles } from "../support/page.js";

const scenario = { ...EXAMPLE, n: 1023, q: 2039, faults: [] };
const { rounds, result } = run(scenario);

test("the keyboard and a screen reader reach the servers that are out of sight", async (t) => {
  const page = await open(t, { scenario, cursor: { phase: "decode", server: 1 } });
  assert.deepEqual(await tiles(page), rounds[0].answers);
  const isDrawn = (number) =>
    page
      .locator(`[aria-label^="Server ${number},"]`)
      .evaluate((one) => one.checkVisibility({ contentVisibilityAuto: true }));
  assert.deepEqual([await isDrawn(2), await isDrawn(1023)], [true, false]);

  await server(page, 1).press("ArrowUp");
  await page.keyboard.press("Enter");
  await idle(page);
  assert.equal(await page.locator(":focus").getAttribute("aria-label"), "Server 1023, Byzantine");
  const { x, width } = await server(page, 1023).boundingBox();
  const strip = await page.locator(INK.serverStrip).boundingBox();
  assert.ok(x > strip.x && x + width <= strip.x + strip.width + 1);
  assert.equal(await server(page, 500).getAttribute("aria-label"), "Server 500, honest");
});

test("one path has a dot at every answer, on the page and in its figure", async (t) => {
  const page = await open(t, { scenario, cursor: { phase: "answer" } });
  const dots = page.locator(`${INK.plotted("dot")} path`);
  const path = await dots.getAttribute("d");
  const heights = [...path.matchAll(/M\S+ ([\d.]+)/g)].map(([, y]) => Number(y));
  const [bottom, , top] = await page
    .locator(INK.level)
    .evaluateAll((all) => all.map(({ transform }) => transform.baseVal[0].matrix.f));
  // A dot is left out only where it would lie on its neighbour.
  const answers = rounds[0].answers.filter((answer, i, all) => answer !== all[i - 1]);
  assert.equal(heights.length, answers.length);
  for (const [i, answer] of answers.entries())
    assert.ok(Math.abs(bottom + ((top - bottom) * answer) / 2038 - heights[i]) < 0.1, `${i}`);

  await button(page, "Export").click();
  assert.ok((await saved(page, "Figure as SVG")).text.includes(path));
});

test("a long grid fills in its rows as the arrow keys or the scroll bar reach them", async (t) => {
  const page = await open(t, { scenario, cursor: { phase: "result" } });
  const grid = page.getByRole("table", { name: "Recovered values" });
  const row = async (number) =>
    (await grid.locator(`[aria-rowindex="${number}"] td`).allTextContents()).map(Number);
  assert.deepEqual(await row(1), result[0]);
  assert.equal(await grid.getByRole("row").count(), 16);

  await grid.getByRole("button").first().focus();
  for (let press = 0; press < 4 * 19; press++) {
    await page.keyboard.press("ArrowDown");
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  assert.equal(await page.evaluate("document.activeElement.closest('tr').ariaRowIndex"), "20");

  await grid.evaluate((table) => table.parentElement.parentElement.scrollTo(0, 1e6));
  await idle(page);
  assert.deepEqual([await row(20), await row(150)], [result[19], result[149]]);
  assert.equal(await grid.locator(":focus").count(), 1);
});
