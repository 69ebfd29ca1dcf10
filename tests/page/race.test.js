// The Race page of Costs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { INK } from "../support/ink.js";
import {
  alertText,
  button,
  caption,
  idle,
  inCosts,
  open,
  parameter,
  region,
  revisit,
  saved,
  server,
  show,
  table,
  type,
} from "../support/page.js";

const inRace = (rival = "raviv-karpuk") => inCosts({ sheet: "race", rival });
const costs = async (page) =>
  (await table(page, "Counted and quoted costs")).map((row) => row.slice(1).join(" "));
const ledger = (page) => region(page, "The totals").textContent();

/** For each lane: the tiles drawn of each kind, the values on them, and the size of one. */
const piles = (page) =>
  page.locator(INK.pile).evaluateAll(
    (all, [tilesAt, valuesAt]) =>
      all.map((pile) => {
        const tiles = {};
        for (const path of pile.querySelectorAll(tilesAt)) {
          const kind = path.parentNode.classList[1];
          tiles[kind] = (tiles[kind] ?? 0) + path.getAttribute("d").match(/M/g).length;
        }
        const values = [...pile.querySelectorAll(valuesAt)].map((one) => one.textContent);
        const side = /h([\d.]+)/.exec(pile.querySelector(tilesAt).getAttribute("d"))[1];
        return { tiles, values: values.sort(), side };
      }),
    [INK.pileTiles, INK.pileValue],
  );

test("each downloaded symbol is a tile, and both lanes show the same results", async (t) => {
  const page = await revisit(t, { cursor: inRace() });
  const [ours, theirs] = await piles(page);
  assert.deepEqual(ours.tiles, { result: 24, noise: 48, protection: 8 });
  assert.deepEqual(theirs.tiles, { result: 24, unwanted: 42, noise: 132, protection: 22 });
  assert.deepEqual([theirs.values, theirs.side, ours.values.length], [ours.values, ours.side, 24]);
  assert.match(await caption(page), /downloads 80 symbols, and Raviv–Karpuk 220.*42 unwanted/);
  assert.deepEqual(
    (await costs(page)).filter((row) => /\d/.test(row)),
    ["3/10 3/10", "6/55 6/55", "378 378", "1,008 693"],
  );
  assert.match(await ledger(page), /693 is 11 functions to a server. Our reconstruction sends 16/);
  // The rival's bar is solid only as far as the paper's figure, on the same scale as ours.
  await page.getByText("↑ 693 quoted, 1,008 sent").waitFor();
  const bars = await page
    .locator(INK.uploadBar)
    .evaluateAll((all) => all.map((bar) => bar.getBoundingClientRect().width));
  assert.deepEqual(
    bars.map((width) => Math.round((378 * width) / bars[0])),
    [378, 693, 1008 - 693],
  );
  assert.ok(await page.getByRole("heading", { name: /Raviv–Karpuk.*reconstruction/ }).isVisible());

  await button(page, "Download all").click();
  await idle(page);
  const [, whole] = await piles(page);
  assert.deepEqual(whole.tiles, { result: 12, unwanted: 12, noise: 12, protection: 12 });
  assert.equal((await costs(page))[2], "1/4 1/4");
  assert.doesNotMatch(await ledger(page), /Our reconstruction|never read/);
});

test("a rival that does not apply says why, and is shown where it does", async (t) => {
  const page = await revisit(t, { cursor: inRace("karpuk") });
  assert.match(
    await page
      .getByText(/cannot race in your setting/)
      .locator("..")
      .textContent(),
    /no X-security and no fault tolerance. Shown with X = 0, B = 0, U = 0 and q = 37/,
  );
  const before = await piles(page);
  assert.deepEqual(before[1].tiles, { result: 52, noise: 104, unread: 117 });
  assert.match(await ledger(page), /never read, it would download 156/);
  await button(page, "Move to this setting").click();
  await idle(page);
  assert.deepEqual(
    [
      await parameter(page, "X").inputValue(),
      await page
        .getByText(/cannot race in your setting/)
        .locator("..")
        .count(),
    ],
    ["0", 0],
  );
  assert.deepEqual((await piles(page))[1].values, before[1].values);
});

