// Every page can be read on projectors, laptops and phones.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHASES, START } from "../../www/core/cursor.ts";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { WINNERS } from "../../www/views/costs/descriptor.ts";
import { INK } from "../support/ink.js";
import { flaws } from "../support/looks.js";
import {
  button,
  everyLayout,
  explanation,
  inCosts,
  inPrivacy,
  inProtocol,
  inStory,
  ladderLayouts,
  open,
  paperLayouts,
  rail,
  sentence,
  show,
} from "../support/page.js";
import { unreadable } from "../support/text.js";
import { thorough } from "../support/thorough.js";

const TOUCH = { hasTouch: true, isMobile: true };
const isPhone = (size) => Math.min(...size) < 500;
const openAt = (t, size, cursor) => open(t, { size, cursor, ...(isPhone(size) && TOUCH) });
const boxOf = (part) => part.first().boundingBox();
/** The sentence under a step's plot, or a scene's paragraph. */
const wordsOf = (page) => sentence(page).or(page.locator("#headline + p"));

/** On a phone, a page's plot must be the first thing that the reader sees, and large enough. */
async function assertPlotLeads(page, cursor, size) {
  const figure = page.locator(INK.figure);
  // An exercise starts with its question, and a class with its settings.
  if (["exercises", "class"].includes(cursor.view) || (await figure.count()) === 0) return false;
  const [plot, bar, words] = await Promise.all([figure, rail(page), wordsOf(page)].map(boxOf));
  const where = `${await page.title()}: ${JSON.stringify({ plot, words, bar })}`;
  const least = cursor.privacy?.experiment === "census" ? 120 : 180;
  assert.ok(Math.min(plot.y + plot.height, bar.y) - plot.y >= least, where);
  assert.ok(words.y > plot.y || words.x > plot.x + plot.width, where);
  assert.ok(bar.height < 0.11 * size[1], where);
  return true;
}

const secondLie = { round: 1, server: 10, kind: "byzantine", offset: 3 };
const ONE_CLICK_AWAY = [
  ...ladderLayouts(),
  ...paperLayouts(),
  [{ phase: "decode" }, { ...EXAMPLE, faults: [{ server: 21, kind: "byzantine", offset: 20 }] }],
  ...Object.entries(WINNERS).map(([name, rival]) => [
    inCosts({ sheet: "race", rival }),
    PRESETS[name],
  ]),
  // Every rival has a column here, and a line on what it lacks.
  [inCosts({}), { ...PRESETS["MDS-PPC"], serverPrivacy: true }],
  [inCosts({ sheet: "race" }), PRESETS["200 servers"]],
  ...["points", "decode"].map((phase) => [{ phase }, { ...EXAMPLE, n: 22 }]),
  [{ phase: "decode" }, { ...EXAMPLE, faults: [...EXAMPLE.faults, secondLie] }],
  ...["answer", "decode"].map((phase) => [
    inProtocol(phase, { asPolynomials: true }),
    PRESETS["Paper, in GF(27)"],
  ]),
];

for (const [size, isPresented, options] of [
  [[1024, 768], true, {}],
  [[1024, 768], false, thorough],
  [[1280, 720], true, thorough],
  [[1280, 720], false, {}],
  [[1366, 625], true, thorough],
  [[1366, 625], false, thorough],
  [[1920, 1080], true, thorough],
  [[1920, 1080], false, thorough],
  [[390, 844], false, {}],
  [[360, 740], false, thorough],
  [[844, 390], false, {}],
  [[667, 375], false, thorough],
  [[932, 430], false, thorough],
]) {
  const where = `${size.join("×")}${isPresented ? ", presenting," : ""}`;
  test(
    `at ${where} every page can be read${isPhone(size) ? ", and its plot comes first" : ""}`,
    options,
    async (t) => {
      const page = await openAt(t, size);
      if (isPresented) await page.keyboard.press("f");
      const [found, plotted] = [[], new Set()];
      for (const [cursor, scenario] of [...everyLayout().map((one) => [one]), ...ONE_CLICK_AWAY]) {
        await show(page, cursor, scenario);
        // Only a phone is meant to scroll.
        const more = isPhone(size) ? [] : await flaws(page);
        const faults = [...(await unreadable(page)), ...more];
        const title = await page.title();
        found.push(...faults.map((fault) => `${title}: ${fault}`));
        if (isPhone(size) && !scenario && (await assertPlotLeads(page, cursor, size)))
          plotted.add(cursor.view ?? START.view);
      }
      assert.deepEqual(found, []);
      if (isPhone(size))
        assert.ok(["story", "protocol", "privacy", "costs"].every((name) => plotted.has(name)));
    },
  );
}

