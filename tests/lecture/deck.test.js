// The page inside other slides, with the real reveal.js and the recipe that the docs give.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { read } from "../support/docs.js";
import { openWith, SLIDES, slideNumber } from "../support/lecture.js";
import { button, caption, linkTo, open, PAGE, saved, sentence } from "../support/page.js";
import { serve } from "../support/site.js";

const reveal = (name) => readFileSync(`node_modules/reveal.js/dist/reveal.${name}`, "utf8");
const [SECTION, COURSE] = [...read("docs/lectures.md").matchAll(/```html\n(.*?)```/gs)].map(
  ([, html]) => html,
);

const deckOf = (address) => `<!doctype html><meta charset="utf-8"><style>${reveal("css")}</style>
  <div class="reveal"><div class="slides">
    <section>Before</section>${SECTION.replace(/src="[^"]*"/, `src="${address}"`)}<section>After</section><section>Last</section>
  </div></div>
  <script>${reveal("js").replaceAll("</script", "<\\/script")}</script>
  <script>Reveal.initialize({ width: 1280, height: 720, transition: "none" })</script>`;

/** The deck at its second slide, whose frame has been clicked. The frame is on another origin. */
async function inDeck(t, ending, html = readFileSync("dist/index.html")) {
  const lab = await serve(t, () => [html]);
  const page = await open(t, { url: await serve(t, () => [deckOf(`${lab}/${ending}`)]) });
  await page.waitForFunction(() => Reveal.isReady());
  await page.keyboard.press("PageDown");
  const frame = page.frameLocator("iframe");
  await frame.getByRole("main").click({ position: { x: 2, y: 2 } });
  const isAt = (index) => page.waitForFunction((h) => Reveal.getIndices().h === h, index);
  return { page, frame, isAt };
}

for (const [on, back] of [
  ["PageDown", "PageUp"],
  ["ArrowRight", "ArrowLeft"],
]) {
  test(`${on} walks the page's steps and then the deck, and ${back} returns`, async (t) => {
    const { page, frame, isAt } = await inDeck(t, `?embed#${linkTo()}`);
    for (let step = 2; step <= 10; step++) {
      await page.keyboard.press(on);
      await sentence(frame).getByText(`Step ${step} of 10`).waitFor({ state: "attached" });
    }
    assert.equal(await page.evaluate(() => Reveal.getIndices().h), 1);
    await page.keyboard.press(on);
    await isAt(2);
    // The frame is out of sight now, and must not keep the keys.
    await page.waitForFunction(() => document.activeElement === document.body);
    await page.keyboard.press(back);
    await isAt(1);
    assert.match(await caption(frame), /^Step 10 of 10/);
  });
}

test("at its first step, the page passes PageUp on, and b pauses the deck", async (t) => {
  const { page, isAt } = await inDeck(t, "?embed#story/cast");
  for (const isPaused of [true, false]) {
    await page.keyboard.press("b");
    await page.waitForFunction((wanted) => Reveal.isPaused() === wanted, isPaused);
  }
  await page.keyboard.press("PageUp");
  await isAt(0);
});

test("Share's fixed slide passes the first key on, with the flag in the query or the hash", async (t) => {
  const sharer = await open(t, { url: `${PAGE}#${linkTo({ phase: "store" })}` });
  await button(sharer, "Share").click();
  await sharer.getByRole("checkbox", { name: /one fixed slide/ }).check();
  const code = await sharer.getByRole("textbox", { name: "Embed code" }).inputValue();
  const ending = /index\.html(.*?)"/.exec(code)[1].replaceAll("&amp;", "&");
  for (const address of [ending, "#embed=fixed&protocol/store"]) {
    const { page, frame, isAt } = await inDeck(t, address);
    await page.keyboard.press("PageDown");
    await isAt(2);
    assert.match(await frame.locator('[aria-label="Explanation"]').textContent(), /Step 3 of 10/);
  }
});

test("a saved lecture in a deck plays its slides, and then passes the key on", async (t) => {
  const { bytes } = await saved(await openWith(t, SLIDES.slice(2)), "Save for students");
  const { page, frame, isAt } = await inDeck(t, "?embed", bytes);
  await page.keyboard.press("PageDown");
  await frame.getByText("2 / 2").waitFor();
  await page.keyboard.press("PageDown");
  await isAt(2);
});

test("a students' file plays in a course site's sandbox, where an arrow too far loses nothing", async (t) => {
  const { bytes } = await saved(await openWith(t, SLIDES.slice(2)), "Save for students");
  const page = await open(t, { url: await serve(t, (url) => [url === "/" ? COURSE : bytes]) });
  const frame = page.frameLocator("iframe");
  await button(frame, "Next slide").click();
  for (const key of ["ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  assert.equal(await slideNumber(frame), 1);
  await button(frame, "End lecture").click();
  await frame
    .getByRole("img", { name: "The slide’s picture", includeHidden: true })
    .first()
    .waitFor();
});
