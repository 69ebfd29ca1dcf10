// Your data, with a table.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  alertText,
  button,
  caption,
  deliver,
  idle,
  inData,
  open,
  readLink,
  region,
  saved,
  server,
  status,
  tab,
  table,
  type,
} from "../support/page.js";
import { thorough } from "../support/thorough.js";

const report = (page) => page.getByRole("complementary", { name: "The run" });

const box = (page) => page.getByRole("textbox", { name: "Function" });
const values = async (page) =>
  (await table(page, "Results")).slice(1).map((row) => String(row.at(-1)));

async function choose(page, content, name = "mine.csv") {
  await page
    .getByLabel("Table file")
    .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });
  await page.getByText(name).first().waitFor();
  await idle(page);
}

async function compute(page, formula) {
  await type(box(page), formula);
  await idle(page);
}

test("the sample is labelled synthetic, and every row and figure follows from it", async (t) => {
  const page = await open(t);
  await tab(page, "Your data").click();
  await page.getByRole("heading", { name: /synthetic/ }).waitFor();
  await idle(page);
  const [head, ...rows] = await table(page, "Results");
  assert.deepEqual(
    [head, rows.length],
    [["Row", "patient", "weight", "age", "2*weight + age^2"], 240],
  );
  for (const [, , weight, age, value] of rows) {
    assert.equal(Number(value), (Math.round(20 * weight) + 10 * age * age) / 10);
  }
  assert.equal(await status(page), "240 of 240 recovered");
  // 20 chunks, 3 bytes a symbol, 6 monomials, and 20 servers that answer.
  const bytes = [20 * 21 * 3 * 2, 2 * 21 * 3 * 6, 20 * 2 * 20].map(
    (symbols) => `${(3 * symbols).toLocaleString("en")} B`,
  );
  assert.deepEqual(
    await report(page).locator("dl").first().getByRole("definition").allTextContents(),
    bytes,
  );
  assert.match(await report(page).textContent(), /here, 2049%/);

  await server(page, 3).click();
  await idle(page);
  assert.equal(await status(page), "0 of 240 recovered");
  assert.match(await caption(page), /could not be decoded.*that is 5, past 2B \+ U = 3/);
  await button(page, "All honest").click();
  await compute(page, "age^4");
  assert.match(await region(page, "How the run was fitted").innerText(), /raised from 21 to 26/);
  assert.equal(await server(page, 26).count(), 1);
});

