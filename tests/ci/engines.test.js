// The main flow from a lone file, in each engine.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { linkTo } from "../../scripts/lib/page.ts";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { run } from "../support/api.js";
import { chromium, firefox, webkit } from "../support/engines.js";
import { eventually } from "../support/eventually.js";
import { onDisk } from "../support/files.js";

const read = () => ({
  caption: document.querySelector('[aria-label="Explanation"]').textContent,
  status: document.querySelector('[role="status"]').textContent,
  values: [...document.querySelectorAll('[aria-label="Recovered values"] td')].map((cell) =>
    Number(cell.textContent),
  ),
  requests: performance
    .getEntriesByType("resource")
    .filter(({ name }) => !/^(data|blob):/.test(name)).length,
  scrolls: document.documentElement.scrollHeight > innerHeight,
  workerReplies: window.workerReplies,
});

function countWorkerReplies() {
  window.workerReplies = 0;
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", () => window.workerReplies++);
    }
  };
}

/** Drops a small table, or a picture of 8 × 5 pixels. */
function drop(kind) {
  const send = (content, name) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  };
  if (kind === "table") return send("1;2\r\n3;4\r\n", "small.csv");
  const canvas = Object.assign(document.createElement("canvas"), { width: 8, height: 5 });
  canvas.getContext("2d").fillRect(0, 0, 4, 5);
  canvas.toBlob((blob) => send(blob, "small.png"));
}

/** The dark pixels of the exported figure, read back from a canvas as its PNG is. */
function inkOfFigure() {
  const size = { width: 1200, height: 500 };
  const context = Object.assign(document.createElement("canvas"), size).getContext("2d");
  context.drawImage(document.querySelector('img[alt^="The figure"]'), 0, 0, 1200, 500);
  const { data } = context.getImageData(0, 0, 1200, 500);
  return data.filter((value, i) => i % 4 === 0 && value < 150 && data[i + 3] > 0).length;
}

for (const launch of [chromium, firefox, webkit]) {
  test(`the main flow works in ${launch.name}, from a path with spaces`, async (t) => {
    const url = onDisk(t, { name: "SPPC Lab.html", bytes: readFileSync("dist/index.html") });
    const browser = await launch();
    t.after(browser.close);
    const sees = (check) => eventually(async () => check(await browser.evaluate(read)));
    const says = (part, words) => {
      const text = new Function(`return document.querySelector("${part}").textContent`);
      return eventually(async () => assert.match(await browser.evaluate(text), words));
    };
    mkdirSync("screenshots", { recursive: true });
    const shoot = async (name) =>
      writeFileSync(`screenshots/${launch.name}-${name}.png`, await browser.screenshot());

    await browser.open(url);
    await browser.click('[aria-label="Server 4, honest"]');
    await says("[role=status]", /^2 of 2 recovered. Server 4 lied/);
    await shoot("cast");
    await browser.click('[aria-label$=": Liar"]');
    await says(".curves", /fits only 5 of 7/);
    await shoot("liar");

    await browser.press("1");
    await sees(({ caption }) => assert.match(caption, /^Step 1 of 10/));
    for (let step = 1; step < 6; step++) await browser.press("ArrowRight");
    for (const name of ["7, Byzantine", "7, silent", "3, honest"]) {
      await browser.click(`[aria-label="Server ${name}"]`);
    }
    await sees(({ caption }) => assert.match(caption, /names server 3 as lying/));
    await shoot("decode");

    await browser.press("End");
    await sees(({ status, values, requests, scrolls }) => {
      assert.deepEqual([status, requests, scrolls], ["12 of 12 recovered", 0, false]);
      assert.deepEqual(values, run(EXAMPLE).expected.flat());
    });

    const scenario = { ...EXAMPLE, n: 415, q: 821, faults: [{ server: 400, kind: "byzantine" }] };
    const link = linkTo({ phase: "result" }, scenario);
    await browser.evaluate(countWorkerReplies);
    await browser.open(`${url}#${link}`);
    await sees(({ status, values, workerReplies }) => {
      assert.equal(status, "400 of 400 recovered");
      assert.deepEqual(values, run(scenario).expected.flat());
      assert.ok(workerReplies > 0);
    });

    for (const [name, cursor, part, words] of [
      [
        "liars",
        { view: "privacy", privacy: { experiment: "liars" } },
        "[role=tabpanel]",
        /28 of 28/,
      ],
      [
        "census",
        { view: "privacy", privacy: { experiment: "census" } },
        "[role=tabpanel]",
        /identical/,
      ],
      ["theorem", { view: "costs" }, "table", /378/],
      [
        "chart",
        { view: "costs", costs: { sheet: "chart" } },
        "[aria-label=Explanation]",
        /better at 17 of 27/,
      ],
      ["table", { view: "data" }, "aside", /240 of 240/],
      ["pictures", { view: "data", data: { sheet: "pictures" } }, "aside", /786,432 of 786,432/],
    ]) {
      await browser.open(`${url}#${linkTo(cursor)}`);
      await says(part, words);
      await shoot(name);
    }

    for (const [kind, verdict] of [
      ["table", "2 of 2 recovered"],
      ["picture", "120 of 120 recovered"],
    ]) {
      await browser.evaluate(new Function(`(${drop})("${kind}")`));
      await sees(({ status }) => assert.equal(status, verdict));
    }

    await browser.open(`${url}#${linkTo({ view: "exercises" })}`);
    await says(".question", /E, L and S/);
    await browser.click(".help .pill:nth-child(2)");
    await says(".help .blocks", /L=E\/Δ=6\/2=3/);
    await shoot("exercise");

    await browser.open(`${url}#${linkTo({ phase: "decode" })}`);
    await sees(({ caption }) => assert.match(caption, /names server 7/));
    await browser.click('.actions [aria-label="Export"]');
    await eventually(async () => assert.ok((await browser.evaluate(inkOfFigure)) > 5000));
    await shoot("export");
  });
}
