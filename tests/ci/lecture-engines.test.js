// A lecture from a lone file, in each engine: its pictures, its keys and the presenter's window.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { chromium, firefox, webkit } from "../support/engines.js";
import { eventually } from "../support/eventually.js";
import { onDisk } from "../support/files.js";

/** Notes when the presenter's window has reached this one. */
function listen() {
  addEventListener("message", ({ data }) => {
    if (data?.command === "hello") window.wasGreeted = true;
  });
}

for (const launch of [chromium, firefox, webkit]) {
  test(`a lecture is drawn, given and resumed in ${launch.name}`, async (t) => {
    const url = onDisk(t, { name: "SPPC Lab.html", bytes: readFileSync("dist/index.html") });
    const browser = await launch();
    t.after(browser.close);
    const finds = (read) =>
      eventually(async () => assert.ok(await browser.evaluate(read), `${read}`));
    const isUp = () => /One share fits every dose/.test(document.querySelector("main").textContent);

    await browser.open(url);
    await finds(() => Boolean(document.querySelector("main")));
    await browser.click('button[aria-label="Lecture"]');
    await browser.click(".beginning button");
    await finds(() => document.querySelectorAll('[aria-label="The slide’s picture"]').length >= 5);
    mkdirSync("screenshots", { recursive: true });
    writeFileSync(`screenshots/${launch.name}-lecture.png`, await browser.screenshot());

    await browser.click("footer .primary");
    for (let press = 0; press < 6; press++) await browser.press("ArrowRight");
    await finds(isUp);
    await browser.evaluate(() => {
      window.isOld = true;
      setTimeout(() => location.reload());
    });
    await finds(() => !window.isOld);
    await finds(isUp);

    await browser.evaluate(listen);
    await browser.click('[aria-label="Presenter’s window"]');
    await finds(() => window.wasGreeted);
  });
}
