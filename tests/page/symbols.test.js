import assert from "node:assert/strict";
import { test } from "node:test";
import { everyPage } from "../../scripts/lib/page.ts";
import { KINDS } from "../../www/core/cursor.ts";
import { ITEMS } from "../../www/core/paper/items.ts";
import { PRESETS } from "../../www/core/scenario/presets.ts";
import { MEANINGS, SYMBOL } from "../../www/kit/typesetting/meanings.ts";
import { EXERCISES } from "../../www/views/exercises/descriptor.ts";
import { INK, PAINTED } from "../support/ink.js";
import {
  atItem,
  budget,
  button,
  explanation,
  group,
  idle,
  inCosts,
  inStory,
  open,
  otherPages,
  parameter,
  rail,
  region,
  revisit,
  sentence,
  show,
} from "../support/page.js";
import { thorough } from "../support/thorough.js";

const tip = (page) => page.getByRole("tooltip");

/** The letters that are set as mathematics, and the Greek ones that are not. */
const lettersOf = (page) =>
  page.evaluate((selector) => {
    const [marked, bare] = [[], []];
    const texts = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const { data, parentElement: holder } = texts.currentNode;
      if (holder.closest(".katex-mathml, .paper-formula, .spoken, option, title")) continue;
      if (holder.matches(selector)) marked.push(...(data.match(/\p{L}/gu) ?? []));
      else if (/\p{Script=Greek}|ℓ/u.test(data) && !holder.closest("[data-symbol]"))
        bare.push(data);
    }
    return { marked, bare };
  }, SYMBOL);

test("every symbol on every page is marked, and has a meaning", thorough, async (t) => {
  const page = await open(t);
  const cursors = [...otherPages(), ...KINDS.map((pick) => ({ phase: "decode", gao: true, pick }))];
  const more = cursors.map((cursor) => ({ cursor, scenario: PRESETS["Paper, in GF(27)"] }));
  const [seen, unmarked] = [new Set(), new Set()];
  more.push(
    ...ITEMS.map(({ id }) => atItem(id)).map(([cursor, scenario]) => ({ cursor, scenario })),
  );
  for (const { cursor, scenario } of [...everyPage().map((cursor) => ({ cursor })), ...more]) {
    await show(page, cursor, scenario);
    if (EXERCISES.includes(cursor.exercises?.kind)) await button(page, "Worked solution").click();
    const { marked, bare } = await lettersOf(page);
    for (const letter of marked) seen.add(letter);
    for (const text of bare) unmarked.add(text);
  }
  assert.deepEqual([...unmarked], []);
  assert.deepEqual([...seen].sort(), Object.keys(MEANINGS).sort());
});

test("a symbol explains itself under the pointer, in prose and in a formula", async (t) => {
  const page = await revisit(t, { cursor: { phase: "store" } });
  await explanation(page).getByText("φ", { exact: true }).first().hover();
  assert.match(await tip(page).innerText(), /storage polynomial/);
  await explanation(page).locator(PAINTED.mathLetter, { hasText: "α" }).first().hover();
  assert.match(await tip(page).innerText(), /a server’s point/);
  await page.mouse.move(0, 0);
  await tip(page).waitFor({ state: "detached" });
});

test("ψ is explained as (23) and (24) have it, and not as random everywhere", async (t) => {
  const page = await revisit(t, { cursor: { phase: "answer" } });
  await explanation(page).getByText("ψ", { exact: true }).first().hover();
  assert.match(
    await tip(page).innerText(),
    /zero at the round’s β.*first G\(K\+X−1\) \+ T α.*fixes the rest/s,
  );
});

test("the focus explains them too, to screen readers as well, until Esc", async (t) => {
  const page = await open(t, { cursor: { phase: "store" } });
  await page.keyboard.press("Tab");
  await parameter(page, "X").focus();
  assert.match(await tip(page).innerText(), /pool their shares/);
  await sentence(page).focus();
  assert.match(await tip(page).innerText(), /storage polynomial/);
  assert.equal(await page.locator(":focus").getAttribute("aria-describedby"), "meaning");
  await page.keyboard.press("Escape");
  await tip(page).waitFor({ state: "detached" });
});

