// The Costs view.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLE, PIR, PRESETS } from "../../www/core/scenario/presets.ts";
import { AXES, FIGURES, RIVALS, SHEETS, TABLES } from "../../www/views/costs/descriptor.ts";
import { INK } from "../support/ink.js";
import {
  alertText,
  button,
  caption,
  idle,
  inCosts,
  linkTo,
  open,
  parameter,
  readLink,
  region,
  revisit,
  saved,
  show,
  tab,
  type,
  view,
} from "../support/page.js";
import { unreadable } from "../support/text.js";
import { thorough } from "../support/thorough.js";

/** The bold figures in each row of the comparison. */
const figures = (page) =>
  page
    .getByRole("table", { name: /compared$/ })
    .locator("tbody tr")
    .evaluateAll((rows) =>
      rows.map((row) => [...row.querySelectorAll("b")].map((one) => one.textContent)),
    );
/** What the theorem promises and what the run counted, for each cost. */
const ownFigures = async (page) => (await figures(page)).map((row) => row.slice(0, 2));
const settings = (page) =>
  Promise.all(
    [..."NXTBU"].map(async (letter) => Number(await parameter(page, letter).inputValue())),
  );
const stop = (page, name) => page.getByRole("button", { name: new RegExp(`^${name}:`) });

test("Theorem 2 stands beside the run's counts, and a difference is explained", async (t) => {
  const page = await revisit(t);
  await tab(page, "Costs").click();
  const fast = 21 * Math.log2(21) ** 2 * Math.log2(Math.log2(21));
  const about = (value) => `order ${Number(value.toPrecision(2)).toLocaleString("en")}`;
  assert.deepEqual(await ownFigures(page), [
    ["3/10", "3/10"],
    ["2", "2"],
    ["378", "378"],
    ["27", "27"],
    [about(18 * fast), "18"],
    ["order 24", "6"],
    [about(2 * fast), "2"],
  ]);
  await button(page, "Silence nobody").click();
  assert.deepEqual((await ownFigures(page))[0], ["3/10", "2/7"]);
  assert.match(await caption(page), /N = 21 symbols a round, not N − U = 20/);
  await button(page, "Silence U").click();
  assert.match(await caption(page), /counts what Theorem 2 says/);

  const silent = (count) =>
    [...Array(count).keys()].map((i) => ({ server: i + 1, kind: "silent" }));
  for (const [count, rate, words] of [
    [3, "1/3", /above the theorem’s.*Here 36 came/],
    [4, "0", /2 rounds of 2 went wrong/],
  ]) {
    await show(page, inCosts(), { ...EXAMPLE, faults: silent(count) });
    assert.equal((await figures(page))[0][1], rate);
    assert.match(await caption(page), words);
  }
});

test("a scheme says what it lacks, and one click goes where it applies", async (t) => {
  const page = await revisit(t);
  const few = { ...PRESETS["MDS-PPC"], n: 7, t: 0 };
  for (const [scenario, name, lacks, moved, column, rate] of [
    [EXAMPLE, "Raviv–Karpuk", "server privacy", [21, 2, 2, 1, 1], 2, "6/55"],
    [
      EXAMPLE,
      "Karpuk",
      "X-security, fault tolerance and server privacy",
      [21, 0, 2, 0, 0],
      3,
      "4/21",
    ],
    [
      EXAMPLE,
      "Obead et al., systematic",
      "privacy for T > 1, X-security",
      [21, 0, 1, 0, 0],
      5,
      "4/9",
    ],
    [few, "Obead et al.", "a way with so few servers", [8, 0, 0, 0, 0], 4, "1/14"],
  ]) {
    await show(page, inCosts({}), scenario);
    const link = button(page, `Go where it applies: ${name}`);
    assert.ok(
      (await page.getByRole("listitem").filter({ has: link }).textContent()).includes(
        `Lacks ${lacks}`,
      ),
      name,
    );
    await link.click();
    assert.deepEqual([await settings(page), await link.count()], [moved, 0]);
    assert.equal((await figures(page))[0][column], rate, name);
  }
});

test("each table has its own setting, exact rates, and a verdict from the numbers", async (t) => {
  const page = await revisit(t, { cursor: inCosts({}) });
  for (const [name, rates] of [
    ["U-B-MDS-XTPPC", ["3/10", "6/55", "1/4"]],
    ["MDS-TPPC", ["13/21", "52/147", "4/21", "1/2"]],
    ["MDS-PPC", ["2/3", "8/21", "4/21", "8/21", "4/9", "1/2"]],
  ]) {
    await button(page, name).click();
    assert.deepEqual((await figures(page))[0], rates);
    assert.match(await view(page).innerText(), /Table [IV]+, for N/);
  }
  const before = await figures(page);
  await button(page, "Move to this setting").click();
  assert.deepEqual([await settings(page), await figures(page)], [[21, 0, 1, 0, 0], before]);
  for (const [n, words] of [
    [21, /highest rate.*case 2 of 3/],
    [14, /same rate as ours here: Download everything.*case 2 of 3/],
    [12, /A higher rate here: Download everything.*case 3 of 3/],
    [9, /case 1 of 3/],
  ]) {
    await type(parameter(page, "N"), n);
    assert.match(await caption(page), words);
  }
});

