import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { everyPage } from "../../scripts/lib/page.ts";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { run } from "../support/api.js";
import { scratchFolder } from "../support/files.js";
import { alertText, button, open, openFile, saved, show, tiles } from "../support/page.js";
import { printed, readPdf } from "../support/pdf.js";

const AWKWARD = String.raw`</text><b>\input{x} 50% $a_1^2$ & #~`;

async function exported(page, what) {
  await button(page, "Export").click();
  const file = await saved(page, what);
  await button(page, "Close").click();
  return file;
}

function compile(t, source) {
  const cwd = scratchFolder(t);
  writeFileSync(join(cwd, "run.tex"), source);
  const flags = ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape"];
  const { status, stdout } = spawnSync("pdflatex", [...flags, "run"], { cwd, encoding: "utf8" });
  assert.equal(status, 0, stdout.slice(-1500));
  const log = readFileSync(join(cwd, "run.log"), "latin1");
  assert.doesNotMatch(log, /Missing character|Rerun|Overfull \\[hv]box \(\d{2,}\./);
  return readPdf(readFileSync(join(cwd, "run.pdf"))).text;
}

/** Fails unless the text has the run's shares, queries, answers and results, as table rows. */
function assertHoldsRun(text, scenario) {
  const { shares, rounds, result } = run(scenario);
  const start = (numbers) =>
    numbers
      .slice(0, 4)
      .map((number) => number ?? "–")
      .join(" ");
  for (const line of [
    `row 1, file 2 ${start(shares.map((share) => share[0][1]))}`,
    ...rounds.map(({ queries }) => `no. 1 ${start(queries.map((query) => query[0][0]))}`),
    ...rounds.map(({ answers }) => `sent ${start(answers)}`),
    ...result.map((row, i) => `row ${i + 1} ${start(row.map((value) => value ?? "?"))}`),
  ]) {
    assert.ok(text.includes(line), line);
  }
}

test("every page's figure is an SVG of plain shapes that opens by itself", async (t) => {
  const [page, viewer, folder] = [await open(t), await open(t), scratchFolder(t)];
  for (const { cursor, scenario } of everyPage()) {
    await show(page, cursor, scenario);
    const { name, text } = await exported(page, "Figure as SVG");
    const shapes = text.replace(/base64,[^"]*/g, "");
    assert.doesNotMatch(shapes, /foreignObject|<script|var\(--|NaN|undefined|class=/, name);
    writeFileSync(join(folder, name), text);
    await viewer.goto(pathToFileURL(join(folder, name)).href);
    const [root, texts] = await viewer.evaluate(() => [
      document.querySelector("parsererror") ?? document.documentElement.localName,
      document.querySelectorAll("text").length,
    ]);
    assert.ok(root === "svg" && texts > 3, name);
  }
});

test("the figure shows the run on the stage, and the PNG is that figure", async (t) => {
  const page = await open(t, { cursor: { phase: "decode" } });
  const [svg, png] = [await exported(page, "Figure as SVG"), await exported(page, "Figure as PNG")];
  const texts = [...svg.text.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text);
  const { answers } = run(EXAMPLE).rounds[0];
  const shown = answers.slice(0, 14).flatMap((answer, i) => [i + 1, answer]);
  assert.match(texts.join(" "), new RegExp(shown.join("\\b.{1,9}\\b")));

  assert.deepEqual([png.name, png.bytes.readUInt32BE(16)], ["sppc-protocol-decode.png", 2400]);
  const urls = [`image/svg+xml;base64,${svg.bytes.toString("base64")}`];
  urls.push(`image/png;base64,${png.bytes.toString("base64")}`);
  const [ink, difference] = await page.evaluate(async (urls) => {
    const pixels = async (url) => {
      const image = Object.assign(new Image(), { src: `data:${url}` });
      await image.decode();
      const context = new OffscreenCanvas(2400, 800).getContext("2d");
      context.drawImage(image, 0, 0, 2400, (2400 * image.height) / image.width);
      return context.getImageData(0, 0, 2400, 600).data;
    };
    const [one, other] = await Promise.all(urls.map(pixels));
    const apart = one.filter((value, i) => Math.abs(value - other[i]) > 100);
    return [other.filter((value) => value < 150).length, apart.length];
  }, urls);
  assert.ok(ink > 20_000 && difference < ink / 5, `${difference} of ${ink}`);
});

test("what a user typed stays text in a figure", async (t) => {
  const page = await open(t, { cursor: { view: "data" } });
  await page.locator('input[type="file"]').setInputFiles({
    name: "mine.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("name,<b>&a\uffff,b\n</text><script>,1,2\nz,3,4\n"),
  });
  await page.getByText("2 of 2 recovered").waitFor();
  const { text } = await exported(page, "Figure as SVG");
  const parsed = await page.evaluate((svg) => {
    const figure = new DOMParser().parseFromString(svg, "image/svg+xml");
    return figure.querySelector("parsererror, script, b") ? "" : figure.documentElement.textContent;
  }, text);
  assert.ok(parsed.includes("<b>&a"), parsed);
});

const silent = (...servers) => servers.map((server) => ({ server, kind: "silent" }));
const { "200 servers": TOO_LONG, ...presets } = PRESETS;

test("pdflatex compiles the worked example of every preset and every ending", async (t) => {
  const page = await open(t);
  for (const scenario of [
    ...Object.values(presets),
    { ...EXAMPLE, q: 2 ** 31 - 1, theta: 2 },
    { ...EXAMPLE, n: 19, t: 0, q: 256, candidates: ["a*x1*x2 - 1", "x2"] },
    { ...EXAMPLE, n: 34, q: 53 },
    { ...EXAMPLE, faults: silent(1, 2, 3, 4) },
    { ...EXAMPLE, faults: [...EXAMPLE.faults, ...silent(9, 10)] },
  ]) {
    await show(page, {}, scenario);
    const { text } = await exported(page, "Worked example in LaTeX");
    assert.match(text, /^[\n -~]*$/, "it is ASCII");
    assertHoldsRun(compile(t, text), scenario);
  }
});

test("a seed stays text in LaTeX and in the handout", async (t) => {
  const scenario = { ...EXAMPLE, seed: AWKWARD };
  const page = await open(t, { scenario });
  const latex = compile(t, (await exported(page, "Worked example in LaTeX")).text);
  await button(page, "Export").click();
  const handout = await printed(page, "Printable handout");
  assertHoldsRun(handout.text, scenario);
  for (const text of [latex, handout.text]) {
    assert.ok(text.replace(/\s/g, "").includes(AWKWARD.replace(/\s/g, "")), text.slice(0, 500));
  }
  await show(page, {}, { ...EXAMPLE, seed: "é🙂" });
  const { text } = await exported(page, "Worked example in LaTeX");
  assert.match(compile(t, text), /\[U\+00E9\]\[U\+1F642\]/);
});

test("a run too long for paper says what to do instead", async (t) => {
  const page = await open(t, { scenario: { ...TOO_LONG, n: 201 } });
  await button(page, "Export").click();
  await button(page, "Printable handout").click();
  assert.match(await alertText(page), /Lower N, or save the transcript/);
});

test("the transcript is the API's, and opens again", async (t) => {
  const scenario = PRESETS["Smallest, by hand"];
  const { name, text } = await exported(await open(t, { scenario }), "Transcript as JSON");
  const { scenario: inside, ...transcript } = JSON.parse(text);
  assert.deepEqual([transcript, run(inside)], [run(scenario), run(scenario)]);

  const other = await open(t, { cursor: { phase: "answer" } });
  await openFile(other, { name, mimeType: "application/json", buffer: Buffer.from(text) });
  assert.deepEqual(await tiles(other), transcript.rounds[0].answers);
});
