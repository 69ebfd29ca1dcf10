// The Assumptions page of Privacy.
import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { RUNGS } from "../../www/core/scenario/rungs.ts";
import {
  alertText,
  button,
  caption,
  currentPage,
  idle,
  inAssumptions,
  open,
  PAGE,
  parameter,
  region,
  revisit,
  server,
  table,
  type,
} from "../support/page.js";

const switchNamed = (page, name) => page.getByRole("switch", { name });
const offSwitches = (page) => page.getByRole("switch", { checked: false }).allInnerTexts();
const heading = (page) => page.getByRole("heading", { name: /^(On|Off):/ }).textContent();
const recipe = (page) => region(page, "Recipe").textContent();
const own = (chosen, more) => inAssumptions({ chosen, isOff: true, isOwn: true, ...more });
const OFFER = "Show a setting where it does harm";

/** What the recipe gives, and the truth. */
const outcome = async (page) =>
  (await table(page, "Outcome and truth")).slice(2).map((row) => row.slice(1));

async function addressOf(page, old) {
  await page.waitForFunction((old) => location.href !== old, old);
  return page.url();
}

test("each of nine switches lets an attack work, and switching it on again spoils the same recipe", async (t) => {
  const page = await open(t, { url: `${PAGE}#privacy/assumptions` });
  const switches = await page.getByRole("switch").all();
  assert.deepEqual([switches.length, await offSwitches(page)], [9, []]);
  assert.equal(await parameter(page, "N").count(), 0);
  for (const one of switches) {
    const name = await one.innerText();
    const isTheft = !name.startsWith("Each row");
    const matches = async () => {
      const [got, truth] = await outcome(page);
      return [...new Set(got.map((value, i) => value === truth[i]))];
    };
    await one.click();
    assert.deepEqual([await offSwitches(page), await matches()], [[name], [isTheft]], name);
    assert.match(await heading(page), /^Off/);
    await one.click();
    assert.deepEqual([await offSwitches(page), await matches()], [[], [!isTheft]], name);
    assert.match(
      await caption(page),
      isTheft ? /gives rubbish|only the candidate/ : /every result right/,
    );
  }
  // The examples left the reader's scenario alone.
  await button(page, "Your scenario").click();
  assert.equal(await parameter(page, "N").inputValue(), "21");
});

test("the paper's example loses what is known", async (t) => {
  const page = await revisit(t, { cursor: own("fresh-storage-noise") });
  await server(page, 8).click();
  assert.match(await caption(page), /Server 8 alone learns 3 symbols’ worth of data/);
  await server(page, 1).click();
  assert.match(await caption(page), /Nothing leaked here. Server 1 stores only noise/);
  await server(page, 3).click();
  await switchNamed(page, "each query").click();
  assert.match(await caption(page), /Server 3 alone finds the function: x₁x₂/);
  await switchNamed(page, "Each row").click();
  assert.deepEqual((await outcome(page))[0].slice(0, 4), [14, 18, 2, 12]);
  await switchNamed(page, "No server").click();
  assert.match(await caption(page), /Server 21 alone learns the function and 4 symbols/);
  await switchNamed(page, "The user").click();
  assert.deepEqual((await outcome(page))[0].slice(0, 4), [13, 13, 3, 1]);
  await page.getByRole("button", { name: /v\s*1,3/ }).click();
  assert.match(await recipe(page), /row 1, column 3/);
  assert.match(await caption(page), /column 3 is 10 or 20.*fit every candidate/);
  await switchNamed(page, "Lies").click();
  assert.match(await caption(page), /It takes 3 such liars.*more than B = 1.*assumes that lies/);
});

test("where a switch costs nothing, or G > 1 leaves it open, the page says so and offers a setting", async (t) => {
  const oneRound = { ...EXAMPLE, n: 7, k: 2, x: 0, t: 1, candidates: ["x1", "x2"], faults: [] };
  for (const [scenario, words] of [
    [oneRound, /Nothing leaked here. There is only one round/],
    [EXAMPLE, /With G = 2 .* cannot say exactly/],
  ]) {
    const page = await revisit(t, { cursor: own("fresh-mask"), scenario });
    assert.match(await caption(page), words);
    await button(page, OFFER).click();
    assert.match(await caption(page), /The user learns 2 symbols’ worth of data beyond/);
    assert.equal(await button(page, OFFER).count(), 0);
  }
});

