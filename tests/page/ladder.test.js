// The ladder from the Story's clinic to the paper's example.
import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { RUNGS } from "../../www/core/scenario/rungs.ts";
import { _check, run, vector } from "../support/api.js";
import { INK } from "../support/ink.js";
import {
  alertText,
  budget,
  button,
  caption,
  currentPage,
  group,
  idle,
  onRung,
  open,
  PAGE,
  parameter,
  readLink,
  region,
  revisit,
  server,
  show,
  status,
  tab,
  table,
  type,
} from "../support/page.js";

const known = vector("ladder").rungs;
const headline = (page) => page.getByRole("heading", { level: 2 }).first().innerText();
const servers = (page) => page.getByRole("button", { name: /^Server \d+,/ }).count();
const letters = (page) =>
  page
    .getByRole("spinbutton")
    .evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel[0]).join(""));
const results = async (page) =>
  (await table(page, "Recovered values")).slice(1).map((row) => row.slice(1));

async function whereIs(page) {
  await idle(page);
  return (await page.title()).split(" · ")[0];
}

async function seeItRun(page) {
  await tab(page, "Story").click();
  await page.keyboard.press("End");
  await button(page, "See it run").click();
}

test("the rungs are the known runs, and the last has the paper's parameters", () => {
  assert.equal(RUNGS.length, known.length);
  RUNGS.forEach((scenario, i) => {
    assert.deepEqual(_check({ ...scenario, names: undefined }), _check(known[i].scenario));
    const { derived, result } = run(scenario);
    assert.deepEqual([derived, result], [known[i].derived, known[i].result]);
  });
  for (const key of "nkxtbumq") assert.equal(RUNGS.at(-1)[key], EXAMPLE[key], key);
});

test("the Story ends on the first rung, and each rung runs with the controls met so far", async (t) => {
  const page = await open(t, { url: PAGE });
  await seeItRun(page);
  assert.match(
    await caption(page),
    /^Step 1 of 7: Files\. The researcher wants Dose × Days for each patient/,
  );
  assert.equal(await budget(page).count(), 0);
  const controls = ["NB", "NBU", "NBUX", "NBUXT", "NBUXTq", "NBUXTqK", "NBUXTqK"];
  for (const [i, { scenario, result }] of known.entries()) {
    await page.keyboard.press("End");
    const count = result.flat().length;
    assert.deepEqual(
      [await servers(page), await letters(page), await results(page), await status(page)],
      [scenario.n, controls[i], result, `${count} of ${count} recovered`],
    );
    if (i < known.length - 1) await button(page, "Next rung").click();
  }
  assert.equal(await button(page, "Next rung").count(), 0);
  assert.match(
    await caption(page),
    /12 results, from 40 answers.*reveal them, and take 48 numbers: 8 shares for each of their 6 rows/,
  );
  await button(page, "Show all controls").click();
  assert.deepEqual([await letters(page), await budget(page).count()], ["NKXTBUGMq", 1]);
});

test("a rung keeps its size back until the guess, and then shows what grew", async (t) => {
  const page = await revisit(t);
  const grown = (name) => region(page, name).locator("mark").allTextContents();
  const newPoints = async () =>
    (await table(page, "β points")).flat().filter((one) => /new/.test(one)).length;
  for (const [rung, spending, degrees, points] of [
    [2, ["7 → 8", "0 → 1"], [], 0],
    [3, ["8 → 10", "2 → 4"], ["1 → 2", "2 → 4", "4 → 6"], 2],
    [4, ["10 → 11", "1 → 2"], ["2 → 3", "6 → 7"], 0],
    [5, ["11 → 12", "2 → 3"], ["3 → 4", "7 → 8"], 3],
    [6, ["12 → 17", "3 → 6", "4 → 6"], ["2 → 3", "4 → 6", "4 → 7", "8 → 13"], 3],
    [7, ["17 → 21", "6 → 10"], ["3 → 5", "6 → 10", "13 → 17"], 6],
  ]) {
    await show(page, ...onRung(rung));
    const [{ n }, before] = [RUNGS[rung - 1], RUNGS[rung - 2].n];
    assert.match(await headline(page), /How many more servers\?$/);
    assert.doesNotMatch(
      await page.getByRole("tabpanel").innerText(),
      new RegExp(`→ \\d|(N =|the) ${n}\\b`),
    );
    await button(page, "+2").click();
    const verdict = { 1: "1 too many", 2: "right", 4: "2 too few", 5: "3 too few" }[n - before];
    assert.equal(await status(page), `Your guess was ${verdict}.`);
    assert.deepEqual(
      [await grown("How the servers are spent"), await grown("Degrees"), await newPoints()],
      [spending, degrees, points],
    );
    assert.equal(await page.locator(INK.serverSquare).count(), n);
  }
  assert.match(
    await page.getByRole("tabpanel").innerText(),
    /take 15 servers.*27 servers.*21.*E = 6.*2 rounds/s,
  );
});

