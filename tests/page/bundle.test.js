// The page is one file that holds all that it needs.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { onDisk } from "../support/files.js";
import { button, linkTo, newPage, open, PAGE, saved, server, status } from "../support/page.js";

const HTML = readFileSync("dist/index.html", "utf8");

test("a host that forbids eval still runs the page", async (t) => {
  const policy = "script-src 'unsafe-inline' 'wasm-unsafe-eval'";
  const tag = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
  const url = onDisk(t, { name: "index.html", bytes: HTML.replace("<head>", `<head>${tag}`) });
  const page = await open(t, { url: `${url}#${linkTo({ phase: "result" })}` });
  await server(page, 7).click();
  assert.equal(await status(page), "12 of 12 recovered");
});

test("the file holds every font of KaTeX, and the licences of its libraries", () => {
  const faces = (css) => css.match(/@font-face/g).length;
  assert.equal(faces(HTML), faces(readFileSync("node_modules/katex/dist/katex.css", "utf8")));
  assert.equal(HTML.match(/url\("?data:font\/woff2/g).length, faces(HTML));
  const licences = HTML.slice(HTML.indexOf('id="licences"'));
  for (const name of ["katex", "preact", "serde-wasm-bindgen"])
    assert.ok(licences.includes(name), name);
});

test("a test hears of the page's errors, also when it prepares the page", async () => {
  const { page, trouble } = await newPage({ init: () => setTimeout(() => undefined.missing) });
  await Promise.all([page.waitForEvent("pageerror"), page.goto(PAGE)]);
  await page.context().close();
  assert.match(trouble.join(), /missing/);
});

test("a link to the Story still brings its scenario's run, for Export", async (t) => {
  const page = await open(t, { cursor: { view: "story" }, scenario: { ...EXAMPLE, seed: "mine" } });
  await button(page, "Export").click();
  assert.equal(JSON.parse((await saved(page, "Transcript as JSON")).text).scenario.seed, "mine");
});
