// Under a browser's translator, the page says what it says without one.
import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import {
  button,
  everyLayout,
  explanation,
  idle,
  linkTo,
  open,
  saved,
  sentence,
  server,
  view,
} from "../support/page.js";
import { isThorough } from "../support/thorough.js";
import { installTranslator, MARK } from "../support/translators.js";

const OTHER = { ...EXAMPLE, n: 22, seed: "another" };

/** Opens each link and works its controls, translating after every move. It runs in a page. */
async function wander([links, moves]) {
  const texts = [];
  const pause = () => new Promise((done) => setTimeout(done));
  const settle = async (move) => {
    do {
      // What a move resizes is drawn anew a frame later.
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      await pause();
    } while (document.querySelector("progress"));
    const shown = [...document.querySelectorAll("main, dialog")].map((one) => one.textContent);
    texts.push([move, shown.join().replaceAll("\u2060", "")]);
    window.translate();
  };
  const isRepeatable = ({ textContent, ariaLabel }) =>
    !/Reseed|Play|Open|Paste|Download|Print|LaTeX|New set|New mask|Fresh|Another/i.test(
      textContent + ariaLabel,
    );
  const controls = () =>
    [
      ...document.querySelectorAll(
        "[role=tabpanel] :is(button:enabled, [role=slider], [type=checkbox])",
      ),
    ]
      .filter((one) => isRepeatable(one) && !one.closest('[aria-label="Parameters"], nav, a'))
      // A translator may have changed their order.
      .map((one) => [
        [...(one.ariaLabel ?? one.textContent)].sort().join("").replaceAll("\u2060", ""),
        one,
      ])
      .sort(([a], [b]) => (a < b ? -1 : Number(a > b)))
      .filter(([name], i, all) => name !== all[i - 1]?.[0] && name !== all[i + 1]?.[0]);
  for (const [place, link] of links) {
    dispatchEvent(
      new HashChangeEvent("hashchange", { newURL: `${location.href.split("#")[0]}#${link}` }),
    );
    await settle(place);
    for (let move = 0; move < moves; move++) {
      const all = controls();
      const [, control] = all[Math.floor(((move + 0.5) * all.length) / moves)] ?? [];
      if (control?.role === "slider")
        control.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp", bubbles: true }));
      else control?.click();
      await settle(`${place}, move ${move}`);
    }
  }
  return texts;
}

const LINKS = everyLayout().flatMap((cursor) =>
  (cursor.view === "story" ? [EXAMPLE] : [EXAMPLE, OTHER]).map((scenario) => [
    `${JSON.stringify(cursor).slice(0, 80)} with N = ${scenario.n}`,
    linkTo(cursor, scenario),
  ]),
);

async function wandered(t, translator) {
  const page = await open(t);
  await page.evaluate(installTranslator, translator);
  return { page, texts: await page.evaluate(wander, [LINKS, isThorough ? 2 : 0]) };
}

const isWrapped = (page) => page.evaluate(() => !/native code/.test(Node.prototype.insertBefore));

test("every page follows the state under a translator", async (t) => {
  const english = await wandered(t, "none");
  assert.equal(await isWrapped(english.page), false, "the page took itself for a translator");
  for (const name of isThorough ? ["chrome", "firefox", "edge", "reordering"] : ["chrome"]) {
    await t.test(name, async (t) => {
      const { page, texts } = await wandered(t, name);
      const read = name === "reordering" ? (text) => [...text].sort().join("") : String;
      for (const [i, [move, text]] of texts.entries()) {
        assert.equal(read(text), read(english.texts[i][1]), move);
      }
      assert.equal(await isWrapped(page), true);
    });
  }
});

for (const name of ["chrome", "firefox", "edge"]) {
  test(`a click under ${name}'s translator keeps the focus, and what it did not change`, async (t) => {
    const page = await open(t, { cursor: { phase: "decode" } });
    await page.evaluate(installTranslator, name);
    await page.evaluate(() => window.translate());
    const marks = async (part) => (await part.textContent()).split(MARK).length - 1;
    const header = await marks(page.getByRole("banner"));
    assert.ok(header > 6);
    assert.equal(await marks(explanation(page).locator("div").first()), 0);

    await server(page, 7).click();
    await idle(page);
    assert.match(await page.evaluate(() => document.activeElement.ariaLabel), /^Server 7, silent/);
    assert.doesNotMatch(await sentence(page).textContent(), /names server 7/);
    assert.equal(await marks(page.getByRole("banner")), header);

    await page.evaluate(() => window.translate());
    const stage = await marks(view(page));
    await page.getByRole("button", { name: /^Export/ }).click();
    assert.ok((await saved(page, "Figure as SVG")).text.includes(MARK));
    await button(page, "Close").click();
    assert.equal(await marks(view(page)), stage);
  });
}