test("released links to the three former pages open the comparison in the same setting", () => {
  for (const [saved, table] of [
    [{ sheet: "theorem", table: "ppc" }, "yours"],
    [{ sheet: "features", table: "xtppc" }, "yours"],
    [{ sheet: "tables", table: "tppc" }, "tppc"],
  ]) {
    const { costs } = readLink(linkTo(inCosts({ ...saved, rival: "karpuk" }))).cursor;
    assert.deepEqual([costs.sheet, costs.table, costs.rival], ["comparison", table, "karpuk"]);
  }
  const tableOf = (page) => readLink(`costs/${page}`).cursor.costs.table;
  assert.deepEqual(["theorem", "features", "tables"].map(tableOf), ["yours", "yours", "xtppc"]);
});

test("the chart reads out, loads and exports the saw-tooth", async (t) => {
  const page = await revisit(t, { cursor: inCosts({ sheet: "chart" }) });
  const readout = () => region(page, "Values at this point").locator("b").allTextContents();
  assert.equal(await stop(page, "N = 21").getAttribute("aria-current"), "true");
  await stop(page, "N = 22").hover();
  assert.deepEqual((await readout()).slice(0, 2), ["1,848", "726"]);
  await page.mouse.move(0, 0);
  await stop(page, "N = 21").focus();
  await page.keyboard.press("ArrowUp");
  assert.deepEqual((await readout()).slice(0, 2), ["1,200", "660"]);

  const rows = (await saved(page, "Download CSV")).text
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
  const gcd = (a, b) => (b ? gcd(b, a % b) : a);
  const upload = (n) => (4 * n * (n - 15) * 3) / gcd(4, n - 15) ** 2;
  const ours = rows
    .filter(([, id]) => id === "sppc")
    .map(([n, , value]) => [Number(n), Number(value)]);
  assert.deepEqual(
    ours,
    Array.from({ length: 27 }, (_, i) => [16 + i, upload(16 + i)]),
  );
  const lost = ours.filter(([n, value]) => 33 * n < value).length;
  assert.match(await caption(page), new RegExp(`Raviv–Karpuk: better at ${lost} of 27`));
  assert.equal(await page.locator(INK.standing("answer", "better")).count(), lost);

  await stop(page, "N = 39").click();
  assert.equal(await parameter(page, "N").inputValue(), "39");
  assert.equal(await stop(page, "N = 39").getAttribute("aria-current"), "true");
});

const csvOf = async (page) => {
  const [head, ...lines] = (await saved(page, "Download CSV")).text
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
  return lines.map((line) => Object.fromEntries(head.map((name, i) => [name, line[i]])));
};

test("the chart takes a range, which its link keeps, and says why it refuses one", async (t) => {
  const page = await open(t, { cursor: inCosts({ sheet: "chart" }) });
  const [from, to] = ["from", "to"].map((end) =>
    page.getByRole("textbox", { name: `Range ${end}` }),
  );
  const charted = async () =>
    (await csvOf(page)).filter(({ scheme }) => scheme === "sppc").map(({ N }) => +N);
  await type(from, 100);
  await type(to, 300);
  await page.waitForTimeout(100);
  await page.reload();
  assert.deepEqual(
    await charted(),
    Array.from({ length: 201 }, (_, i) => 100 + i),
  );
  assert.deepEqual(await unreadable(page), []);
  for (const [typed, why] of [
    ["many", /“many” is no end of a range/],
    ["5000", /N goes up to 4,096/],
    ["900", /has room for 400/],
    ["9", /No N from 0 to 9 can run.*around 21/],
  ]) {
    await type(to, typed);
    assert.match(await alertText(page), why);
  }
  await page.keyboard.press("Escape");
  assert.equal((await charted()).length, 201);
  await button(page, "Reset the range").click();
  assert.deepEqual([await from.inputValue(), await to.inputValue()], ["16", "42"]);
});

test("each line of the CSV holds every parameter, so that its cost can be worked out again", async (t) => {
  const page = await revisit(t);
  for (const axis of ["n", "k", "m"]) {
    await show(page, inCosts({ sheet: "chart", axis }));
    for (const line of (await csvOf(page)).filter(({ scheme }) => scheme === "sppc")) {
      const { N, K, X, T, B, U, G, M, q, P, F, upload } = Object.fromEntries(
        Object.entries(line).map(([name, value]) => [name, Number(value)]),
      );
      const gcd = (a, b) => (b ? gcd(b, a % b) : a);
      const E = N - (G * (K + X - 1) + T + 2 * B + U);
      assert.equal(upload, (K * N * E * F) / gcd(K, E) ** 2);
      assert.ok(q >= N + Math.max(K, E) && M >= 1 && P >= F && line.serverPrivacy === "true");
    }
  }
});

