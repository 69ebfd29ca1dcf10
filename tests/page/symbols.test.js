import assert from "node:assert/strict";
import { test } from "node:test";
import { everyPage } from "../../scripts/lib/page.ts";
import { KINDS } from "../../www/core/cursor.ts";
import { PRESETS } from "../../www/core/scenario/presets.ts";
import { MEANINGS, SYMBOL } from "../../www/kit/typesetting/meanings.ts";
import { button, open, otherPages, parameter, revisit, show } from "../support/page.js";
import { thorough } from "../support/thorough.js";

const tip = (page) => page.getByRole("tooltip");

/** The letters that are set as mathematics, and the Greek ones that are not. */
const lettersOf = (page) =>
  page.evaluate((selector) => {
    const [marked, bare] = [[], []];
    const texts = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const { data, parentElement: holder } = texts.currentNode;
      if (holder.closest(".katex-mathml, .spoken, option, title")) continue;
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
  for (const { cursor, scenario } of [...everyPage().map((cursor) => ({ cursor })), ...more]) {
    await show(page, cursor, scenario);
    if (cursor.view === "exercises") await button(page, "Worked solution").click();
    const { marked, bare } = await lettersOf(page);
    for (const letter of marked) seen.add(letter);
    for (const text of bare) unmarked.add(text);
  }
  assert.deepEqual([...unmarked], []);
  assert.deepEqual([...seen].sort(), Object.keys(MEANINGS).sort());
});

test("a symbol explains itself under the pointer, in prose and in a formula", async (t) => {
  const page = await revisit(t, { cursor: { phase: "store" } });
  await page.locator(".caption var", { hasText: "φ" }).first().hover();
  assert.match(await tip(page).innerText(), /storage polynomial/);
  await page.locator(".formula .mathnormal", { hasText: "α" }).first().hover();
  assert.match(await tip(page).innerText(), /a server’s point/);
  await page.mouse.move(0, 0);
  await tip(page).waitFor({ state: "detached" });
});

test("the focus explains them too, to screen readers as well, until Esc", async (t) => {
  const page = await open(t, { cursor: { phase: "store" } });
  await page.keyboard.press("Tab");
  await parameter(page, "X").focus();
  assert.match(await tip(page).innerText(), /pool their shares/);
  await page.locator(".caption > p").focus();
  assert.match(await tip(page).innerText(), /storage polynomial/);
  assert.equal(await page.locator(":focus").getAttribute("aria-describedby"), "meaning");
  await page.keyboard.press("Escape");
  await tip(page).waitFor({ state: "detached" });
});

test("on a phone a tap explains one, inside the window", async (t) => {
  const options = { size: [390, 844], hasTouch: true, isMobile: true };
  const page = await open(t, { cursor: { phase: "store" }, ...options });
  await page.locator(".caption var", { hasText: "φ" }).first().tap();
  const { x, y, width, height } = await tip(page).boundingBox();
  assert.ok(x >= 0 && y >= 0 && x + width <= 390 && y + height <= 844);
});
