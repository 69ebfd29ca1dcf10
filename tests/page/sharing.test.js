// Links, scenario files and saved pages.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { readJson, run } from "../support/api.js";
import { scratchFolder } from "../support/files.js";
import {
  alertText,
  button,
  caption,
  linkTo,
  open,
  openFile,
  PAGE,
  parameter,
  readLink,
  saved,
  server,
  status,
  table,
  tiles,
  type,
} from "../support/page.js";

const stage = (page) => page.locator("main").innerText();

/** A run that differs from the example in every way that a link must hold. */
async function personalise(page) {
  await type(parameter(page, "N"), 22);
  await type(page.getByRole("textbox", { name: "Candidate 1" }), "x1+x2 + x₁²");
  await type(page.getByLabel("File 2, row 1, column 2"), 5);
  await button(page, "Reseed").click();
  await button(page, "Points").click();
  await type(page.getByLabel("α 22", { exact: true }), 28);
  await button(page, "Next step").click({ clickCount: 6 });
  await server(page, 9).click();
  await button(page, "Working").click();
  await page.getByRole("table", { name: "Terms of the answer" }).getByRole("button").last().click();
}

async function save(t, page, what) {
  await button(page, "Share").click();
  const { name, bytes } = await saved(page, what);
  const path = join(scratchFolder(t), name);
  writeFileSync(path, bytes);
  await button(page, "Close").click();
  return path;
}

test("a pasted link opens even if the page rewrites the address just then", async (t) => {
  const page = await open(t, { cursor: { phase: "store" } });
  await page.evaluate(
    (link) => {
      const before = location.hash;
      location.hash = link;
      history.replaceState(null, "", before);
    },
    linkTo({ phase: "result" }),
  );
  await page.getByRole("status").getByText("12 of 12 recovered").waitFor();
  await page.waitForURL(({ hash }) => readLink(hash.slice(1)).cursor.phase === "result");
});

test("the link, in the address bar and in Share, holds the whole state", async (t) => {
  const page = await open(t);
  await personalise(page);
  await button(page, "Share").click();
  const url = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.waitForURL(url);
  assert.equal(readLink(url.split("#")[1]).scenario.candidates[0], "x1+x2 + x₁²");

  const again = await open(t, { url });
  assert.match(await caption(again), /^Step 8 of 16: Answer, round 2\. Row 7’s term/);
  assert.equal(await stage(again), await stage(page));
});

test("a damaged link loads the example and says why", async (t) => {
  const link = linkTo({ phase: "result" }, { ...EXAMPLE, n: 22 });
  const page = await open(t);
  for (const [damaged, why] of [
    [link.slice(0, 200), /cut short/],
    [link.replace(/s=(.{30})./, "s=$1~"), /changed on its way/],
    [link.replace("v=1", "v=2"), /newer SPPC Lab/],
    ["%E0%A4%A<img src=x>", /cut short/],
    [linkTo({}, { ...EXAMPLE, n: 3 }), /N must be at least 16/],
    [linkTo({}, { ...EXAMPLE, "<i>key</i>": 1 }), /“<i>key<\/i>” is not a key/],
  ]) {
    await page.goto("about:blank");
    await page.goto(`${PAGE}#${damaged}`);
    assert.match(await alertText(page), why);
    assert.deepEqual(await table(page, "File 1"), run(EXAMPLE).files[0]);
  }
  const punctuated = await open(t, { url: `${PAGE}#${link}).` });
  assert.equal(await status(punctuated), "28 of 28 recovered");
});

test("a saved page opens by itself, at its step, and in another copy of the page", async (t) => {
  const seed = `"></script><!-- & ’`;
  const page = await open(t, {
    scenario: { ...EXAMPLE, seed },
    cursor: { phase: "query", round: 2 },
  });
  const path = await save(t, page, "Save page");
  assert.equal(await stage(await open(t, { url: pathToFileURL(path).href })), await stage(page));

  const other = await open(t);
  await openFile(other, path);
  assert.equal(await stage(other), await stage(page));
});

test("a saved scenario runs in the API and opens again, however an editor re-saved it", async (t) => {
  const page = await open(t);
  await personalise(page);
  const path = await save(t, page, "Save scenario");
  const { answers } = run(readJson(path)).rounds[1];
  assert.deepEqual(await tiles(page), answers);

  const text = readFileSync(path, "utf8");
  for (const bytes of [
    Buffer.from(text),
    Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    Buffer.from(text.replace("₁", "1"), "latin1"),
  ]) {
    await page.getByLabel("Preset").selectOption("Paper example");
    writeFileSync(path, bytes);
    await openFile(page, path);
    assert.deepEqual(await tiles(page), answers);
  }
});

test("a file that is no scenario changes nothing, and says why", async (t) => {
  const page = await open(t, {
    cursor: { phase: "store" },
    scenario: { ...EXAMPLE, seed: "mine" },
  });
  const before = await tiles(page);
  for (const [text, why] of [
    ["", /not JSON/],
    ["n,k\n21,4", /not JSON/],
    ["null", /must be an object/],
    ["<html><p>Slides</p></html>", /no scenario inside/],
    [JSON.stringify({ ...EXAMPLE, q: 28 }), /prime/],
    [JSON.stringify({ ...EXAMPLE, version: 2 }), /newer/],
  ]) {
    await openFile(page, { name: "<b>.json", mimeType: "text/plain", buffer: Buffer.from(text) });
    assert.match(await alertText(page), why);
    assert.match(await alertText(page), /“<b>\.json” was not opened/);
    assert.deepEqual(await tiles(page), before);
  }
});

test("what format version 1 saved still opens, with the same numbers", async (t) => {
  const folder = "tests/releases/v1";
  const transcript = readJson(`${folder}/transcript.json`);
  const now = run(readJson(`${folder}/scenario.json`));
  for (const key in transcript) assert.deepEqual(now[key], transcript[key], key);

  const link = readFileSync(`${folder}/link.txt`, "utf8").trim();
  const [linked, opened] = [await open(t, { url: `${PAGE}#${link}` }), await open(t)];
  await openFile(opened, `${folder}/page.html`);
  for (const page of [linked, opened]) {
    assert.match(await caption(page), /^Step 8 of 10: Answer, round 2\. Server 12 sent/);
    assert.deepEqual(await tiles(page), transcript.rounds[1].answers);
  }
  await button(opened, "Reseed").click();
  await openFile(opened, `${folder}/scenario.json`);
  assert.deepEqual(await tiles(opened), transcript.rounds[1].answers);
});
