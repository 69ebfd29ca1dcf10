// Stepping through a run, and breaking it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { run, runScheme } from "../support/api.js";
import { INK, PAINTED } from "../support/ink.js";
import {
  budget,
  button,
  caption,
  formulas,
  idle,
  inProtocol,
  open,
  revisit,
  server,
  show,
  status,
  table,
  tiles,
  type,
} from "../support/page.js";
import { thorough } from "../support/thorough.js";

const conduct = async (page, number) =>
  (await server(page, number).getAttribute("aria-label")).split(", ")[1];

async function flip(page, ...numbers) {
  for (const number of numbers) await server(page, number).click();
}

test("with other servers flipped, the results are the products of the files on screen", async (t) => {
  const page = await revisit(t);
  assert.match(await caption(page), /^Step 1 of 10: Files/);
  assert.equal(await status(page), "0 of 12 recovered");
  await type(page.getByLabel("File 1, row 2, column 3"), 28);
  const [one, two] = [await table(page, "File 1"), await table(page, "File 2")];
  assert.equal(one[1][2], 28);
  const products = one.map((row, i) => row.map((value, j) => (value * two[i][j]) % 29));

  await button(page, "Decode, round 1").click();
  await flip(page, 7, 7, 15, 3, 20, 20);
  assert.deepEqual(await Promise.all([7, 15, 3, 20].map((number) => conduct(page, number))), [
    "honest",
    "honest",
    "Byzantine",
    "silent",
  ]);
  assert.match(await caption(page), /names server 3 as lying.*gap left by server 20/);
  assert.equal(await status(page), "6 of 12 recovered");
  assert.deepEqual(
    await table(page, "Recovered values"),
    products.map(([a, b]) => [a, b, "·", "·"]),
  );

  await button(page, "Decode, round 2").click();
  assert.match(await caption(page), /names server 12 as lying/);
  await page.keyboard.press("End");
  assert.equal(await status(page), "12 of 12 recovered");
  assert.deepEqual(await table(page, "Recovered values"), products);
});

test(
  "every preset shows the shares, queries, answers and results of its transcript",
  thorough,
  async (t) => {
    const page = await revisit(t);
    for (const [name, scenario] of Object.entries(PRESETS)) {
      const { shares, rounds, expected, derived } = run(scenario);
      const [row, round] = [derived.l, derived.s];
      const shown = async (phase) => {
        await show(page, { phase, row, round, file: scenario.m, coordinate: 2 }, scenario);
        return tiles(page);
      };
      const { queries, answers } = rounds.at(-1);
      assert.deepEqual(
        await shown("store"),
        shares.map((share) => share.at(-1).at(-1)),
        name,
      );
      assert.deepEqual(
        await shown("query"),
        queries.map((query) => query.at(-1)[1]),
        name,
      );
      assert.deepEqual(await shown("answer"), answers, name);

      await show(page, { phase: "result" });
      await page.getByLabel("Preset").selectOption(name);
      await idle(page);
      const count = expected.flat().length;
      assert.equal(await status(page), `${count} of ${count} recovered`, name);
      const cells = await table(page, "Recovered values");
      assert.deepEqual(cells, expected.slice(0, cells.length), name);
    }
  },
);

test("a click changes the current round, or all of them when asked", async (t) => {
  const page = await open(t, { cursor: { phase: "answer" } });
  await flip(page, 4);
  await page.getByLabel("Rounds that a click").selectOption("all rounds");
  await flip(page, 5, 5);
  await button(page, "Answer, round 2").click();
  assert.deepEqual([await conduct(page, 4), await conduct(page, 5)], ["honest", "silent"]);

  await page.getByLabel("Rounds that a click").selectOption("round 2");
  await flip(page, 5);
  assert.equal(await conduct(page, 5), "honest");
  await button(page, "Answer, round 1").click();
  assert.deepEqual([await conduct(page, 4), await conduct(page, 5)], ["Byzantine", "silent"]);

  await button(page, "Clear all faults").click();
  assert.equal(await page.getByRole("button", { name: /^Server \d+, honest/ }).count(), 21);
});

test("past the budget, the bar says so and a failed round shows no values", async (t) => {
  const page = await revisit(t, { cursor: { phase: "decode" } });
  await flip(page, 15, 10);
  assert.match(await budget(page).innerText(), /over by 1/);
  assert.match(await caption(page), /Round 1 fails/);
  await page.keyboard.press("End");
  assert.equal(await status(page), "6 of 12 recovered, 6 failed");
  assert.match(await caption(page), /servers 7 and 10 lied, and no server kept silent/);
  const { expected } = run(EXAMPLE);
  assert.deepEqual(
    await table(page, "Recovered values"),
    expected.map(([, , c, d]) => ["?", "?", c, d]),
  );
});