test("the chart's SVG is the chart alone, with its own key and the fixed parameters", async (t) => {
  const page = await revisit(t, { cursor: inCosts({ sheet: "chart" }) });
  await button(page, "Export").click();
  const { text } = await saved(page, "Figure as SVG");
  for (const words of [
    "This scheme",
    "Raviv–Karpuk, no mask",
    "K = 4, X = 2, T = 2, B = 1, U = 1, G = 2, M = 2",
  ]) {
    assert.ok(text.includes(words), words);
  }
  assert.doesNotMatch(text, /your scenario|Lacks|Obead/);
  const side = await region(page, "Values at this point").boundingBox();
  assert.ok(Number(/width="(\d+)"/.exec(text)[1]) < side.x);
});

test("the chart marks ties", async (t) => {
  const page = await revisit(t, {
    cursor: inCosts({ sheet: "chart", figure: "rate" }),
    scenario: PRESETS["MDS-PPC"],
  });
  assert.match(await caption(page), / Karpuk: level at 4 of/);
  assert.equal(await page.locator(INK.standing("query", "ties")).count(), 4);
});

test("along every parameter, a click loads the very figures that the point showed", async (t) => {
  const page = await revisit(t);
  for (const [i, axis] of AXES.entries()) {
    await show(
      page,
      inCosts({ sheet: "chart", axis, figure: FIGURES[i % FIGURES.length] }),
      PRESETS["MDS-PPC"],
    );
    const last = stop(page, ". = \\d+").last();
    const name = await last.getAttribute("aria-label");
    await last.click();
    await idle(page);
    assert.equal(
      await stop(page, ". = \\d+")
        .and(page.locator('[aria-current="true"]'))
        .getAttribute("aria-label"),
      name,
    );
    assert.equal(await parameter(page, name[0]).inputValue(), name.match(/\d+/)[0]);
  }
});

test("the planner reads a rate however it is written, and helps where N is too small", async (t) => {
  const page = await revisit(t, { cursor: inCosts({ sheet: "planner" }) });
  const target = page.getByLabel("Target rate");
  for (const text of ["3/10", " 0.3 ", "0,3", ".30", "30 %", "6 / 20"]) {
    await type(target, "0.9");
    await type(target, text);
    assert.match(await caption(page), /takes 21 servers.*2 more servers.*378 to 138/, text);
  }
  for (const text of ["half", "0", "3/2", "1/0", "0/0", "-0.5", "<b>"]) {
    await type(target, text);
    assert.ok((await alertText(page)).startsWith(`“${text}” is not a rate`), text);
  }
  await type(target, "1");
  assert.match(await caption(page), /No N up to 4,096/);

  await type(target, "1/2");
  await type(parameter(page, "X"), 9);
  assert.match(await caption(page), /takes 57 servers/);
  await button(page, "Use N = 57").click();
  assert.deepEqual(
    [await settings(page), await page.getByRole("alert").count()],
    [[57, 9, 2, 1, 1], 0],
  );
});

test("every page works on every preset, and on extreme settings", thorough, async (t) => {
  const page = await open(t);
  const candidates = Array.from({ length: 64 }, (_, i) => `x${(i % 16) + 1}^${1 + (i >> 4)}`);
  const extremes = [
    { ...PIR, n: 1, t: 0, m: 1, candidates: ["x1"] },
    { ...PRESETS["MDS-PPC"], n: 60, m: 16, q: 2 ** 31 - 1, candidates },
    { ...EXAMPLE, q: 27, candidates: ["a x1 x2", "x1"] },
  ];
  const pages = [
    ...SHEETS.map((sheet) => ({ sheet })),
    ...RIVALS.slice(1).map((rival) => ({ sheet: "race", rival })),
    ...TABLES.slice(1).map((table) => ({ table })),
  ];
  for (const scenario of [...Object.values(PRESETS), ...extremes]) {
    for (const costs of pages) {
      await show(page, inCosts(costs), scenario);
      assert.doesNotMatch(
        await page.locator("main").innerHTML(),
        /undefined|NaN|Infinity|cannot run/,
        JSON.stringify([costs, scenario.n]),
      );
    }
  }
});

test("a point of the chart along M loads from the run that is charted, with its typed candidate", async (t) => {
  const scenario = { ...EXAMPLE, candidates: ["3*x1^2 + 5*x2"] };
  const page = await revisit(t, { cursor: inCosts({ sheet: "chart", axis: "m" }), scenario });
  await parameter(page, "N").fill("12");
  await page.getByRole("alert").waitFor();
  await stop(page, "M = 3").click();
  await page.getByRole("alert").waitFor({ state: "detached" });
  const values = ["N", "M"].map((letter) => parameter(page, letter).inputValue());
  assert.deepEqual(await Promise.all(values), ["21", "3"]);
  assert.match(await page.getByLabel("Function to compute").innerText(), /3x₁² \+ 5x₂/);
});
