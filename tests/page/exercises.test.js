import assert from "node:assert/strict";
import { test } from "node:test";
import { memoized } from "../../www/core/helpers/memoized.ts";
import { EXERCISES } from "../../www/views/exercises/descriptor.ts";
import { kindWithId } from "../../www/views/exercises/kinds/index.ts";
import { taskOf } from "../../www/views/exercises/set.ts";
import { sceneWithId } from "../../www/views/story/scenes/index.ts";
import { INK } from "../support/ink.js";
import { clashes, flaws, hasNewColours, violations } from "../support/looks.js";
import {
  button,
  caption,
  currentPage,
  idle,
  inExercises,
  open,
  readLink,
  region,
  show,
  tab,
  type,
} from "../support/page.js";
import { printed } from "../support/pdf.js";
import { everyAnswer } from "../support/student.js";
import { thorough } from "../support/thorough.js";

const exercise = (page) => page.getByRole("region", { name: "Exercise", exact: true });
const question = (page) => page.getByRole("region", { name: "Question" }).innerText();
const blamed = (page) =>
  exercise(page)
    .getByRole("textbox")
    .evaluateAll((all) => all.map((box) => box.ariaInvalid === "true"));
const setName = (page) => page.getByLabel(/^Set name/);

async function answer(page, typed) {
  const boxes = await exercise(page).getByRole("textbox").all();
  for (const [i, box] of boxes.entries()) await box.fill(String(typed[i]));
  await button(page, "Check").click();
  return exercise(page).getByRole("status").innerText();
}

/** `answer`, without the test driver's waits for each box. The sweeps of layouts make thousands. */
const answerAtOnce = (page, typed) =>
  exercise(page).evaluate(async (section, typed) => {
    for (const [i, box] of [...section.querySelectorAll("input")].entries()) {
      box.value = typed[i];
      box.dispatchEvent(new Event("input"));
      await new Promise((done) => setTimeout(done));
    }
    [...section.querySelectorAll("button")].find((one) => one.textContent === "Check").click();
  }, typed);

test("a student works through a set, and a reload keeps the marks", async (t) => {
  const page = await open(t);
  await tab(page, "Exercises").click();
  for (const kind of EXERCISES) {
    const tried = everyAnswer(kind, taskOf("week 1", kind));
    // There is no P5, and so nothing to draw for it.
    const last = (wanted) =>
      tried.findLast(
        ([[first], isRight]) => isRight === wanted && (kind !== "property" || first < 5),
      )[0];
    const figure = page.getByRole("figure");
    const picture = () => figure.locator("> :not(figcaption)").innerHTML();
    assert.match(await figure.innerText(), /^What you know/);
    const givens = await picture();
    assert.match(await answer(page, last(false)), /^✗ \p{L}/u, kind);
    assert.match(await figure.innerText(), /^✗ What your answer would mean/);
    assert.ok((await blamed(page)).includes(true), kind);
    const mistaken = await picture();
    assert.equal(await answer(page, last(true)), "✓ Right.", kind);
    assert.match(await figure.innerText(), /^✓ Why it is right/);
    assert.ok(!(await blamed(page)).includes(true), kind);
    assert.equal(new Set([givens, mistaken, await picture()]).size, 3, kind);
    await button(page, "Next step").click({ force: true });
  }
  await page.waitForURL(({ hash }) => readLink(hash.slice(1)).cursor.exercises.kind === "unmasked");
  await page.reload();
  await page.getByText("12 of 12 right").waitFor();
});

test("what is not a number is named, and kept", async (t) => {
  const page = await open(t, { cursor: inExercises("liar") });
  assert.match(await answer(page, ["<b>two", 3]), /“<b>two” is not a whole number/);
  assert.equal(await page.getByLabel("Server:").inputValue(), "<b>two");
  assert.deepEqual(await blamed(page), [true, false]);
  assert.match(await answer(page, [2, " "]), /A box is still empty/);
  assert.deepEqual(await blamed(page), [false, true]);
});

