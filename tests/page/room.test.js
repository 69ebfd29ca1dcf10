// Every page can be read on projectors, laptops and phones.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHASES, START } from "../../www/core/cursor.ts";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { WINNERS } from "../../www/views/costs/descriptor.ts";
import { SHEETS, tieFinder } from "../support/cascade.js";
import { flaws } from "../support/looks.js";
import {
  button,
  everyLayout,
  inCosts,
  inPrivacy,
  inProtocol,
  inStory,
  open,
  show,
} from "../support/page.js";
import { unreadable } from "../support/text.js";
import { thorough } from "../support/thorough.js";

const TOUCH = { hasTouch: true, isMobile: true };
const isPhone = (size) => Math.min(...size) < 500;
const openAt = (t, size, cursor) => open(t, { size, cursor, ...(isPhone(size) && TOUCH) });
const boxOf = (page, part) => page.locator(part).first().boundingBox();

const secondLie = { round: 1, server: 10, kind: "byzantine", offset: 3 };
const ONE_CLICK_AWAY = [
  ...Object.entries(WINNERS).map(([name, rival]) => [
    inCosts({ sheet: "race", rival }),
    PRESETS[name],
  ]),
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
]) {
  const where = `${size.join("×")}${isPresented ? ", presenting," : ""}`;
  test(`at ${where} no text is overprinted or cut on any page`, options, async (t) => {
    const page = await openAt(t, size);
    if (isPresented) await page.keyboard.press("f");
    const ties = await tieFinder(page);
    const found = [];
    for (const [cursor, scenario] of [...everyLayout().map((one) => [one]), ...ONE_CLICK_AWAY]) {
      await show(page, cursor, scenario);
      // Only a phone is meant to scroll.
      const more = isPhone(size) ? [] : await flaws(page);
      const faults = [...(await unreadable(page)), ...more, ...(await ties())];
      const title = await page.title();
      found.push(...faults.map((fault) => `${title}: ${fault}`));
    }
    assert.deepEqual(found, []);
  });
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
    [".steps > div { margin-left: -3rem }", /“Theorem 2”.* is cut by steps/],
    ["h1 { translate: -3rem }", /“SPPC Lab”.* is cut by the window/],
    [".pill { width: 2rem }", /“Theorem 2”.* leaves pill/],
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
      const { height: used } = await boxOf(page, ".header");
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
  assert.equal(await page.locator(".header .actions").innerText(), "?");
  await button(page, "Panels").click();
  assert.deepEqual(await unreadable(page), []);
  await page.keyboard.press("Escape");
  assert.equal(await button(page, "Panels").getAttribute("aria-expanded"), "false");
});

for (const [size, options] of [
  [[390, 844], {}],
  [[844, 390], {}],
  [[667, 375], thorough],
  [[932, 430], thorough],
]) {
  test(`at ${size.join("×")} every plot comes first, and is tall`, options, async (t) => {
    const page = await openAt(t, size);
    const seen = new Set();
    for (const cursor of everyLayout()) {
      await show(page, cursor);
      const figure = ".plot, .curves, .distribution";
      // An exercise starts with its question, and a class with its settings.
      const isTask = ["exercises", "class"].includes(cursor.view);
      if (isTask || (await page.locator(figure).count()) === 0) continue;
      seen.add(cursor.view ?? START.view);
      const [plot, rail] = [await boxOf(page, figure), await boxOf(page, ".rail")];
      const words = await boxOf(page, ".caption > p, .scene > p");
      const where = `${await page.title()}: ${JSON.stringify({ plot, words, rail })}`;
      const least = cursor.privacy?.experiment === "census" ? 120 : 180;
      assert.ok(Math.min(plot.y + plot.height, rail.y) - plot.y >= least, where);
      assert.ok(words.y > plot.y || words.x > plot.x + plot.width, where);
      assert.ok(rail.height < 0.11 * size[1], where);
    }
    for (const view of ["story", "protocol", "privacy", "costs"]) assert.ok(seen.has(view), view);
  });
}

test("upright, the sentence is in the first screen with its plot", async (t) => {
  const page = await openAt(t, [390, 844]);
  for (const cursor of [
    inStory("liar"),
    ...PHASES.map((phase) => ({ phase })),
    ...["data", "function", "user", "liars"].map((experiment) => inPrivacy({ experiment })),
    inCosts({ sheet: "chart" }),
  ]) {
    await show(page, cursor);
    const { y, height } = await boxOf(page, ".caption > p, .scene > p");
    assert.ok(y + height <= (await boxOf(page, ".rail")).y, await page.title());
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
      const [{ y, height }, rail] = [await boxOf(page, ".caption"), await boxOf(page, ".rail")];
      assert.ok(y >= 0 && y + height <= rail.y + 1 && height < size[1] / 3, `${y}, ${height}`);
    }
  }
});

test("every style sheet means the same by a phone", () => {
  const odd = Object.entries(SHEETS).flatMap(([file, css]) =>
    (css.match(/@media.*(779|780)px.*/g) ?? [])
      .filter(
        (query) => !/779px\), \(max-height: 440px|780px\) and \(min-height: 441px/.test(query),
      )
      .filter((query) => !query.includes("min-width: 640px"))
      .map((query) => `${file}: ${query}`),
  );
  assert.deepEqual(odd, []);
});