test("a fooled decoder is never drawn as a success", async (t) => {
  const lie = (offset) => ({
    ...EXAMPLE,
    faults: [...EXAMPLE.faults, { round: 1, server: 10, kind: "byzantine", offset }],
  });
  const scenario = [1, 2, 3, 4, 5]
    .map(lie)
    .find((tried) => run(tried).rounds[0].verdict === "wrong");
  const page = await revisit(t, { scenario, cursor: { phase: "decode" } });
  assert.match(await caption(page), /fooled.*Servers 7 and 10 lied/);
  assert.equal(await status(page), "0 of 12 recovered, 6 wrong");
  assert.equal(await page.locator(INK.plottedResult).count(), 0);
  assert.equal(
    await page.getByRole("table", { name: "Recovered values" }).locator(PAINTED.wrong).count(),
    6,
  );

  await page.keyboard.press("End");
  assert.match(await caption(page), /The result is wrong/);
  await button(page, "Working").click();
  assert.ok(await page.getByText("≠", { exact: true }).isVisible());
  assert.equal(await page.locator(INK.spoiltZone).count(), 1);
});

test("a lie can be typed, dragged and nudged, and a drag undoes in one step", async (t) => {
  const page = await revisit(t, { cursor: inProtocol("answer", { working: true }) });
  const sent = async () => (await tiles(page))[6];
  await type(page.getByLabel("The lie of server 7"), 0);
  assert.equal(await sent(), 0);

  const handle = page.getByRole("slider", { name: "Value sent by liar 7" });
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move((await handle.boundingBox()).x, 0, { steps: 12 });
  await page.mouse.up();
  assert.equal(await sent(), 28);
  await handle.press("ArrowDown");
  assert.equal(await sent(), 27);
  await button(page, "Undo").click({ clickCount: 2 });
  assert.equal(await sent(), 0);
});

test("Decode's formula works through the server that its sentence names", async (t) => {
  const page = await revisit(t);
  for (const [decode, round, formula] of [
    ["distances", 1, /server 7 is off by.*\{9\}/],
    ["distances", 2, /server 12 is off by.*\{3\}/],
    ["predict", 2, /server 12: predicted.*\\ne/],
  ]) {
    await show(page, inProtocol("decode", { decode }, { round }));
    assert.match((await formulas(page)).join(), formula);
  }
});

test("Result sets its download beside that of fetching the files", async (t) => {
  const page = await revisit(t);
  for (const scenario of [EXAMPLE, PRESETS["Few files"], PRESETS["Smallest, by hand"]]) {
    await show(page, { phase: "result" }, scenario);
    const { files } = run(scenario);
    const { downloaded } = runScheme("download-all", { ...scenario, files, faults: [] });
    assert.match(await caption(page), new RegExp(`reveal them, and take ${downloaded} numbers`));
  }
});

test("a liar who sends the true answer is not named", async (t) => {
  const truth = run({ ...EXAMPLE, faults: [] }).rounds[0].answers[6];
  const page = await revisit(t, { cursor: inProtocol("decode", { working: true }) });
  await type(page.getByLabel("The lie of server 7"), truth);
  assert.match(await caption(page), /The answers agree/);
});

test("going back keeps the randomness, and Reseed changes it", async (t) => {
  const page = await revisit(t, { cursor: { phase: "store" } });
  const shares = await tiles(page);
  await page.keyboard.press("End");
  await flip(page, 1);
  await page.getByLabel("Function to compute").selectOption("3");
  await button(page, "Store").click();
  assert.deepEqual(await tiles(page), shares);

  await button(page, "Reseed").click();
  const reseeded = await tiles(page);
  assert.notDeepEqual(reseeded, shares);
  await page.keyboard.press("Control+z");
  assert.deepEqual(await tiles(page), shares);
  await page.keyboard.press("Control+Shift+z");
  assert.deepEqual(await tiles(page), reseeded);
});

test("Play walks to the last step and stops, and a key takes over from it", async (t) => {
  const page = await open(t);
  await page.clock.install();
  await button(page, "Play").click();
  assert.match(await caption(page), /^Step 2 /);
  await page.keyboard.press("ArrowRight");
  await page.clock.runFor(60_000);
  assert.match(await caption(page), /^Step 3 /);
  await button(page, "Play").click();
  await page.clock.runFor(60_000);
  assert.match(await caption(page), /^Step 10 /);
  assert.ok(await button(page, "Play").isVisible());
});
