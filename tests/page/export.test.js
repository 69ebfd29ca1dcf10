import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { everyPage } from "../../scripts/lib/page.ts";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { run } from "../support/api.js";
import {
  alertText,
  atItem,
  button,
  open,
  openFile,
  revisit,
  saved,
  show,
  tiles,
} from "../support/page.js";
import { printed } from "../support/pdf.js";
import { thorough } from "../support/thorough.js";
import { AWKWARD, assertHoldsRun, latexFor } from "../support/worked.js";

async function exported(page, what) {
  await button(page, "Export").click();
  const file = await saved(page, what);
  await button(page, "Close").click();
  return file;
}

/** The dialog's thumbnail is the very SVG that it saves. An image can load nothing from outside. */
const figureOf = (page) =>
  page.evaluate(async () => {
    [...document.querySelectorAll("button")].find((one) => one.textContent === "Export").click();
    await new Promise((done) => setTimeout(done));
    const [dialog, image] = ["dialog", ".thumbnail"].map((part) => document.querySelector(part));
    await image.decode();
    const closed = new Promise((done) => dialog.addEventListener("close", done));
    dialog.close();
    await closed;
    return decodeURIComponent(image.src.slice(image.src.indexOf(",") + 1));
  });

test("every page's figure is an SVG of plain shapes that opens by itself", thorough, async (t) => {
  const page = await revisit(t);
  for (const cursor of everyPage()) {
    await show(page, cursor);
    const [shapes, name] = [
      (await figureOf(page)).replace(/base64,[^"]*/g, ""),
      JSON.stringify(cursor),
    ];
    assert.doesNotMatch(shapes, /foreignObject|<script|var\(--|NaN|undefined|class=/, name);
    assert.ok(shapes.startsWith("<svg") && shapes.split("<text").length > 4, name);
  }
});

test("the figure shows the run on the stage, and the PNG is that figure", async (t) => {
  const page = await revisit(t, { cursor: { phase: "decode" } });
  const [svg, png] = [await exported(page, "Figure as SVG"), await exported(page, "Figure as PNG")];
  assert.equal(svg.text, await figureOf(page));
  const texts = [...svg.text.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text);
  const { answers } = run(EXAMPLE).rounds[0];
  for (const [i, answer] of answers.entries()) {
    assert.ok(texts.join(" ").includes(`#${i + 1} ${answer ?? "–"} `), `server ${i + 1}`);
  }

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

test("a proof's figure has every character of its formulas, raised and lowered ones too", async (t) => {
  const page = await revisit(t);
  const bare = (text) => text.replace(/[\s\u200b]/g, "");
  for (const id of ["lemma-3", "eq-41", "eq-47"]) {
    await show(page, ...atItem(id));
    const proof = page.getByRole("list", { name: "The proof" });
    const shown = await proof.locator("span:has(> math) + [aria-hidden]").allTextContents();
    const drawn = bare((await figureOf(page)).replace(/<[^>]*>/g, ""));
    assert.ok(shown.length > 5, id);
    for (const formula of shown) assert.ok(drawn.includes(bare(formula)), `${id}: ${formula}`);
  }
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

test("a figure holds only the rows, and the part of a name, that it shows", async (t) => {
  const page = await open(t, { cursor: { view: "data" } });
  const long = `${"far".repeat(60)}SECRET`;
  const rows = Array.from({ length: 2000 }, (_, i) => `name${i}${i % 100 ? "" : long},${i},1`);
  await page.getByLabel("Table file").setInputFiles({
    name: "mine.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(`who,a,b\n${rows.join("\n")}`),
  });
  await page.getByText("2,000 of 2,000 recovered").waitFor();
  const region = page.getByRole("region", { name: "Rows" });
  for (const first of [0, 97]) {
    const shown = await region.evaluate((scroller, first) => {
      const all = [...scroller.querySelectorAll("tbody tr")];
      scroller.scrollTop = all[first].offsetTop - all[0].offsetTop;
      const top = scroller.querySelector("th").getBoundingClientRect().bottom;
      return all.flatMap((row, i) => {
        const { y, height } = row.getBoundingClientRect();
        const middle = y + height / 2;
        return middle > top && middle < scroller.getBoundingClientRect().bottom ? [i] : [];
      });
    }, first);
    const svg = await figureOf(page);
    assert.ok(shown.length > 5 && shown[0] === first);
    assert.deepEqual(
      [...svg.matchAll(/>name(\d+)/g)].map(([, i]) => Number(i)),
      shown,
    );
    assert.match(svg, />Row</);
    assert.doesNotMatch(svg, /SECRET/);
  }
});

test("no page's figure has text outside its own edges", thorough, async (t) => {
  const page = await revisit(t);
  for (const cursor of everyPage()) {
    await show(page, cursor, PRESETS["200 servers"]);
    const beyond = await page.evaluate(
      (svg) => {
        const parsed = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
        const figure = document.body.appendChild(parsed);
        const edges = figure.getBoundingClientRect();
        const texts = [...figure.querySelectorAll("text")].filter((text) => {
          const { left, right, top, bottom } = text.getBoundingClientRect();
          return (
            right < edges.left || left > edges.right || bottom < edges.top || top > edges.bottom
          );
        });
        figure.remove();
        return texts.map(({ textContent }) => textContent);
      },
      await figureOf(page),
    );
    assert.deepEqual(beyond, [], JSON.stringify(cursor));
  }
});

test("the LaTeX and the handout are of the run on the stage, and its seed stays text", async (t) => {
  const scenario = { ...EXAMPLE, seed: AWKWARD };
  const page = await revisit(t, { scenario });
  assert.equal((await exported(page, "Worked example in LaTeX")).text, latexFor(scenario));
  await button(page, "Export").click();
  const { text } = await printed(page, "Printable handout");
  assertHoldsRun(text, scenario);
  assert.ok(text.replace(/\s/g, "").includes(AWKWARD.replace(/\s/g, "")), text.slice(0, 500));
});

test("a run too long for paper says what to do instead", async (t) => {
  const page = await revisit(t, { scenario: { ...PRESETS["200 servers"], n: 201 } });
  await button(page, "Export").click();
  await button(page, "Printable handout").click();
  assert.match(await alertText(page), /Lower N, or save the transcript/);
});

test("the transcript is the API's, and opens again", async (t) => {
  const scenario = PRESETS["Smallest, by hand"];
  const { name, text } = await exported(await revisit(t, { scenario }), "Transcript as JSON");
  const { scenario: inside, ...transcript } = JSON.parse(text);
  assert.deepEqual([transcript, run(inside)], [run(scenario), run(scenario)]);

  const other = await open(t, { cursor: { phase: "answer" } });
  await openFile(other, { name, mimeType: "application/json", buffer: Buffer.from(text) });
  assert.deepEqual(await tiles(other), transcript.rounds[0].answers);
});

test("a long transcript is made behind a Cancel button, and opens again", async (t) => {
  const scenario = { ...EXAMPLE, n: 598, q: undefined, faults: [] };
  const page = await open(t, { scenario });
  await button(page, "Export").click();
  const [file] = await Promise.all([
    saved(page, "Transcript as JSON"),
    page.getByRole("dialog").getByRole("button", { name: "Cancel" }).waitFor({ state: "attached" }),
  ]);
  const { scenario: inside, rounds } = JSON.parse(file.text);
  assert.equal(inside.n, 598);

  // Stands in for the largest, which would take too long to make.
  const path = join(mkdtempSync(join(tmpdir(), "sppc-")), file.name);
  t.after(() => rmSync(dirname(path), { recursive: true }));
  writeFileSync(path, file.text.padEnd(101e6));
  const other = await open(t, { cursor: { phase: "answer" } });
  await openFile(other, path);
  await other.getByRole("button", { name: /^Server 598,/ }).waitFor();
  assert.deepEqual((await tiles(other)).slice(0, 9), rounds[0].answers.slice(0, 9));
});
