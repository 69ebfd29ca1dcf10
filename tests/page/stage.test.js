// The stage shows its argument: these tests read where the marks are, not what the caption claims.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHASES } from "../../www/core/cursor.ts";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { run } from "../support/api.js";
import { INK, PAINTED } from "../support/ink.js";
import {
  budget,
  button,
  caption,
  currentPage,
  explanation,
  inProtocol,
  open,
  region,
  revisit,
  server,
  show,
} from "../support/page.js";

const ALL = Array.from({ length: 21 }, (_, i) => i + 1);
const but = (...servers) => ALL.filter((one) => !servers.includes(one));
const tick = (page, number) =>
  page.getByRole("checkbox", { name: `Choose server ${number}`, exact: true });

/** Each shape that matches: its centre, and the server whose tile it stands over, or 0. */
const placed = (page, selector) =>
  page.locator(selector).evaluateAll((all) => {
    const tiles = [...document.querySelectorAll('button[aria-label^="Server "]')];
    return all.map((one) => {
      const { left, top, width, height } = (
        one.querySelector("path") ?? one
      ).getBoundingClientRect();
      const x = left + width / 2;
      const isUnder = (tile) => {
        const box = tile.getBoundingClientRect();
        return box.left < x && x < box.right;
      };
      return { x, y: top + height / 2, server: tiles.findIndex(isUnder) + 1 };
    });
  });

const serversOf = async (page, selector) =>
  (await placed(page, selector)).map(({ server }) => server).sort((a, b) => a - b);

/** The servers whose mark lies on the flat line, and the others. */
async function aboutTheLine(page) {
  const [line] = await placed(page, INK.flatLine);
  const marks = await placed(page, INK.plotted("dot", "cross", "triangle"));
  const where = (test) => marks.filter(({ y }) => test(line.y - y)).map(({ server }) => server);
  return { on: where((up) => Math.abs(up) < 3), off: where((up) => up > 30) };
}

/** The servers whose ring is round their own mark, and those whose ring is elsewhere. */
async function forecasts(page) {
  const marks = await placed(page, INK.plotted("dot", "cross"));
  const rings = await placed(page, INK.plotted("hoop"));
  const isHit = ({ server, y }) => Math.abs(marks.find((one) => one.server === server).y - y) < 1;
  const where = (test) => rings.filter(test).map(({ server }) => server);
  return { hit: where(isHit), missed: where((ring) => !isHit(ring)) };
}

const diamonds = async (page) =>
  (await page.locator(INK.plotted("diamond")).allTextContents()).map(Number);

const withSecondLie = (verdict) =>
  Array.from({ length: 28 }, (_, i) => ({
    ...EXAMPLE,
    faults: [...EXAMPLE.faults, { round: 1, server: 10, kind: "byzantine", offset: i + 1 }],
  })).find((tried) => run(tried).rounds[0].verdict === verdict);

test("in Decode the honest answers drop to one line, and the liar stands alone", async (t) => {
  const page = await revisit(t);
  for (const q of [29, 27, 97]) {
    // The least lie that there is.
    const faults = [{ server: 7, kind: "byzantine", offset: 1 }];
    await show(page, { phase: "decode" }, { ...EXAMPLE, q, faults });
    assert.deepEqual(await aboutTheLine(page), { on: but(7), off: [7] }, `GF(${q})`);
  }
  await button(page, "Answers").click();
  const heights = (await placed(page, INK.plotted("dot"))).map(({ y }) => Math.round(y));
  assert.ok(new Set(heights).size > 10);
});

test("D + E honest answers predict the rest, and all miss once the liar is among them", async (t) => {
  const page = await revisit(t, { cursor: { phase: "decode" } });
  await button(page, "Predict from any 18").click();
  assert.deepEqual(await forecasts(page), { hit: [1], missed: [7] });
  const truth = run(EXAMPLE).expected.flatMap((row) => row.slice(0, 2));
  assert.deepEqual(await diamonds(page), truth);
  assert.ok(await tick(page, 15).isDisabled());

  await tick(page, 7).click();
  assert.equal(
    await page.getByRole("checkbox", { name: /^Choose server/, checked: true }).count(),
    18,
  );
  assert.deepEqual(await forecasts(page), { hit: [], missed: [1, 2] });
  assert.ok((await diamonds(page)).every((value, i) => value !== truth[i]));
  assert.match(await caption(page), /predict none of the 2 other answers.*0 of 6 results right/);
});

test("K + X shares predict the rest and the data, and one fewer do not", async (t) => {
  const shares = [2, 3, 5, 8, 13, 21];
  const page = await revisit(t, { cursor: inProtocol("store", { store: "predict", shares }) });
  assert.deepEqual(await forecasts(page), { hit: but(...shares), missed: [] });
  assert.deepEqual(await diamonds(page), run(EXAMPLE).files[0][0]);
  await button(page, "Subtract φ").click();
  assert.deepEqual(await aboutTheLine(page), { on: ALL, off: [] });

  // Two different polynomials of degree 5 meet at 5 points at most.
  await tick(page, 8).click();
  const left = [2, 3, 5, 13, 21];
  assert.deepEqual(await aboutTheLine(page), { on: left, off: but(...left) });
  assert.match(await caption(page), /It takes 6 to fix φ/);
});

test("a link's choice of servers that hold nothing gives way to one that works", async (t) => {
  const cursor = inProtocol("decode", { decode: "predict", answers: [15, 0, 99, 15] });
  assert.deepEqual(await forecasts(await revisit(t, { cursor })), { hit: [1], missed: [7] });
});