test("a wrong count shows which way it is off, and never by how much", async (t) => {
  const page = await open(t);
  const count = (look) => page.locator(`figure i.${look}`).count();
  for (const kind of ["shape", "servers", "field"]) {
    await show(page, inExercises(kind));
    const { answer: right, steps } = taskOf("week 1", kind).exercise;
    // A field's size is also judged by its factors, so the sizes tried are alike in that.
    const [under, over] =
      kind === "field"
        ? [
            [steps[0] - 1, steps[0] - 3],
            [61, 67],
          ]
        : [
            [-1, -2],
            [1, 3],
          ].map((gaps) => gaps.map((gap) => right[0] + gap));
    const seen = async (guess) => {
      const told = await answer(page, right.with(0, guess));
      const figure = await page
        .getByRole("figure")
        .evaluate((whole) =>
          [...whole.querySelectorAll("p")].map(({ textContent }) => textContent).join("\n"),
        );
      const marks = await Promise.all(["over", "idle"].map(count));
      const crosses = await page.locator(INK.dialCross).count();
      return [`${told}\n${figure}`.replace(/\b([ENq]) = \d+/g, "$1"), ...marks, crosses];
    };
    const [low, high] = [await seen(under[0]), await seen(over[0])];
    assert.deepEqual([await seen(under[1]), await seen(over[1])], [low, high], kind);
    assert.notDeepEqual(low, high);
  }
});

test("a file's rounds leave values unread, or waste places, as the answer has it", async (t) => {
  const page = await open(t, { cursor: inExercises("shape") });
  const [e, l, s] = taskOf("week 1", "shape").exercise.answer;
  const count = (look) => page.locator(`figure i.${look}`).count();
  for (const [typed, expected] of [
    [
      [e, l, s - 1],
      [0, 0, e, 0],
    ],
    [
      [e, l, s + 1],
      [0, 0, 0, e],
    ],
    [
      [e, l, s],
      [0, 0, 0, 0],
    ],
  ]) {
    await answer(page, typed);
    assert.deepEqual(await Promise.all(["over", "idle", "unread", "wasted"].map(count)), expected);
  }
});

test("each exercise leads to the scenes that prepare it, and back to its answer", async (t) => {
  const page = await open(t);
  for (const kind of EXERCISES) {
    await show(page, inExercises(kind));
    const told = await answer(page, [1, 1, 1]);
    assert.ok(kindWithId(kind).scenes.length > 0);
    for (const [i, scene] of kindWithId(kind).scenes.entries()) {
      await page.getByRole("link", { name: /^Why/ }).nth(i).click();
      assert.equal(await currentPage(page), sceneWithId(scene).name);
      await tab(page, "Exercises").click();
      assert.equal(await exercise(page).getByRole("status").innerText(), told);
    }
  }
});

test("a hint and a solution wait to be asked for", async (t) => {
  const page = await open(t);
  for (const kind of EXERCISES) {
    await show(page, inExercises(kind));
    assert.match(await region(page, "Hint").innerText(), /^A pencil is enough/);
    assert.equal(await region(page, "Worked solution").count(), 0);
    await button(page, "Hint").click();
    assert.doesNotMatch(await region(page, "Hint").innerText(), /^A pencil is enough/);
    await button(page, "Worked solution").click();
    assert.ok((await region(page, "Worked solution").innerText()).length > 80, kind);
  }
});

/** Of many sets, the one with the most servers, and so the fullest figure. */
const fullest = memoized(
  (kind) =>
    Array.from({ length: 60 }, (_, i) => `set ${i}`)
      .map((set) => [set, taskOf(set, kind).scenario])
      .reduce((a, b) => (b[1].n + (b[1].q ?? 0) > a[1].n + (a[1].q ?? 0) ? b : a))[0],
);

/** What `look` finds in each exercise: fresh, wrong in several ways, right, and with all its help. */
async function faultsOf(page, look) {
  const found = [];
  for (const kind of EXERCISES) {
    const set = fullest(kind);
    const right = taskOf(set, kind).exercise.answer;
    await show(page, inExercises(kind, set));
    const note = async (state) => {
      await idle(page);
      const faults = [...(await clashes(page)), ...(await look(page, state))];
      found.push(...faults.map((fault) => `${kind} ${state}: ${fault}`));
    };
    await note("fresh");
    const last = right.length - 1;
    const wrong = [right.with(0, right[0] + 1), right.with(last, 1), right.with(last, 987654321)];
    for (const typed of [right, ...wrong]) {
      await answerAtOnce(page, typed);
      await note(typed);
    }
    await answerAtOnce(page, right);
    await button(page, "Hint").click();
    await button(page, "Worked solution").click();
    await note("helped");
  }
  return found;
}

