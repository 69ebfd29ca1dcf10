// Any number can be selected, and the working that appears is right.

import assert from "node:assert/strict";
import { test } from "node:test";
import { KINDS, PHASES } from "../../www/core/cursor.ts";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { INK, PAINTED } from "../support/ink.js";
import { button, caption, linkTo, open, revisit, show, table } from "../support/page.js";
import { checks } from "../support/pencil.js";
import { thorough } from "../support/thorough.js";

const NONSENSE = /undefined|NaN|null|\[object/;

/** Clicks every number of a step, in the page for speed, and notes what each one says. */
const clickAll = (page) =>
  page.evaluate(async (numbers) => {
    const said = [];
    for (const number of document.querySelectorAll(numbers)) {
      const isSummary = number.closest('[aria-label="Side panel"]') && !number.matches("input");
      if (!number.isConnected || isSummary || /^The lie of/.test(number.ariaLabel)) continue;
      if (number.matches("input")) number.focus();
      else if (number.ariaPressed !== "true") number.click();
      await new Promise((done) => setTimeout(done));
      const told = document.querySelector('[aria-label="Clear the selection"]')?.parentElement;
      const words = told?.querySelector("p").textContent;
      const formulas = [...(told?.querySelectorAll("annotation") ?? [])];
      said.push({
        number: number.outerHTML,
        words,
        formulas: formulas.map((tex) => tex.textContent),
      });
    }
    return said;
  }, PAINTED.number);

test("the pencil tells right working from wrong", () => {
  const sum = (value) =>
    String.raw`x = 3{\cdot}4 + 2^{5} \equiv\nobreak ${value}\ \ (\text{mod } 29)`;
  assert.deepEqual([checks(sum(15)), checks(sum(16)), checks("x = 3")], [[true], [false], []]);
});

for (const [name, scenario, at] of [
  ["the example", EXAMPLE, { row: 2, server: 18 }],
  ["the largest field", { ...EXAMPLE, q: 2 ** 31 - 1, theta: 2 }, { round: 2, server: 12 }],
  ["the smallest case", PRESETS["Smallest, by hand"], { server: 4 }],
]) {
  test(
    `in ${name}, every number explains itself with working that checks`,
    scenario === EXAMPLE ? {} : thorough,
    async (t) => {
      const page = await revisit(t);
      for (const step of [...PHASES.map((phase) => ({ phase })), { phase: "decode", gao: true }]) {
        await show(page, { ...at, ...step, protocol: { working: true } }, scenario);
        let checked = 0;
        for (const { number, words, formulas } of await clickAll(page)) {
          assert.ok(words && formulas.length > 0, number);
          assert.doesNotMatch(words + formulas, NONSENSE);
          for (const tex of formulas) {
            assert.ok(checks(tex).every(Boolean), tex);
            if (!/\\cdots/.test(tex) && /\\equiv/.test(tex)) assert.ok(checks(tex).length > 0, tex);
            checked += checks(tex).length;
          }
        }
        assert.ok(checked > 0, step.phase);
      }
    },
  );
}

test("a selected number lights up its inputs, until Escape", async (t) => {
  const page = await revisit(t);
  const lit = () =>
    page.locator(PAINTED.inputOfSelected).evaluateAll((all) => all.map((one) => one.ariaLabel));
  await page.getByRole("table", { name: "Directly computed" }).getByRole("button").nth(6).click();
  assert.deepEqual(await lit(), ["File 1, row 2, column 3", "File 2, row 2, column 3"]);
  await page.keyboard.press("Escape");
  assert.deepEqual(await lit(), []);

  await button(page, "Points").click();
  for (const [rule, count] of [
    ["P1", 6],
    ["P2", 6],
    ["P3", 21],
    ["P4", 21 + 12],
  ]) {
    await page.getByRole("button", { name: rule }).click();
    assert.equal((await lit()).length, count, rule);
  }
});

test("a click on a dot selects its number", async (t) => {
  const page = await revisit(t, { cursor: { phase: "store" } });
  await page.locator(INK.plotted("dot")).nth(11).click();
  assert.match(await caption(page), /Server 12’s share of file 1, row 1/);
});

test("Gao’s algorithm is one click deeper", async (t) => {
  const page = await revisit(t, { cursor: { phase: "decode" } });
  await button(page, "Working").click();
  await button(page, "Show Gao’s algorithm").click();
  assert.equal((await table(page, "The Euclidean algorithm")).length, 3);
  await page.getByRole("button", { name: "Line 3:" }).click();
  assert.match(await caption(page), /A step of Euclid’s algorithm/);
});

test("no link's selection, however out of place, breaks a step", thorough, async (t) => {
  const silent = [1, 2, 3, 4].map((server) => ({ server, kind: "silent" }));
  const scenarios = [
    PRESETS["Two-server PIR"],
    { ...EXAMPLE, q: 27, faults: silent },
    {
      ...EXAMPLE,
      n: 1,
      k: 1,
      x: 0,
      t: 0,
      b: 0,
      u: 0,
      q: 2,
      candidates: ["x1", "0"],
      theta: 2,
      faults: [],
    },
  ];
  const far = { round: 99, row: 99, column: 99, file: 99, server: 99, coordinate: 99, index: 99 };
  const links = scenarios.flatMap((scenario, i) =>
    PHASES.flatMap((phase, j) =>
      [null, ...KINDS].map((pick, k) =>
        linkTo({ ...((i + j + k) % 2 && far), phase, pick, gao: k % 3 === 0 }, scenario),
      ),
    ),
  );
  const page = await open(t);
  const texts = await page.evaluate(async (links) => {
    const texts = [];
    for (const link of links) {
      // Browsers slow a page that navigates this often.
      history.replaceState(null, "", `#${link}`);
      dispatchEvent(new HashChangeEvent("hashchange", { newURL: location.href }));
      await new Promise((done) => setTimeout(done));
      texts.push(document.querySelector("main").textContent);
    }
    return texts;
  }, links);
  assert.ok(new Set(texts).size > links.length / 2);
  for (const text of texts)
    assert.doesNotMatch(text, /could not be opened|undefined|NaN|null|\[object/);
});
