// Each point of the 50-minute plan opens, and shows what the plan puts in bold.
import assert from "node:assert/strict";
import { test } from "node:test";
import { rowsUnder } from "../support/docs.js";
import { idle, PAGE, revisit } from "../support/page.js";

const GUIDE = "docs/teaching.md";
const points = rowsUnder(GUIDE, "A 50-minute plan");

async function opened(t, where) {
  const page = await revisit(t);
  await page.goto(PAGE + where.replaceAll("`", ""));
  await idle(page);
  return page;
}

test("the plan runs in order, within its 50 minutes", () => {
  const minutes = [...points.map(([minute]) => Number(minute)), 50];
  assert.equal(minutes[0], 0);
  assert.ok(minutes.slice(1).every((minute, i) => minute > minutes[i]));
});

for (const [minute, point, where, advice] of points) {
  test(`minute ${minute}: ${point}`, async (t) => {
    const text = await (await opened(t, where)).locator("body").innerText();
    assert.doesNotMatch(text, /could not be opened|another run/);
    const bold = [...advice.matchAll(/\*\*(.*?)\*\*/g)].map(([, words]) => words);
    assert.ok(bold.length > 0, "The point names nothing on the page.");
    for (const words of bold) assert.ok(text.includes(words), words);
  });
}
