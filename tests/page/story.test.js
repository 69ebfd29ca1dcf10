// What a reader sees happen in each scene.
import assert from "node:assert/strict";
import { test } from "node:test";
import { exampleMask, FIRST, runOf, SECOND, withRecord } from "../../www/views/story/clinic.ts";
import { SCENES } from "../../www/views/story/scenes/index.ts";
import { plan, rebuild, recover, vector } from "../support/api.js";
import { INK, PAINTED } from "../support/ink.js";
import {
  alertText,
  button,
  explanation,
  inStory,
  open,
  PAGE,
  parameter,
  revisit,
  server,
  show,
  status,
  table,
  type,
  view,
} from "../support/page.js";

const known = vector("story");
const scene = (t, name, handles) => revisit(t, { cursor: inStory(name, handles) });
const slider = (page, name) => page.getByRole("slider", { name });
const seen = async (page) => (await page.locator("figure").innerText()).replace(/\s+/g, " ");
const headline = (page) => page.getByRole("heading", { level: 2 }).innerText();
const values = async (page) => (await table(page, "Recovered values")).map((row) => row.at(-1));
const number = (text) =>
  text
    .replace("−", "-")
    .split("/")
    .reduce((over, under) => over / under) * 1;

async function slide(page, name, ...keys) {
  await slider(page, name).focus();
  for (const key of keys) await page.keyboard.press(key);
}

test("the first screen names the paper, and runs the known example", async (t) => {
  const page = await open(t, { url: PAGE });
  assert.match(await page.locator("main").innerText(), /Symmetric Private Polynomial Computation/);
  const held = await page.locator(PAINTED.heldShare).allTextContents();
  assert.deepEqual(held.map(number), known.shares.flat(2).map(number));
  assert.deepEqual(await page.locator(PAINTED.sentAnswer).allTextContents(), known.answers);
  assert.deepEqual(await values(page), known.result.map(Number));

  await type(page.getByRole("spinbutton", { name: "Dose of patient 1" }), 5);
  assert.deepEqual(await values(page), [15, 12]);
  await button(page, "Server 4, honest").click();
  assert.deepEqual(await values(page), [15, 12]);
  assert.match(await status(page), /^2 of 2 recovered\. Server 4 lied/);
  await button(page, "dose + days").click();
  assert.deepEqual(await values(page), [8, 7]);
  await server(page, 2).click();
  assert.deepEqual(await values(page), ["?", "?"]);
  assert.match(await status(page), /^0 of 2 recovered\. Servers 2 and 4 lied: too many/);

  await button(page, "The paper’s example, N = 21").click();
  assert.equal(await parameter(page, "N").inputValue(), "21");
});

test("the first screen says what silence does, and when a wrong result goes unnoticed", async (t) => {
  const page = await scene(t, "cast");
  for (const [handles, words] of [
    [{ silent: [6, 2] }, /^2 of 2 .*covered for servers 2 and 6/],
    [{ silent: [1, 2, 3] }, /^0 of 2 .*takes five answers, and four came/],
    [{ silent: [1, 2], liars: [5] }, /^0 of 2 .*wrong, and the researcher cannot tell/],
  ]) {
    await show(page, inStory("cast", handles));
    assert.match(await status(page), words);
  }
});

test("a record that does not fit is refused, and changes nothing", async (t) => {
  const page = await scene(t, "cast");
  for (const text of ["100", "-1", "2.5"]) {
    await type(page.getByRole("spinbutton", { name: "Days of patient 2" }), text);
    assert.match(await alertText(page), /whole number from 0 to 99/);
    assert.deepEqual(await values(page), [6, 12]);
  }
});

test("modulo a prime, the first screen's numbers pass through the public calls", () => {
  const q = 1_000_003n;
  const power = (base, exponent) =>
    exponent ? (power((base * base) % q, exponent / 2n) * (exponent % 2n ? base : 1n)) % q : 1n;
  const code = ({ value }) => Number((((BigInt(value * 1024) % q) + q) * power(1024n, q - 2n)) % q);
  const scenario = {
    ...known.scenario,
    q: Number(q),
    points: { alpha: known.alpha, beta: known.beta },
  };
  const patients = [
    withRecord(FIRST, { dose: 17, days: 5 }),
    withRecord(SECOND, { dose: 0, days: 99 }),
  ];
  const run = runOf({ patients, mask: exampleMask() });
  const sent = run.answers.dots.with(2, { value: 1 });
  const shares = known.alpha.map((_, i) =>
    run.storage.map((row) => row.map(({ dots }) => code(dots[i]))),
  );
  assert.deepEqual(rebuild(scenario, shares).flat(2), [17, 0, 5, 99]);
  const answers = sent.map((value, i) => ({ server: i + 1, round: 1, value: code(value) }));
  assert.deepEqual(recover(plan(scenario), answers), { result: [[85], [0]], liars: [[3]] });
});