for (const [size, options, isPresented] of [
  [[1366, 625], {}, true],
  [[1366, 625], thorough],
  [[1280, 720], thorough],
  [[1280, 720], thorough, true],
  [[1024, 768], thorough],
  [[1024, 768], thorough, true],
  [[1920, 1080], thorough],
]) {
  const where = `${size.join("×")}${isPresented ? ", presenting," : ""}`;
  test(`at ${where} nothing scrolls, overlaps or is cut in any state`, options, async (t) => {
    const page = await open(t, { size, reducedMotion: "reduce" });
    if (isPresented) await page.keyboard.press("f");
    assert.deepEqual(await faultsOf(page, flaws), []);
  });
}

for (const [size, options] of [
  [[390, 844], {}],
  [[844, 390], thorough],
]) {
  test(`at ${size.join("×")} the figure is in sight with the answer`, options, async (t) => {
    const page = await open(t, { size, hasTouch: true, isMobile: true, reducedMotion: "reduce" });
    const look = (_, state) =>
      page.evaluate(
        ([parts, width]) => {
          const boxOf = (part) => document.querySelector(part).getBoundingClientRect();
          const floor = Math.min(boxOf("nav").top, innerHeight) + 1;
          return [
            ...parts.filter((part) => boxOf(part).top < -1 || boxOf(part).bottom > floor),
            ...(document.documentElement.scrollWidth > width ? ["scrolls sideways"] : []),
          ];
        },
        [Array.isArray(state) ? ["figure", "div:has(> label > input)"] : [], size[0]],
      );
    assert.deepEqual(await faultsOf(page, look), []);
  });
}

test("axe finds nothing in a marked exercise, light or dark", thorough, async (t) => {
  for (const colorScheme of ["light", "dark"]) {
    const page = await open(t, { colorScheme, reducedMotion: "reduce" });
    for (const kind of EXERCISES) {
      await show(page, inExercises(kind));
      const right = taskOf("week 1", kind).exercise.answer;
      for (const typed of [right.with(-1, right.at(-1) - 1), right]) {
        await answer(page, typed);
        // The dark theme changes colours and nothing else.
        if (colorScheme === "dark" && !(await hasNewColours(page))) continue;
        assert.deepEqual(await violations(page), [], kind);
      }
    }
  }
});

test("the solution's lies fool the decoder on the stage too", async (t) => {
  const page = await open(t, { cursor: inExercises("fool") });
  await button(page, "Worked solution").click();
  await button(page, "See it on the stage").click();
  assert.match(await caption(page), /Decode.*wrong/i);
});

test("a link gives a class the same set, without anyone's answers", async (t) => {
  const page = await open(t, { cursor: inExercises("recover") });
  const before = await question(page);
  await type(setName(page), "Année 2 <b>");
  assert.notEqual(await question(page), before);
  await answer(page, [4]);
  await button(page, "Share").click();
  const url = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  await button(page, "Close").click();

  const other = await open(t, { url });
  assert.equal(await question(other), await question(page));
  assert.equal(await exercise(other).getByRole("textbox").inputValue(), "");
  await button(other, "New set").click();
  assert.match(await setName(other).inputValue(), /^set \d{4}$/);
});

test("the worksheet prints every question and no answer; the key, every answer", async (t) => {
  const set = "<i>α_1 & co";
  const page = await open(t, { cursor: inExercises("shape", set), colorScheme: "dark" });
  const [worksheet, key] = [
    await printed(page, "Print worksheet"),
    await printed(page, "Print key"),
  ];
  for (const { text, pages } of [worksheet, key]) {
    assert.ok(text.includes(set) && pages <= 4, `${pages} pages`);
    assert.doesNotMatch(text, /Print or save|Exercises/);
    for (const kind of EXERCISES) assert.ok(text.includes(taskOf(set, kind).heading), kind);
  }
  for (const kind of EXERCISES) {
    const verdict = taskOf(set, kind).verdict.replace(/\s/g, "");
    // Line by line: a blank and the next heading's number can read like an answer.
    const has = ({ text }) => text.replaceAll(" ", "").includes(verdict);
    assert.deepEqual([has(worksheet), has(key)], [false, true], verdict);
  }
});