test("each way of spoiling text is noticed", async (t) => {
  const page = await open(t, { cursor: inCosts({}) });
  assert.deepEqual(await unreadable(page), []);
  for (const [css, fault] of [
    ["h1 { position: absolute }", /“SPPC Lab”.* lies on “Story”/],
    ["h1 { position: absolute; clip-path: inset(50%) }", /“SPPC Lab”.* lies on “Story”/],
    [".caption > p { line-height: 0.3 !important; width: 9rem }", /lies on/],
    ["h1 { width: 3rem; overflow: hidden }", /“SPPC Lab”.* is cut/],
    ["h1 { height: 0.7rem; overflow: hidden }", /“SPPC Lab”.* is cut/],
    [".steps > div { margin-left: -3rem }", /“Comparison”.* is cut by steps/],
    ["h1 { translate: -3rem }", /“SPPC Lab”.* is cut by the window/],
    [".pill { width: 2rem }", /“Comparison”.* leaves pill/],
    [".stepper input { width: 1ch !important }", /“21” is cut by its box/],
    [".header { width: 110vw }", /scrolls sideways/],
  ]) {
    const style = await page.addStyleTag({ content: css });
    assert.match((await unreadable(page)).join("\n"), fault, css);
    await style.evaluate((tag) => tag.remove());
  }
});

test("the header holds eight tabs in one row at every size, presenting or not", async (t) => {
  const page = await open(t, { cursor: inCosts({}) });
  await page.getByRole("tablist").evaluate((list) => {
    for (const name of ["Schemes"].slice(list.children.length - 7)) {
      list.append(Object.assign(list.firstChild.cloneNode(), { textContent: name }));
    }
  });
  for (const mode of ["page", "present"]) {
    // biome-ignore format: screens, upright phones, phones on their side
    for (const [width, height] of [
      [1024, 768], [1366, 625], [1920, 1080], [820, 1180],
      [360, 740], [390, 844],
      [667, 375], [844, 390], [932, 430],
    ]) {
      await page.setViewportSize({ width, height });
      const where = `${mode}, ${width}×${height}`;
      const style = await page.addStyleTag({ content: "main { display: none !important }" });
      assert.deepEqual(await unreadable(page), [], where);
      await style.evaluate((tag) => tag.remove());
      const tops = await page.getByRole("tab").evaluateAll((all) => all.map((one) => one.offsetTop));
      assert.deepEqual([tops.length, new Set(tops).size], [8, 1], where);
      const { height: used } = await boxOf(page.getByRole("banner"));
      assert.ok(used <= (height < 500 ? 40 : 70), `${where}: ${used}`);
    }
    // Not full screen, where the window cannot be resized.
    await page.evaluate(() => {
      document.documentElement.requestFullscreen = undefined;
    });
    await page.keyboard.press("f");
  }
});

test("on a 4:3 projector, Present keeps the side panel and has a quiet header", async (t) => {
  const screen = { width: 1024, height: 768 };
  const page = await open(t, { size: [1024, 768], screen, cursor: { phase: "result" } });
  await button(page, "Present").click();
  assert.ok(await page.getByRole("table", { name: "Recovered values" }).isVisible());
  assert.equal(await page.getByRole("banner").locator("> div").last().innerText(), "?");
  await button(page, "Panels").click();
  assert.deepEqual(await unreadable(page), []);
  await page.keyboard.press("Escape");
  assert.equal(await button(page, "Panels").getAttribute("aria-expanded"), "false");
});

test("upright, the sentence is in the first screen with its plot", async (t) => {
  const page = await openAt(t, [390, 844]);
  for (const cursor of [
    inStory("liar"),
    ...PHASES.map((phase) => ({ phase })),
    ...["data", "function", "user", "liars"].map((experiment) => inPrivacy({ experiment })),
    inCosts({ sheet: "chart" }),
  ]) {
    await show(page, cursor);
    const { y, height } = await boxOf(wordsOf(page));
    assert.ok(y + height <= (await boxOf(rail(page))).y, await page.title());
  }
});

test("on a phone, a selected number's explanation is in sight wherever the page is", async (t) => {
  for (const size of [
    [390, 844],
    [844, 390],
  ]) {
    const page = await openAt(t, size, { phase: "decode", pick: "recovered" });
    for (const top of [0, 1e4]) {
      await page.evaluate((top) => scrollTo(0, top), top);
      const [{ y, height }, bar] = [await boxOf(explanation(page)), await boxOf(rail(page))];
      assert.ok(y >= 0 && y + height <= bar.y + 1 && height < size[1] / 3, `${y}, ${height}`);
    }
  }
});