test("a clicker climbs to the top without a guess, and comes down the same way", async (t) => {
  const page = await open(t, { url: `${PAGE}#ladder` });
  const inRound = (round) => ["Query", "Answer", "Decode"].map((step) => `${step}, round ${round}`);
  const path = [
    ["Files", "Points", "Store", ...inRound(1), "Result"],
    ...["Decode, round 1", "Store", "Query, round 1", "Decode, round 1", "Store"].map((step) => [
      "Guess",
      "Growth",
      step,
    ]),
    ["Guess", "Growth", "Files", "Points", "Store", ...inRound(1), ...inRound(2), "Result"],
  ].flatMap((pages, i) => pages.map((name) => `Rung ${i + 1}: ${name}`));
  for (const [key, names] of [
    ["PageDown", path],
    ["PageUp", path.toReversed()],
  ]) {
    for (const name of names) {
      assert.equal(await whereIs(page), name);
      await page.keyboard.press(key);
    }
    assert.equal(await whereIs(page), names.at(-1));
  }
});

test("a link, Back and Undo each return to a rung with its run", async (t) => {
  const page = await open(t, { url: `${PAGE}#ladder/3` });
  await button(page, "+1").click();
  await page.waitForURL(({ hash }) => readLink(hash.slice(1)).cursor.ladder.guess === 1);
  assert.equal(await status(await open(t, { url: page.url() })), "Your guess was 1 too few.");
  await button(page, "See it in Store").click();
  await button(page, "Next rung").click();
  await idle(page);
  await page.goBack();
  assert.deepEqual([await whereIs(page), await servers(page)], ["Rung 3: Store", 10]);

  await button(page, "Show all controls").click();
  await page.getByLabel("Preset").selectOption("K > E");
  assert.equal(await group(page, "Rungs of the ladder").count(), 0);
  await button(page, "Undo").click();
  assert.deepEqual([await whereIs(page), await servers(page)], ["Rung 3: Store", 10]);

  await page.goto(`${PAGE}#ladder/8`);
  assert.match(await alertText(page), /no rung “8”.* 1 to 7/);
});

test("a reader's own scenario outlasts the Story, the ladder and a reload", async (t) => {
  const own = { ...PRESETS["K > E"], seed: "mine", names: { row: "ward" } };
  const page = await open(t, { scenario: own });
  const assertBack = () =>
    page.waitForURL(
      ({ hash }) =>
        JSON.stringify(readLink(hash.slice(1)).scenario) === JSON.stringify(_check(own)),
    );
  await seeItRun(page);
  // What she changes on a rung is kept as well, but a click on a server is only play.
  await type(parameter(page, "N"), 9);
  await button(page, "Next rung").click();
  await button(page, "Store").click();
  await server(page, 2).click();
  await button(page, "Next rung").click();
  await page.waitForURL(({ hash }) => readLink(hash.slice(1)).scenario.n === 10);
  assert.doesNotMatch(JSON.stringify(readLink(page.url().split("#")[1])), /mine/);
  await page.reload();
  await button(page, "Back to your scenario").click();
  await assertBack();
  assert.deepEqual([await currentPage(page), await servers(page)], ["Files", 23]);
  const aside = () => page.getByRole("option", { name: /^Your N/ }).allTextContents();
  assert.deepEqual(await aside(), ["Your N = 9, K = 1"]);

  for (const leave of [
    () => page.goto(`${PAGE}#story/liar`),
    async () => {
      await tab(page, "Story").click();
      await page.keyboard.press("Home");
      await button(page, "The paper’s example, N = 21").click();
    },
  ]) {
    await leave();
    await tab(page, "Protocol").click();
    assert.equal(await servers(page), 21);
    await page.getByLabel("Preset").selectOption({ label: "Your N = 23, K = 6" });
    await assertBack();
  }
});

test("a damaged scenario in the tab's storage is refused, and the rung stays", async (t) => {
  const init = () => sessionStorage.setItem("sppc-set-aside", '[null, {"n": 5}]');
  const page = await open(t, { url: `${PAGE}#ladder`, init });
  await button(page, "Back to your scenario").click();
  assert.match(await alertText(page), /damaged in the browser’s storage/);
  assert.equal(await servers(page), 7);
});

test("on a rung, a second liar is bad news in plain words", async (t) => {
  const page = await revisit(t);
  await show(page, ...onRung(1, {}, { phase: "decode" }));
  assert.match(
    await caption(page),
    /outvote server 4.*7 answers, 5 fix.*leaves 2.*other 6 answers fit/,
  );
  await server(page, 2).click();
  assert.match(await caption(page), /fails|fooled/);
});
