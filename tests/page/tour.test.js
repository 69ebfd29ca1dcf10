import assert from "node:assert/strict";
import { test } from "node:test";
import { PRESETS } from "../../www/core/scenario/presets.ts";
import { STOPS, TOUR } from "../../www/views/protocol/tour/stops.ts";
import { run } from "../support/api.js";
import { flaws } from "../support/looks.js";
import {
  button,
  caption,
  formulas,
  open,
  parameter,
  revisit,
  server,
  show,
  tab,
  type,
} from "../support/page.js";
import { checks } from "../support/pencil.js";

const guide = (page) => page.getByRole("region", { name: "Tour" });
const task = (page) => page.locator(".task").innerText();
const predict = (page, number) => type(page.getByLabel("Your prediction"), number);
const atStop = (tour) => ({ cursor: { tour, ...TOUR[tour].place }, scenario: TOUR[tour].scenario });

async function numbersIn(page, pattern) {
  const [, ...found] = pattern.exec(await guide(page).innerText());
  return found.map(Number);
}

/** What a reader does at each stop, knowing only what the tour has said; and how it replies. */
const READER = {
  async problem(page) {
    const [a, b, q] = await numbersIn(page, /begin with (\d+) and (\d+).*mod (\d+)\?/);
    await predict(page, (a * b) % q);
    return /^✓ Yes/;
  },
  async sharing(page) {
    const [secret, noise] = await numbersIn(page, /secret were (\d+), with the noise still (\d+)/);
    // The secret is at 0, the noise at 1 and server 2 at 2. Any congruent number will do.
    await predict(page, 2 * noise - secret + 22);
    return /^✓ Yes/;
  },
  async packing(page) {
    await predict(page, 3);
    return /^You said 3, but it takes 4 shares\./;
  },
  async computing(page) {
    await predict(page, 4);
    return /^✓ Yes: the product has degree 4\./;
  },
  async hiding(page) {
    await predict(page, (await numbersIn(page, /server 1 is told (\d+)/))[0]);
    return /^✓ Yes/;
  },
  async rows(page) {
    await type(page.getByLabel("β row 2, column 1", { exact: true }), 0);
    assert.match(await caption(page), /Each row keeps/);
    return /^The scheme refuses/;
  },
  async mask(page) {
    await button(page, "The answers").click();
    return /^✓ Yes: the mask moves the answers\./;
  },
  async silence(page) {
    for (const number of [1, 2, 2, 3, 5]) {
      await server(page, number).click();
      assert.doesNotMatch(
        (await page.locator(".stage").innerText()) + (await caption(page)),
        /Byzantine|\blie|\blying/,
      );
    }
    return /^With 3 silent, 4 answers cannot fix ζ/;
  },
  async liars(page) {
    await server(page, 6).click();
    return /^The results survive\./;
  },
  async example(page) {
    await predict(page, 40);
    return /^✓ Yes: you download 40 answers\..* 3\/10/;
  },
};

for (const size of [
  [1280, 720],
  [390, 844],
]) {
  test(`at ${size.join("×")} a reader takes the whole tour, and ends at the exercises`, async (t) => {
    const page = await open(t, { size });
    await button(page, "Tour").click();
    for (const [i, name] of STOPS.entries()) {
      assert.match(await guide(page).innerText(), new RegExp(`^Tour · ${i + 1} of 10`));
      assert.match(await task(page), /^(Predict|Try it)\./, name);
      for (const tex of await formulas(page)) assert.ok(checks(tex).every(Boolean), tex);
      const reply = await READER[name](page);
      assert.match(await task(page), reply, name);
      assert.doesNotMatch(await page.locator("main").innerText(), /undefined|NaN|null/);
      if (size[0] > 390) assert.deepEqual(await flaws(page), [], name);
      assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= size[0]);
      await button(page, i < 9 ? "Next →" : "Exercises →").click();
    }
    assert.equal(await tab(page, "Exercises").getAttribute("aria-selected"), "true");
  });
}

test("Show me does each task, and Reset stop takes it back", async (t) => {
  const page = await revisit(t, atStop("problem"));
  for (const name of STOPS) {
    const asked = await task(page);
    await button(page, "Show me").click();
    assert.ok(await page.locator(".task.done").isVisible(), name);
    await button(page, "Reset stop").click();
    assert.equal(await task(page), asked);
    await page.keyboard.press("PageDown");
  }
});

test("an earlier prediction is not held against a fresh start", async (t) => {
  const page = await revisit(t, atStop("packing"));
  await predict(page, "many");
  assert.match(await task(page), /Type a whole number/);
  await predict(page, 9);
  await button(page, "Reset stop").click();
  await button(page, "Show me").click();
  assert.match(await task(page), /^It takes 4 shares\./);
});

test("the stops' runs have the full degrees that their words speak of", () => {
  for (const name of ["hiding", "mask", "silence", "liars", "example"]) {
    const { n, b, u } = TOUR[name].scenario;
    const [{ decoded }] = run(TOUR[name].scenario).rounds;
    assert.equal(decoded.coefficients.findLastIndex(Boolean), n - 2 * b - u - 1, name);
  }
});

test("a first visit offers the tour, covers nothing, and asks once", async (t) => {
  const page = await open(t);
  assert.ok(await page.getByText("New here?").isVisible());
  assert.deepEqual(await flaws(page), []);
  await server(page, 3).click();
  await button(page, "No thanks").click();
  await page.goto(page.url().split("#")[0]);
  await button(page, "Tour").waitFor();
  assert.ok(await page.getByText("New here?").isHidden());

  const linked = await open(t, { cursor: { phase: "store" } });
  assert.ok(await linked.getByText("New here?").isHidden());
});

test("leaving brings back the reader's own run, even after a reload", async (t) => {
  const page = await open(t, { cursor: { phase: "query" }, scenario: PRESETS["K > E"] });
  const [before, url] = [await caption(page), page.url()];
  await button(page, "Tour").click();
  await page.waitForURL((now) => now.href !== url);
  await page.reload();
  await button(page, "Leave the tour").click();
  assert.deepEqual([await caption(page), await parameter(page, "N").inputValue()], [before, "23"]);
});

test("a stop says nothing about a run that is not its own", async (t) => {
  const page = await revisit(t);
  for (const tour of STOPS.slice(0, -1)) {
    await show(page, atStop(tour).cursor, PRESETS["Two-server PIR"]);
    assert.match(await guide(page).innerText(), /The stage now holds another run/);
  }
  await show(page);
  await button(page, "Tour").click();
  await button(page, "Undo").click();
  assert.match(await guide(page).innerText(), /The stage now holds another run/);
});