test("every scene has one figure and a way on, and the last lands on the stage", async (t) => {
  const page = await scene(t, "cast");
  assert.equal(await button(page, "Next scene").count(), 1);
  await button(page, "How can that work?").click();
  const headlines = new Set();
  for (const { id: name } of SCENES.slice(1)) {
    headlines.add(await headline(page));
    assert.equal(await page.getByRole("figure").count(), 1);
    assert.ok(
      (await view(page).getByRole("paragraph").first().innerText()).split(" ").length <= 50,
      name,
    );
    assert.equal((await page.getByRole("slider").count()) > 0, name !== "budget", name);
    if (name !== SCENES.at(-1).id) await button(page, "Next scene").click();
  }
  assert.deepEqual(
    [headlines.size, await button(page, "Next scene").count()],
    [SCENES.length - 1, 0],
  );
  await button(page, "See it run").click();
  assert.match(await explanation(page).innerText(), /names server 7 as lying/);
});

test("one share fits any guess, and a second shows a wrong guess missing", async (t) => {
  const page = await scene(t, "guess");
  await slide(page, "Guessed dose", "End");
  assert.match(await seen(page), /dose 10 fits/);
  await server(page, 6).click();
  assert.match(await seen(page), /dose 10 cannot be.*only dose 2 fits both/);
  await slide(page, "Guessed dose", "Home", ...Array(8).fill("ArrowUp"));
  assert.doesNotMatch(await seen(page), /cannot|misses/);
});

test("a product takes three answers, and a hidden question four", async (t) => {
  const page = await scene(t, "multiply");
  assert.match(await seen(page), /Needs 3 .*4 × 2\.5 = 10.*three answers hit 2 × 3 = 6/);
  await server(page, 2).click();
  assert.doesNotMatch(await seen(page), /hit/);
  await show(page, inStory("answer"));
  await button(page, "Ask for the sum").click();
  assert.match(await seen(page), /Needs 4 .*four answers hit 2 \+ 3 = 5.*= 10/);
});

test("flipping the question swings the lines, and leaves the server's weights", async (t) => {
  const page = await scene(t, "question");
  const look = () =>
    page.evaluate(
      ([curves, dots]) => [
        [...document.querySelectorAll(curves)].map((path) => path.getAttribute("d")),
        [...document.querySelectorAll(dots)].map((dot) => dot.style.transform),
      ],
      [INK.mainCurve, INK.mark("dot")],
    );
  const [lines, told] = await look();
  await button(page, "Ask for the sum").click();
  const after = await look();
  assert.notDeepEqual(after[0], lines);
  assert.deepEqual([after[1], told.length], [told, 2]);
});

test("two results ride one curve anywhere but at one point", async (t) => {
  const page = await scene(t, "switch");
  await slide(page, "Point of patient 2", "Home");
  assert.match(await seen(page), /No curve can be both 6 and 12/);
  await slide(page, "Point of patient 2", "ArrowRight");
  assert.match(await headline(page), /one curve carries two results/);
});

test("the leak is the sum, and a new mask moves every handle but no result", async (t) => {
  const page = await scene(t, "leak");
  assert.match(await seen(page), /is 5.*is 7/);
  await show(page, inStory("mask"));
  const places = (part) =>
    page.locator(part).evaluateAll((all) => all.map((one) => one.style.transform));
  const [grips, results] = [await places("[role=slider]"), await places(INK.mark("diamond"))];
  await button(page, "New mask").click();
  assert.ok((await places("[role=slider]")).every((place, i) => place !== grips[i]));
  assert.deepEqual([await places(INK.mark("diamond")), results.length], [results, 2]);
});

test("whichever five are picked the truth wins, until a server is silent too", async (t) => {
  const page = await scene(t, "liar");
  for (const picked of [3, 5, 1, 7]) {
    await server(page, picked).click();
    assert.equal(await page.getByRole("button", { name: /^Server/, pressed: true }).count(), 5);
    assert.match(await seen(page), /fits 6 of 7/);
  }
  await show(page, inStory("silence"));
  assert.match(
    await seen(page),
    /fits 5 of 6 .*fits 5 of 5: the results are safe.*fits 5 of 6 too: a tie/,
  );
  await button(page, "Server 3, silent").click();
  assert.doesNotMatch(await seen(page), /a tie/);
});

