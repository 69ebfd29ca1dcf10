// The script runs part by part, as each is first needed.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { scratchFolder } from "../support/files.js";
import { button, idle, linkTo, open, PAGE, saved, server, status, tab } from "../support/page.js";

const HTML = readFileSync("dist/index.html", "utf8");

/** A list that grows by the name of each part that has run. */
async function partsOf(page) {
  const [session, names] = [await page.context().newCDPSession(page), []];
  session.on("Debugger.scriptParsed", ({ url }) => url.startsWith("./") && names.push(url));
  await session.send("Debugger.enable");
  return names;
}

test("the first screen runs no other view, no later scene, no dialog and no KaTeX", async (t) => {
  const page = await open(t, { url: PAGE });
  const names = await partsOf(page);
  const costly = () =>
    names.flatMap((name) => /views-(\w+)-index|(Frame|Tex|Export|Help)\.tsx/.exec(name)?.[0] ?? []);
  assert.deepEqual(costly(), ["views-story-index"]);
  await tab(page, "Protocol").click();
  await idle(page);
  assert.deepEqual(costly().sort(), ["Tex.tsx", "views-protocol-index", "views-story-index"]);
  assert.equal(new Set(names).size, names.length);
});

test("a host that forbids eval still runs every part", async (t) => {
  const file = join(scratchFolder(t), "index.html");
  const policy = "script-src 'unsafe-inline' 'wasm-unsafe-eval'";
  const tag = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
  writeFileSync(file, HTML.replace("<head>", `<head>${tag}`));
  const page = await open(t, { url: `${pathToFileURL(file)}#${linkTo({ phase: "result" })}` });
  await server(page, 7).click();
  assert.equal(await status(page), "12 of 12 recovered");
});

test("the file has one byte to a character, which a browser reads sooner", () => {
  assert.equal(Buffer.byteLength(HTML), HTML.length);
});

test("a link to the Story still brings its scenario's run, for Export", async (t) => {
  const page = await open(t, { cursor: { view: "story" }, scenario: { ...EXAMPLE, seed: "mine" } });
  await button(page, "Export").click();
  assert.equal(JSON.parse((await saved(page, "Transcript as JSON")).text).scenario.seed, "mine");
});