test("a fault reaches both lanes, and shows on the results that it spoils", async (t) => {
  const page = await revisit(t, { cursor: inRace("karpuk"), scenario: PRESETS["MDS-TPPC"] });
  await button(page, "Raise the servers lying").click();
  await idle(page);
  const [ours, theirs] = await piles(page);
  assert.deepEqual([ours.tiles.wrong, theirs.tiles.wrong, theirs.tiles.result], [12, 3, 9]);
  assert.match(await caption(page), /gets 0 right, and Karpuk 9.*none to offer/);

  await show(page, inRace(), EXAMPLE);
  const silent = page.getByRole("spinbutton", { name: "Servers silent" });
  await type(silent, 0);
  assert.match(await ledger(page), /takes exactly U = 1 to be silent/);
  await type(silent, 22);
  assert.match(await alertText(page), /Type 0 to 21/);
  await type(silent, 5);
  await idle(page);
  assert.deepEqual(
    (await piles(page)).map(({ tiles }) => tiles.lost),
    [24, 24],
  );
  await type(silent, 21);
  assert.match(await caption(page), /gets 0 right/);
});

test("each preset where the paper loses picks its rival, and says what that gives up", async (t) => {
  const page = await revisit(t, { cursor: inRace("karpuk") });
  for (const [name, rows, words, price] of [
    ["Few candidates", ["1/4 1/4", "9/20 1/4"], /scheme loses.* 216 .* 120/, /27 rows/],
    ["Upload at N = 22", ["1,848 1,848", "1,122 726"], /loses on upload/, /Download rate/],
    ["Few files", ["3/10 3/10", "1/2 1/2"], /scheme loses.*1 file/, /learns the whole file/],
  ]) {
    for (const choose of [
      () => button(page, name).click(),
      () => page.getByLabel("Preset").selectOption(name),
    ]) {
      await show(page, inRace("karpuk"));
      await choose();
      assert.ok((await costs(page)).join().includes(rows.join()), name);
      assert.match(await caption(page), words);
      assert.match(await ledger(page), price);
    }
  }
});

test("the lanes fill at one pace, so the shorter download finishes first", async (t) => {
  const page = await open(t, { cursor: inRace(), reducedMotion: "no-preference" });
  const delays = await page.evaluate(
    async ([piles, rows]) => {
      [...document.querySelectorAll("button")].find((one) => one.textContent === "Replay").click();
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      return [...document.querySelectorAll(piles)].map((pile) =>
        [...pile.querySelectorAll(rows)].map((row) => getComputedStyle(row).animationDelay),
      );
    },
    [INK.pile, INK.pileRow],
  );
  assert.deepEqual([delays[0], new Set(delays[1]).size], [delays[1].slice(0, 5), 12]);
});

test("the exported figure holds both lanes and the costs", async (t) => {
  const page = await revisit(t, { cursor: inRace() });
  await button(page, "Export").click();
  const { text } = await saved(page, "Figure as SVG");
  for (const words of ["80 downloaded", "220 downloaded", "reconstruction", "693"]) {
    assert.ok(text.includes(words), words);
  }
});

test("one liar fools the schemes with no protection, beside ours with every result right", async (t) => {
  const page = await revisit(t, { cursor: inRace("karpuk") });
  await button(page, "One liar").click();
  const results = async () => {
    const [, [, ...truth], ...rows] = await table(page, "Each scheme’s results");
    return rows.map(([, ...cells]) => truth.filter((value, i) => cells[i] !== value).length);
  };
  for (const liar of [1, 2, 3, 4, 5, 6, 7, 8, 9]) {
    await server(page, liar).click();
    const [ours, karpuk, obead, systematic, protectedToo, oursWithout] = await results();
    assert.deepEqual([ours, protectedToo, obead > 0, oursWithout > 0], [0, 0, true, true]);
    // Two of them have no use for the last server's answer.
    assert.deepEqual([karpuk > 0, systematic > 0], [liar < 9, liar < 9]);
    await page.getByText(`6 right, and it names server ${liar}`).waitFor();
  }
  await server(page, 9).click();
  assert.deepEqual(await results(), [0, 0, 0, 0, 0, 0]);
  await button(page, "Karpuk").click();
  assert.equal(await parameter(page, "N").inputValue(), "21");
});
