// Browsers that change what is read from a canvas, against fingerprinting.
import assert from "node:assert/strict";
import { test } from "node:test";
import { alertText, button, idle, inData, open, saved, show, status } from "../support/page.js";

/** How the page says that it changed a picture on opening it. */
const CHANGED = /^x\d+ was /;
const PICTURES = inData({ sheet: "pictures" });

/** From now on the page's reads come back in this way, or truly. */
const guard = (page, way) =>
  page.evaluate((way) => {
    const change = {
      stripes: (_, i) => (i % 4 === 3 ? 255 : (83 * (i % 32)) % 256),
      blank: () => 255,
      noise: (value, i) => (i % 331 === 3 ? value ^ 1 : value),
    }[way];
    const pen = CanvasRenderingContext2D.prototype;
    window.trueRead ??= pen.getImageData;
    pen.getImageData = function (...area) {
      const read = window.trueRead.apply(this, area);
      if (change) read.data.set(read.data.map(change));
      return read;
    };
  }, way);

for (const way of ["stripes", "blank"]) {
  test(`reads that give ${way} are neither shown nor saved, until they are allowed`, async (t) => {
    const page = await open(t);
    await guard(page, way);
    await button(page, "Export").click();
    await button(page, "Figure as PNG").click();
    assert.match(await alertText(page), /fingerprinting\. Allow canvas data.*save the SVG/);
    assert.match((await saved(page, "Figure as SVG")).text, /^<svg/);
    await button(page, "Close").click();

    await show(page, PICTURES);
    await button(page, "Try again").click();
    assert.match(await alertText(page), /fingerprinting.*Allow canvas data/);
    assert.doesNotMatch(await page.locator("main").innerText(), /recovered/);
    assert.equal(await page.locator("canvas").count(), 0);

    await guard(page, "truly");
    await button(page, "Try again").click();
    await idle(page);
    assert.equal(await status(page), "786,432 of 786,432 recovered");
    assert.equal(
      await page
        .getByText(CHANGED)
        .or(page.getByText(/slight noise/))
        .or(page.getByRole("alert"))
        .count(),
      0,
    );

    await guard(page, way);
    await button(page, "Export").click();
    const { text } = await saved(page, "Figure as SVG");
    assert.deepEqual([/<image/.test(text), /Withheld by the browser/.test(text)], [false, true]);
  });
}

test("slight noise stops nothing, and is owned up to", async (t) => {
  const page = await open(t);
  await guard(page, "noise");
  await show(page, PICTURES);
  assert.match(
    await page.getByText(/slight noise to pictures/).innerText(),
    /^This browser adds slight noise.*fingerprinting.*turn that protection off/,
  );
  assert.equal(await status(page), "786,432 of 786,432 recovered");
  assert.equal(await page.getByText(CHANGED).count(), 0, "noise was taken for transparency");
  await button(page, "Export").click();
  assert.equal((await saved(page, "Figure as PNG")).bytes.toString("latin1", 1, 4), "PNG");
  assert.match(await page.getByRole("banner").innerText(), /slight noise to a PNG.*SVG/);
});
