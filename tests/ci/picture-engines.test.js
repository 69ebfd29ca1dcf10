// Pictures in the other engines, which turn different formats by themselves and may guard a canvas.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test } from "node:test";
import { eventually } from "../support/eventually.js";
import "../support/api.js";
import { PAGE } from "../../scripts/lib/page.ts";
import { chromium, firefox, webkit } from "../support/engines.js";
import { cornersOf, HOLDERS, oriented, quarters, UPRIGHT } from "../support/pictures.js";

const call = (browser, work, input) =>
  browser.evaluate(new Function(`return (${work})(${JSON.stringify(input)})`));

async function onPictures(t, browser, words, url = PAGE) {
  t.after(browser.close);
  await browser.open(`${url}#data/pictures`);
  const read = () => document.querySelector("main").textContent;
  return eventually(async () => {
    const text = await browser.evaluate(read);
    assert.match(text, words);
    return text;
  });
}

for (const launch of [firefox, webkit]) {
  test(`${launch.name} reads exactly, and shows all eight orientations upright`, async (t) => {
    // Not every engine can write a WebP.
    const [maker, browser] = [await chromium(), await launch()];
    t.after(maker.close);
    assert.doesNotMatch(await onPictures(t, browser, /786,432 of 786,432/), /fingerprinting/);
    for (const [holder, [type]] of Object.entries(HOLDERS)) {
      const files = oriented(holder, await call(maker, quarters, type));
      assert.deepEqual(await call(browser, cornersOf, files), UPRIGHT, holder);
    }
  });
}

test("Firefox's stripes are not shown as a run", async (t) => {
  const browser = await firefox({ "privacy.resistFingerprinting": true });
  assert.doesNotMatch(await onPictures(t, browser, /scrambles the pictures/), /recovered/);
});

test("Firefox's slight noise is owned up to", async (t) => {
  // It adds none for a page on disk.
  const server = createServer((_, reply) => reply.end(readFileSync("dist/index.html")));
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close());
  const browser = await firefox({
    "privacy.fingerprintingProtection": true,
    "privacy.fingerprintingProtection.overrides":
      "+CanvasRandomization,-EfficientCanvasRandomization",
  });
  await onPictures(
    t,
    browser,
    /slight noise.*786,432 of 786,432/s,
    `http://127.0.0.1:${server.address().port}/`,
  );
});