test("a user's table is computed, downloaded, and kept out of links and saved pages", async (t) => {
  const page = await open(t, { cursor: inData({}) });
  await choose(page, "who;<b>Sécret</b>;dose\r\n<img src=x>;72,5;-2\r\n=cmd;80;3\r\n");
  await compute(page, '0.5*"<b>secret</b>" * dose');
  assert.deepEqual(await table(page, "Results"), [
    ["Row", "who", "<b>Sécret</b>", "dose", '0.5*"<b>secret</b>" * dose'],
    [2, "<img src=x>", "72.5", "-2", "-72.5"],
    [3, "=cmd", 80, 3, 120],
  ]);
  assert.match((await saved(page, "Download CSV")).text, /;72,5;-2;-72,5\r\n'=cmd;80;3;120\r\n$/);

  await server(page, 15).click();
  await button(page, "Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  assert.deepEqual(
    readLink(link.split("#")[1]).cursor.data,
    inData({ liars: [7], silent: [] }).data,
  );
  assert.doesNotMatch((await saved(page, "Save page")).text, /Sécret|mine\.csv|<b>secret/);
});

test("a problem is named with a way on, and a refused file changes nothing", async (t) => {
  const page = await open(t, { cursor: inData({}) });
  await choose(page, "weight,age\n70,30\n,41\n1e9,2");
  assert.match(await alertText(page), /Row 3, column “weight” is empty/);
  assert.equal(await page.getByRole("table", { name: "Results" }).count(), 0);
  await button(page, "Leave out such rows").click();
  await compute(page, "weight^2");
  const shown = ["4900", "left out", "too large: may wrap around GF(2147483647)"];
  assert.deepEqual(await values(page), shown);
  assert.match(await alertText(page), /1 value could wrap/);

  for (const [name, content, words] of [
    ["book.xlsx", "PK\x03\x04\x14\0", /workbook.*as CSV.*paste/],
    ["old.xls", Buffer.from("d0cf11e0a1b11ae1", "hex"), /workbook/],
    ["scan.pdf", "%PDF-1.7", /not a text table/],
    ["none.csv", "\n", /empty/],
  ]) {
    await choose(page, content, name);
    assert.match(await page.getByRole("alert").first().innerText(), words);
    assert.deepEqual(await values(page), shown);
  }
  await deliver(page, "drop", { files: [{ name: "huge.csv", size: 50e6 + 1 }] });
  await page.getByText("over the limit of 50 MB").waitFor();
});

test("a table can be dropped or pasted, with a worker or without", async (t) => {
  for (const init of [undefined, () => delete window.Worker]) {
    const page = await open(t, { cursor: inData({ sheet: "pictures" }), init });
    const sees = async (sum) => {
      await page.getByRole("cell", { name: sum, exact: true }).waitFor();
      assert.equal((await values(page))[0], sum);
    };
    await deliver(page, "drop", {
      files: [{ name: "a.csv", bytes: [...Buffer.from("11;22\r\n3;4\r\n")] }],
    });
    await sees("33");
    await deliver(page, "paste", { text: "p\tq\n50\t5\n" });
    await sees("55");
    assert.equal(await box(page).inputValue(), "p + q");
    await button(page, "Paste…").click();
    await page.getByLabel("Table text").fill("q,p\n70,7");
    await button(page, "Use this table").click();
    await sees("77");
  }
});

test("long work shows its progress, can be cancelled, and runs again", thorough, async (t) => {
  const page = await open(t, { cursor: inData({}) });
  const buffer = Buffer.from(`weight,age\n${"70.5,30\n".repeat(1_500_000)}`);
  await page
    .getByLabel("Table file")
    .setInputFiles({ name: "long.csv", mimeType: "text/csv", buffer });
  await page.waitForFunction(() => {
    if (!(document.querySelector("progress")?.value > 0)) return false;
    [...document.querySelectorAll("button")].find((one) => one.textContent === "Cancel").click();
    return true;
  });
  assert.match(await alertText(page), /stopped/);
  await button(page, "Run again").click();
  await idle(page);
  assert.equal(await status(page), "1,500,000 of 1,500,000 recovered");
  await button(page, "Next").click();
  await idle(page);
  assert.deepEqual((await table(page, "Results"))[1], [502, "70.5", 30, 1041]);
});

test("a table that can be read two ways shows both, and one click settles it", async (t) => {
  const page = await open(t, { cursor: inData({}) });
  await choose(page, "72,05\n80,25\n64,50\n");
  await compute(page, "2*x1");
  assert.match(await alertText(page), /“72,05” could be one number or several columns/);
  assert.equal(await page.getByRole("table", { name: "Results" }).count(), 0);
  assert.deepEqual((await table(page, "2 columns, parted by commas"))[1], [72, 5]);
  assert.deepEqual((await table(page, "1 column"))[1], ["72,05"]);
  await button(page, "1 column").click();
  await idle(page);
  assert.deepEqual(await values(page), ["144.1", "160.5", "129"]);
});

test("the function is shown as it was read, with its columns", async (t) => {
  const page = await open(t, { cursor: inData({}) });
  await choose(page, "E,<i>A</i>,x1\n7,1000,3\n");
  await compute(page, 'y = 2e-3 "<i>A</i>" x^2_1');
  assert.deepEqual(
    [
      await page
        .getByRole("paragraph")
        .filter({ hasText: /^Read as/ })
        .textContent(),
      await values(page),
    ],
    ["Read as 0.002 · column 2 <i>A</i> · column 3 x12", ["18"]],
  );
});

test("a run of over a minute waits to be asked for, and can then be cancelled", async (t) => {
  const slow = { n: 2048, k: 1, x: 0, t: 2047, b: 0, u: 0, m: 1, candidates: ["x1"], theta: 1 };
  const page = await open(t, {
    cursor: inData({}),
    scenario: { version: 1, seed: "slow", ...slow },
  });
  await choose(page, `v\n${"7\n".repeat(2 ** 21)}`);
  assert.match(await alertText(page), /would take about \d+ (minutes|hours)/);
  await button(page, "Run it anyway").click();
  await button(page, "Cancel").click();
  assert.match(await alertText(page), /^The run was stopped/);
});