test("a switch leads to the item of the paper that it breaks", async (t) => {
  const page = await open(t, { cursor: inAssumptions({ chosen: "fresh-query-noise" }) });
  await page.getByRole("link", { name: /^\(19\)/ }).click();
  assert.equal(await currentPage(page), "Query");
});

for (const [box, point, clash, cost] of [
  ["β row 1, column 2", 0, /β1,1 and β1,2 are both 0, against P1/, /never stored/],
  ["β row 1, column 5", 0, /against P1/, /Servers 20 and 21 learn some of the data, though X = 2/],
  ["β row 2, column 1", 0, /against P2/, /results pile up/],
  ["α 9", 10, /α5 and α9 are both 10, against P3/, /cannot decode the round/],
  ["α 9", 3, /against P4/, /Server 9 alone learns the function and 4 symbols/],
]) {
  test(`typing ${point} over ${box} leads to what that clash costs, and back`, async (t) => {
    const page = await open(t, { cursor: { phase: "points" } });
    await type(page.getByLabel(box, { exact: true }), point);
    await button(page, "See what it costs").click();
    assert.match(await heading(page), clash);
    assert.match(await caption(page), cost);
    assert.equal(await page.getByRole("alert").count(), 0);
    await button(page, "Undo").click();
    assert.equal(await currentPage(page), "Points");
    await button(page, "See what it costs").click();
    await switchNamed(page, "Your points").click();
    assert.match(await caption(page), /With the switch on/);
    await button(page, "Change your points").click();
    assert.match(await alertText(page), /^P\d fails/);
    assert.equal(await page.getByLabel(box, { exact: true }).inputValue(), `${point}`);
  });
}

test("a link holds a clash, whose switch goes while the points do not fit the scenario", async (t) => {
  const clash = {
    alpha: [2, 3, 4, 5, 6, 7, 7],
    beta: [
      [0, 2],
      [1, 2],
    ],
  };
  const first = await open(t, {
    cursor: own("points", { ...clash, isOff: false }),
    scenario: RUNGS[0],
  });
  const old = first.url();
  await switchNamed(first, "Your points").click();
  const page = await open(t, { url: await addressOf(first, old) });
  assert.match(await caption(page), /servers 6 and 7 stand at one α/);
  await type(parameter(page, "N"), 8);
  assert.deepEqual([await page.getByRole("switch").count(), await offSwitches(page)], [9, []]);
  await type(parameter(page, "N"), 7);
  assert.deepEqual(await offSwitches(page), ["Your points all differ"]);
});

test("a long attack runs in a worker, and can be cancelled", async (t) => {
  const scenario = { ...EXAMPLE, n: 72, k: 31, x: 0, q: 109, candidates: ["x1", "x2"], faults: [] };
  const page = await open(t, { cursor: own("p4"), scenario });
  // Both clicks are made in the page, so that the worker cannot finish between them.
  await switchNamed(page, "Answers are masked").evaluate(async (control) => {
    control.click();
    await new Promise((done) => setTimeout(done));
    [...document.querySelectorAll("button")].find((one) => one.textContent === "Cancel").click();
  });
  assert.match(await caption(page), /Server 72 alone learns/);
  await switchNamed(page, "full degree").click();
  await idle(page);
  assert.match(await caption(page), /The user learns \d+ symbols’ worth of data beyond/);
});

test("names stay text in a recipe", async (t) => {
  const names = { files: ["<b>a_1</b>", "\\frac{$"], row: "x^2" };
  const page = await revisit(t, {
    cursor: own("fresh-storage-noise"),
    scenario: { ...RUNGS[0], names },
  });
  assert.ok((await recipe(page)).includes("for x^2 1, and subtracts \\frac{$ from <b>a_1</b>."));
});