const PHONE = { size: [390, 844], hasTouch: true, isMobile: true };

/** Taps with a finger's events, a little off the middle, and reads the tip once all is still. */
async function tipAfterTap(page, symbol, off = 0) {
  await symbol.evaluate((one) => one.scrollIntoView({ block: "center", inline: "center" }));
  const { x, y, width, height } = await symbol.boundingBox();
  await page.touchscreen.tap(x + width / 2, y + height / 2 + off);
  await idle(page);
  if ((await tip(page).count()) === 0) return "";
  const [box, screen] = [await tip(page).boundingBox(), page.viewportSize()];
  assert.ok(Math.min(box.x, box.y) >= 0);
  assert.ok(box.x + box.width <= screen.width && box.y + box.height <= screen.height);
  return tip(page).locator("dt").innerText();
}

test("a tap explains a symbol wherever it stands, until a tap elsewhere", async (t) => {
  const page = await open(t, PHONE);
  for (const [cursor, where, letter, off] of [
    [{ phase: "store" }, explanation(page).locator("var"), "φ"],
    [{ phase: "store" }, explanation(page).locator(PAINTED.mathLetter), "α"],
    [{ phase: "store" }, region(page, "Side panel").locator("h2 var"), "β", -14],
    [{ phase: "store" }, group(page, "Parameters").locator("var"), "X"],
    [{ phase: "store" }, budget(page).locator("var"), "E"],
    [{ phase: "decode" }, page.locator(INK.figure).locator("var"), "β"],
    [inStory("paper"), page.getByRole("figure").locator("var"), "φ"],
    [inCosts({ sheet: "chart" }), page.getByRole("button").locator("var"), "K"],
  ]) {
    await show(page, cursor);
    const symbol = where.filter({ hasText: letter }).first();
    assert.equal(await tipAfterTap(page, symbol, off), letter, String(where));
    await rail(page).tap({ position: { x: 2, y: 2 } });
    await tip(page).waitFor({ state: "detached" });
  }
});

test("a tap that takes the focus from something else still explains", async (t) => {
  const page = await open(t, { cursor: { phase: "store" }, ...PHONE });
  await button(page, "Raise N").tap();
  assert.equal(await tip(page).count(), 0);
  assert.equal(
    await tipAfterTap(page, explanation(page).getByText("φ", { exact: true }).first()),
    "φ",
  );
});

test("on every page, a tap explains a symbol in each kind of place", thorough, async (t) => {
  const page = await open(t, PHONE);
  const missed = [];
  let tapped = 0;
  for (const cursor of everyPage()) {
    for (;;) {
      await show(page, cursor);
      const next = await page.evaluateHandle(
        ([selector, letters]) => {
          window.tried ??= new Set();
          const kindOf = (one) =>
            one.role === "tabpanel"
              ? one.id
              : kindOf(one.parentElement) +
                (one.closest(".katex") ? "" : one.tagName + one.classList[0]);
          const symbol = [...document.querySelectorAll(`main :is(${selector})`)].find(
            (one) =>
              letters.includes(one.textContent) &&
              one.children.length === 0 &&
              one.getClientRects().length > 0 &&
              !one.closest(".spoken, thead") &&
              !window.tried.has(kindOf(one)),
          );
          if (symbol) window.tried.add(kindOf(symbol));
          return symbol;
        },
        [SYMBOL, Object.keys(MEANINGS)],
      );
      const symbol = next.asElement();
      if (!symbol) break;
      const [letter, around] = await symbol.evaluate((one) => [
        one.textContent,
        one.parentElement.textContent,
      ]);
      const told = await tipAfterTap(page, symbol);
      if (told !== letter) missed.push(`${await page.title()}: ${letter} in ${around}: “${told}”`);
      tapped++;
    }
  }
  assert.deepEqual(missed, []);
  assert.ok(tapped > 40, `only ${tapped}`);
});