test("the budget's blocks follow equation (11)", async (t) => {
  const page = await scene(t, "budget", { n: 21, k: 4, x: 2, t: 2, u: 1 });
  const blocks = () =>
    page
      .locator(INK.budgetRow)
      .evaluateAll(
        (rows, block) => rows.map((row) => row.querySelectorAll(block).length),
        INK.budgetBlock,
      );
  assert.deepEqual(await blocks(), [21, 10, 2, 2, 1, 6]);
  await button(page, "Raise G").click();
  await button(page, "Raise B").click();
  assert.deepEqual(await blocks(), [21, 15, 2, 4, 1, 0]);
  assert.match(await seen(page), /add 2 servers/);
});

test("each round fills one column, and the clock keeps the results", async (t) => {
  const page = await scene(t, "rounds", { round: 1 });
  const cells = async () =>
    (await table(page, "Recovered values")).slice(1).flatMap((row) => row.slice(1));
  assert.deepEqual(await cells(), [6, "?", "?", 12, "?", "?"]);
  await slide(page, "Round", "End");
  assert.deepEqual(await cells(), [2 * 3, 4 * 2, 5 * 3, 3 * 4, 2 * 5, 3 * 3]);
  await show(page, inStory("clock", { lift: 0, tilt: 2 }));
  const text = await seen(page);
  assert.match(text, /still 6 still 12/);
  assert.ok(text.includes("5×19 − 10×20 + 10×17 − 5×15 + 1×16 = 6"));
  assert.ok(text.includes("5×6 − 10×7 + 10×4 − 5×2 + 1×3 = −7 = 6 − 1×13"));
  for (const answer of known.answers)
    assert.ok(text.includes(`${answer} → ${answer % 13}`), answer);
});

test("a drag moves the handle and not the axis, and undoes in one step", async (t) => {
  const page = await open(t, { cursor: inStory("liar") });
  const [lie, axis] = [
    slider(page, "Answer of server 4"),
    () => page.locator(INK.storyAxis).first().innerHTML(),
  ];
  const [{ x, y, width, height }, before] = [await lie.boundingBox(), await axis()];
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x, 719, { steps: 8 });
  await page.mouse.up();
  assert.deepEqual([await lie.getAttribute("aria-valuenow"), await axis()], ["3", before]);

  // The arrow keys still turn the page, and Undo comes back to the edit.
  await page.keyboard.press("ArrowRight");
  assert.match(await headline(page), /^Silence/);
  await button(page, "Undo").click();
  assert.equal(await lie.getAttribute("aria-valuenow"), "21");
  assert.ok(await button(page, "Undo").isDisabled());
  await button(page, "Redo").click();
  assert.equal(await lie.getAttribute("aria-valuenow"), "3");
});

test("a thumb drags a handle without scrolling the page", async (t) => {
  const page = await open(t, {
    cursor: inStory("line"),
    size: [390, 640],
    hasTouch: true,
    isMobile: true,
  });
  const { x, y } = await slider(page, "Dose").boundingBox();
  const touch = await page.context().newCDPSession(page);
  for (const [kind, rise] of [
    ["touchStart", 0],
    ["touchMove", 60],
    ["touchMove", 200],
    ["touchEnd"],
  ]) {
    const touchPoints = rise === undefined ? [] : [{ x: x + 20, y: y + 20 - rise }];
    await touch.send("Input.dispatchTouchEvent", { type: kind, touchPoints });
  }
  assert.equal(await slider(page, "Dose").getAttribute("aria-valuenow"), "7");
  assert.equal(await page.evaluate(() => scrollY), 0);
});

test("a clicker turns the scenes from a handle, and things glide unless motion is reduced", async (t) => {
  for (const [reducedMotion, glides] of [
    ["no-preference", true],
    ["reduce", false],
  ]) {
    const page = await open(t, { cursor: inStory("line"), reducedMotion });
    await page.evaluate(() =>
      addEventListener("transitionrun", ({ propertyName }) => {
        window.curveGlided ||= propertyName === "d";
      }),
    );
    await slide(page, "Dose", "PageDown");
    assert.equal(await headline(page), "One share fits every dose");
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    assert.equal(await page.evaluate(() => Boolean(window.curveGlided)), glides);
  }
});