test("past the budget, a false polynomial wins the vote, or none has enough", async (t) => {
  const scenario = withSecondLie("wrong");
  const page = await revisit(t, { scenario, cursor: { phase: "decode" } });
  const votes = () => page.locator("b", { hasText: /ζ: \d+ votes$/ }).allInnerTexts();
  assert.deepEqual(await votes(), ["false ζ: 19 votes", "true ζ: 18 votes"]);
  const { on, off } = await aboutTheLine(page);
  assert.deepEqual([on, off.length], [but(15, ...off), 1]);
  assert.ok(![7, 10].includes(off[0]), "an honest server takes the blame");

  await show(page, { phase: "decode" }, withSecondLie("failed"));
  assert.deepEqual(await votes(), ["a false ζ: 18 votes", "true ζ: 18 votes"]);
  assert.deepEqual(await aboutTheLine(page), { on: but(7, 10, 15), off: [7, 10] });
});

test("the axis is evenly spaced in a small scenario", async (t) => {
  const page = await revisit(t);
  for (const name of ["Smallest, by hand", "Two-server PIR", "Paper example"]) {
    await show(page, { phase: "decode" }, PRESETS[name]);
    const across = (await placed(page, INK.plotted())).map(({ x }) => x).sort((a, b) => a - b);
    const gaps = across.slice(1).map((x, i) => x - across[i]);
    assert.ok(gaps.length > 1 && Math.max(...gaps) - Math.min(...gaps) < 1, `${name}: ${gaps}`);
  }
});

test("a step opens without its tables, beside the grid, the degrees and the values", async (t) => {
  const page = await revisit(t);
  for (const phase of PHASES.slice(2)) {
    await show(page, { phase });
    assert.equal(await region(page, "The working").count(), 0, phase);
    for (const name of ["β points", "Recovered values"]) {
      assert.ok(await page.getByRole("table", { name }).isVisible(), name);
    }
    assert.ok(await region(page, "Degrees").isVisible());
    assert.doesNotMatch(await explanation(page).innerText(), /weight|node|locator|basis/);
    await button(page, "Working").click();
    assert.ok(await region(page, "The working").isVisible(), phase);
  }
});

test("each block of the budget lights up its cause", async (t) => {
  const page = await revisit(t);
  // β points are over no server, but for the two that hold noise.
  for (const [block, step, lit] of [
    ["E = 6", "Files", [0, 0, 0, 0, 0, 0]],
    ["G(K+X−1) = 10", "Store", [0, 0, 0, 0, 1, 2]],
    ["T = 2", "Query", [1, 2]],
    ["2B = 2", "Decode", [7, 21]],
    ["U = 1", "Decode", [15]],
  ]) {
    await budget(page).getByRole("button").filter({ hasText: block }).click();
    await page.mouse.move(0, 0);
    assert.equal(await currentPage(page), step);
    assert.deepEqual(await serversOf(page, INK.litColumn), lit, block);
  }
  await page.keyboard.press("Escape");
  assert.deepEqual(await serversOf(page, INK.litColumn), []);
  await page.locator(INK.silenceBlock).hover();
  assert.deepEqual(await serversOf(page, INK.litColumn), [15]);
});

test("a server's number and its point are never bare numerals side by side", async (t) => {
  const page = await revisit(t, { cursor: { phase: "store" } });
  assert.equal(await server(page, 7).innerText(), "#7");
  assert.deepEqual(
    await page
      .getByRole("button")
      .filter({ hasText: /^α\d+ = / })
      .allInnerTexts(),
    ["α7 = 12"],
  );
});

test("a grid shows whole up to 12 rows, and past that says what it leaves out", async (t) => {
  const page = await revisit(t);
  const rowsInSight = (name) =>
    page.getByRole("table", { name }).evaluate((table) => {
      const { top, bottom } = table.parentElement.parentElement.getBoundingClientRect();
      const parts = [...table.rows].map((row) => {
        const box = row.getBoundingClientRect();
        return Math.max(0, Math.min(box.bottom, bottom) - Math.max(box.top, top)) / box.height;
      });
      return parts.filter((part) => part > 0.1).map((part) => part > 0.95);
    });
  for (const [n, rows, notes] of [
    [22, 7, []],
    [26, 11, []],
    [28, 12, ["Rows 1–12 of 13", "Rows 1–12 of 13"]],
  ]) {
    await show(page, { phase: "points" }, { ...EXAMPLE, n, q: 41 });
    for (const name of ["β points", "Recovered values"]) {
      assert.deepEqual(await rowsInSight(name), Array(rows).fill(true), `${name}, N = ${n}`);
    }
    assert.equal(await page.locator(INK.lane).count(), rows + 1);
    assert.deepEqual(await page.getByText(/^Rows \d+–\d+ of/).allInnerTexts(), notes);
    assert.equal(
      await page
        .getByRole("paragraph")
        .filter({ hasText: /^(?!Rows \d).{0,40} of 13/ })
        .count(),
      +(n === 28),
    );
  }
});

test("Present keeps every step under 170 pieces of text, and shows a formula on request", async (t) => {
  const page = await open(t);
  await page.keyboard.press("f");
  for (const phase of PHASES) {
    await show(page, { phase });
    const pieces = await page.evaluate((spoken) => {
      const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      let count = 0;
      while (texts.nextNode()) {
        const { data, parentElement: holder } = texts.currentNode;
        if (data.trim() && holder.checkVisibility() && !holder.closest(`${spoken}, title`)) count++;
      }
      return count;
    }, PAINTED.spokenOnly);
    assert.ok(pieces > 50 && pieces < 170, `${phase}: ${pieces}`);
  }
  await page.getByRole("table", { name: "Recovered values" }).getByRole("button").first().click();
  assert.ok(await explanation(page).locator("math").first().isVisible());
});
