// What a reader sees happen in each scene.
import assert from "node:assert/strict";
import { test } from "node:test";
import { exampleMask, FIRST, runOf, SECOND, withRecord } from "../../www/views/story/clinic.ts";
import { MAIN_PATH, SCENES } from "../../www/views/story/scenes/index.ts";
import { plan, rebuild, recover, vector } from "../support/api.js";
import { INK, PAINTED } from "../support/ink.js";
import {
  alertText,
  button,
  caption,
  currentPage,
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
  // The screen counts modulo 101, and four times each known share is whole.
  assert.deepEqual(
    held.map((share) => (4 * share) % 101),
    known.shares.flat(2).map((share) => (4 * number(share) + 101) % 101),
  );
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

test("every scene has one figure and a way on, and the last lands on the ladder", async (t) => {
  const page = await scene(t, "cast");
  assert.equal(await button(page, "Next scene").count(), 1);
  await button(page, "How can that work?").click();
  const headlines = new Set();
  const look = async ({ id, name }) => {
    assert.equal(await currentPage(page), name);
    headlines.add(await headline(page));
    assert.equal(await page.getByRole("figure").count(), 1);
    assert.ok(
      (await view(page).getByRole("paragraph").first().innerText()).split(" ").length <= 50,
      id,
    );
    const touchable = page.getByRole("figure").locator("button, [role=slider]");
    assert.ok((await touchable.count()) > 0, id);
    assert.equal(await button(page, "Next scene").count(), Number(id !== MAIN_PATH.at(-1).id));
  };
  for (const main of MAIN_PATH.slice(1)) {
    await look(main);
    for (const deeper of SCENES.filter(({ deepens }) => deepens === main.id)) {
      await button(page, `Deeper: ${deeper.name}`).click();
      await look(deeper);
      await button(page, `← Back to ${main.name}`).click();
    }
    if (main !== MAIN_PATH.at(-1)) await button(page, "Next scene").click();
  }
  assert.equal(headlines.size, SCENES.length - 1);
  await button(page, "See it run").click();
  assert.match(await caption(page), /^Step 1 of 7: Files/);
});

test("a clicker skips the deeper scenes, and leaves one by the main path", async (t) => {
  const page = await scene(t, "clock");
  for (const [from, key, to] of [
    ["clock", "PageDown", "Payoff"],
    ["silence", "PageUp", "Liar"],
    ["weights", "PageDown", "Payoff"],
    ["weights", "PageUp", "Clock"],
    ["field", "Home", "Cast"],
  ]) {
    await show(page, inStory(from));
    await page.keyboard.press(key);
    assert.equal(await currentPage(page), to);
  }
});

test("each plain way shows somebody too much, and the scheme does not", async (t) => {
  const page = await scene(t, "ways");
  for (const [way, exposed] of [
    [
      "Give one server the records",
      /server sees ✗ the records patient 1: dose 2 for 3 days.*nothing yet/,
    ],
    [
      "Ask it openly",
      /server sees ✗ the records.*✗ the question.*researcher sees her results 6 and 12/,
    ],
    ["Download everything", /researcher sees ✗ the records/],
    ["Use the scheme", /servers sees only scrambled numbers[^✗]*her results 6 and 12/],
  ]) {
    await button(page, way).click();
    assert.match(await seen(page), exposed);
  }
});

test("on a parabola two shares fit any dose, and a third ends that", async (t) => {
  const page = await scene(t, "collusion");
  await slide(page, "Random share of server 3", "Home");
  await slide(page, "Guessed dose", "End");
  assert.match(await seen(page), /Needs 3 .*dose 10 fits/);
  await server(page, 1).click();
  assert.match(await seen(page), /dose 10 cannot be.*only dose 2 fits them all/);
});

test("the bumps' heights are Lagrange's weights, and all five make the result", async (t) => {
  const page = await scene(t, "weights");
  for (const [i, weight] of ["5", "−10", "10", "−5", "1"].entries()) {
    if (i > 0) await server(page, i + 1).click();
    assert.match(await seen(page), new RegExp(`weight ${weight} `));
  }
  assert.match(await seen(page), /5×19 − 10×20 \+ 10×17 − 5×15 \+ 1×16 = 6 .*result: 6/);
});

test("differences leave nothing of honest answers, and name each hidden liar", async (t) => {
  const page = await scene(t, "fingerprint", { isHonest: true });
  for (let round = 2; round <= 5; round++) {
    assert.match(await status(page), /\?$/);
    await button(page, "Take differences").click();
  }
  const lastRows = (await table(page, "Differences")).slice(-2);
  assert.deepEqual(
    lastRows.map((row) => row.slice(2, -1)),
    [
      ["−3", "−3", "−3"],
      [0, 0],
    ],
  );
  assert.equal(await status(page), "(0, 0): nobody lied.");

  const prints = ["−1, 0", "5, −1", "−10, 5", "10, −10", "−5, 10", "1, −5", "0, 1"];
  const named = [];
  for (let deal = 1; deal <= 7; deal++) {
    await show(page, inStory("fingerprint", { deal, taken: 5 }));
    const lies = (await table(page, "Differences"))[1]
      .slice(1)
      .map((sent, i) => sent - known.answers[i]);
    const liar = lies.findIndex(Boolean) + 1;
    const lie = String(lies[liar - 1]).replace("-", "−");
    assert.ok(
      (await status(page)).endsWith(
        `leaves (${prints[liar - 1]}). So server ${liar} lied by ${lie}.`,
      ),
    );
    named.push(liar);
  }
  assert.deepEqual(named.sort(), [1, 2, 3, 4, 5, 6, 7]);
});

test("only the last of a file's heights wastes nothing", async (t) => {
  const page = await scene(t, "rows");
  const files = () => page.getByRole("listitem").getByRole("paragraph").allInnerTexts();
  assert.deepEqual(await files(), [
    "1 row, 1 round: 2 wasted",
    "2 rows, 2 rounds: 4 wasted",
    "3 rows, 2 rounds: no waste",
  ]);
  await button(page, "Raise K").click();
  assert.deepEqual((await files()).slice(4), [
    "5 rows, 5 rounds: 5 wasted",
    "6 rows, 5 rounds: no waste",
  ]);
  assert.match(await status(page), /gcd\(5, 6\) = 1.* 6 rows.* 5 rounds/);
});

test("the spots run out past N + 2, and GF(9) is not the clock of 9", async (t) => {
  const page = await scene(t, "field");
  assert.match(await status(page), /^✓ 7 servers \+ 2 patients: 0 spots left/);
  const threes = async (name) => (await table(page, `Times table of ${name}`))[2];
  assert.deepEqual(await threes("the clock of 9"), [3, 6, 0, 3, 6, 0, 3, 6]);
  // The code 3 stands for a, and a² = 2a + 1, whose code is 7.
  assert.deepEqual(await threes("GF(9)"), [3, 6, 7, 1, 4, 5, 8, 2]);
  await button(page, "Raise N").click({ clickCount: 2 });
  assert.match(await status(page), /^✗ 9 servers.*2 servers without a spot/);
  assert.equal(await page.locator(INK.dialCross).count(), 2);
  for (const words of [/✗ 2 × 5 = 0/, /✓ 9 servers.*✓ No zeros/]) {
    await button(page, "Raise q").click();
    assert.match(await seen(page), words);
    assert.equal(await page.getByRole("table").count(), 1);
  }
});

test("downloading everything grows with the files, and leads to the race", async (t) => {
  const page = await scene(t, "payoff");
  for (const [files, download] of [
    [2, 16],
    [4, 32],
    [8, 64],
  ]) {
    await type(parameter(page, "M"), files);
    assert.match(
      await seen(page),
      new RegExp(`everything: ${download} numbers.*all ${2 * files} values.*scheme: 7 numbers`),
    );
  }
  await button(page, "Race other schemes").click();
  assert.equal(await currentPage(page), "Race");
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

test("flipping the question swings the lines, and leaves what any one server is told", async (t) => {
  const page = await scene(t, "question");
  const look = () =>
    page.evaluate(
      ([curves, dots]) => [
        [...document.querySelectorAll(curves)].map((path) => path.getAttribute("d")),
        [...document.querySelectorAll(dots)].map((dot) => dot.style.transform),
      ],
      [INK.mainCurve, INK.mark("dot")],
    );
  for (const [chosen, question, words] of [
    [4, "sum", /server 4 is told 1\.5 either way/],
    [6, "product", /server 6 is told 1\.75 either way/],
  ]) {
    await server(page, chosen).click();
    const [lines, told] = await look();
    await button(page, `Ask for the ${question}`).click();
    const after = await look();
    assert.notDeepEqual(after[0], lines);
    assert.deepEqual([after[1], told.length], [told, 2]);
    assert.match(await seen(page), words);
  }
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
  assert.doesNotMatch(await seen(page), /the sum/);
  await button(page, "Switch the noise off").click();
  await button(page, "sum 6").click();
  assert.match(
    await seen(page),
    /−1 × sum \+ 1\.5 × 6 = 4 What is the sum\?.*no: −1 × 6 \+ 1\.5 × 6 = 3/,
  );
  assert.doesNotMatch(await seen(page), /clinic with/);
  await button(page, "sum 5").click();
  assert.match(await seen(page), /is 5.*is 7/);
  await show(page, inStory("mask"));
  assert.match(await seen(page), /13 \+ 2 = 15/);
  await slide(page, "Mask at server 4", "ArrowUp");
  assert.match(await seen(page), /13 \+ 2\.5 = 15\.5/);
  const places = (part) =>
    page.locator(part).evaluateAll((all) => all.map((one) => one.style.transform));
  const [grips, results] = [await places("[role=slider]"), await places(INK.mark("diamond"))];
  await button(page, "New mask").click();
  assert.ok((await places("[role=slider]")).every((place, i) => place !== grips[i]));
  assert.deepEqual([await places(INK.mark("diamond")), results.length], [results, 4]);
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
  await type(parameter(page, "N"), 60);
  assert.deepEqual(await blocks(), [60, 15, 2, 4, 1, 38]);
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
