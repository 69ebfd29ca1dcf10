// Each slide of the built-in lectures runs, fits a projector, and shows what its notes put in bold.
import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import { formulasIn } from "../../www/kit/typesetting/marked.ts";
import { BUILT_IN } from "../../www/lecture/built-in/index.ts";
import { openWith, row } from "../support/lecture.js";
import { flaws } from "../support/looks.js";
import { button, idle, readLink, status } from "../support/page.js";

const LENGTHS = [50, 15, 60];

for (const [i, { title, slides }] of BUILT_IN.entries()) {
  test(`“${title}” fills its minutes in order, and uses the ladder and the paper's notation`, () => {
    const minutes = [
      ...slides.map(({ notes }) => Number(/Minute (\d+)/.exec(notes)[1])),
      LENGTHS[i],
    ];
    assert.equal(minutes[0], 0);
    for (const [j, minute] of minutes.slice(1).entries()) {
      assert.ok(minute > minutes[j] && minute - minutes[j] <= 7, `minute ${minute}`);
    }
    const cursors = slides.flatMap(({ link }) => (link ? readLink(link).cursor : []));
    assert.ok(cursors.some(({ ladder }) => ladder.rung > 0));
    assert.ok(cursors.some(({ paper }) => paper.notation));
    for (const text of slides.flatMap((one) => [one.title, one.text, one.question, one.notes])) {
      const formulas = formulasIn(text);
      for (const { tex } of formulas) katex.renderToString(tex);
      assert.doesNotMatch(
        formulas.reduce((rest, { raw }) => rest.replace(raw, ""), text),
        /\$/,
      );
    }
  });

  test(`“${title}” shows what its notes name`, async (t) => {
    const page = await openWith(t, undefined, { size: [1024, 768] });
    await button(page, title).click();
    await button(page, "Play lecture").click();
    for (const slide of slides) {
      if (slide.question) await page.keyboard.press("PageDown");
      await idle(page);
      const text = (await page.getByRole("main").innerText()).replace(/\s+/g, " ");
      const bold = [...slide.notes.matchAll(/\*\*(.*?)\*\*/g)].map(([, words]) => words);
      assert.equal(bold.length > 0, Boolean(slide.link), slide.title);
      for (const words of bold) assert.ok(text.includes(words), `${slide.title}: ${words}`);
      assert.deepEqual(await flaws(page), [], slide.title);
      await page.keyboard.press("PageDown");
    }
  });
}

test("the 50-minute lecture's notes lead to her own class on both of its slides", async (t) => {
  const page = await openWith(t, undefined, { init: "window.print = () => {}" });
  const [{ title, slides }] = BUILT_IN;
  const number = slides.findIndex((slide) => slide.title === "You are the servers") + 1;
  const students = page.getByRole("spinbutton", { name: /students/i });
  await button(page, title).click();
  await row(page, number).click();
  await students.fill("20");
  await students.press("Enter");
  await button(page, "Print cards").click();
  await button(page, "← Back").click();
  await button(page, "Update from the screen").click();
  await row(page, number + 1).click();
  await button(page, "Back to the printed cards").click();
  await button(page, "Update from the screen").click();
  await row(page, number).click();
  await page.keyboard.press("Shift+F5");
  assert.match(await status(page), /of 20/);
  await page.keyboard.press("PageDown");
  await button(page, "Pool card #20").waitFor();
});
