// A class, from the cards on the page to the word.
import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { classView } from "../../www/views/class/descriptor.ts";
import { run } from "../support/api.js";
import { fromText } from "../support/cards.js";
import { INK } from "../support/ink.js";
import { flaws, violations } from "../support/looks.js";
import {
  alertText,
  button,
  deliver,
  group,
  idle,
  open,
  PAGE,
  region,
  show,
  status,
  tab,
  table,
  type,
} from "../support/page.js";
import { printed, readPdf } from "../support/pdf.js";
import { thorough } from "../support/thorough.js";

const inClass = (state) => ({ view: "class", class: { ...classView.start, ...state } });
const openClass = (t, state, options) => open(t, { cursor: inClass(state), ...options });
const box = (page, server) =>
  page.getByRole("textbox", { name: `Answer of server ${server}`, exact: true });
const boxes = (page) =>
  group(page, "Answers as they are called out")
    .getByRole("textbox")
    .evaluateAll((all) => all.map(({ value }) => value));
const heads = (page) => page.getByRole("spinbutton", { name: /^Head count/ });
const wordBox = (page) => page.getByLabel("Hidden word or number");
const word = async (page) => (await table(page, "Recovered values"))[0].join("");
const paste = (page, values) => deliver(page, "paste", { text: `${values.join("\r\n")}\r\n` });
const dots = (page, shape) => page.locator(INK.plotted(shape)).count();

async function solved(page, round = 0) {
  const texts = await page.getByRole("table", { name: /^Card of server/ }).allInnerTexts();
  return texts.map((text) => fromText(text)[round]);
}

test("the ready class survives a slip and an absence, as the answers are called out", async (t) => {
  const page = await open(t, { url: PAGE });
  await tab(page, "Class").click();
  const answers = await solved(page);
  assert.equal(answers.length, 12);
  assert.doesNotMatch(await page.locator("main").innerText(), /JOY/);
  await box(page, 1).focus();
  const call = async (...values) => {
    for (const value of values) await page.keyboard.type(`${value}\n`);
    return status(page);
  };
  assert.match(await status(page), /^8 more answers needed/);
  assert.match(await call(answers[0], "", ...answers.slice(2, 8)), /^1 more answer needed/);
  assert.deepEqual([await dots(page, "dot"), await word(page)], [7, ""]);
  assert.match(await call(answers[8]), /^3 of 3 recovered, unchecked/);
  assert.equal(await word(page), "JOY");
  assert.match(await call(answers[9] + 1), /^The answers disagree.*Take 1 more answer/s);
  assert.equal(await word(page), "");
  assert.match(await call(answers[10] - 29), /unchecked.*Server 10 slipped, it seems/s);
  assert.match(await call(answers[11]), /confirmed by 1 spare answer.*Server 10 slipped/s);
  assert.deepEqual(await table(page, "Recovered values"), [[..."JOY"], [10, 15, 25]]);
  assert.deepEqual([await dots(page, "dot"), await dots(page, "cross")], [10, 1]);
  assert.deepEqual(await violations(page), []);

  await type(box(page, 1), answers[0] + 2);
  assert.match(await status(page), /^Too many slips.*At least 2 of these 11/s);
  await button(page, "Compare with the key").click();
  await page.getByText("The key disagrees with servers 1 and 10.").waitFor();
  await type(box(page, 10), answers[9]);
  assert.match(await status(page), /confirmed.*Server 1 slipped/s);
});

test("settings changed after printing are pointed out, and can be taken back", async (t) => {
  const page = await openClass(t);
  const answers = await solved(page);
  const back = button(page, "Back to the printed cards");
  await button(page, "Print cards").click();
  await page.keyboard.press("Escape");
  await heads(page).waitFor();
  assert.equal(await back.count(), 0);
  await type(heads(page), 11);
  assert.deepEqual(await flaws(page), []);
  await back.click();
  await paste(page, answers);
  assert.deepEqual([await word(page), await back.count()], ["JOY", 0]);
});

test("cleared answers can be put back after a look at other cards", async (t) => {
  const page = await openClass(t);
  await paste(page, await solved(page));
  await button(page, "Clear").click();
  await type(heads(page), 13);
  assert.equal(await button(page, "Put back").count(), 0);
  await type(heads(page), 12);
  await button(page, "Put back").click();
  assert.equal(await word(page), "JOY");
});

test("the page's keys wait while answers are being pasted, and Esc closes the box", async (t) => {
  const page = await openClass(t);
  await button(page, "Paste…").click();
  await button(page, "Take these answers").click();
  for (const key of ["1", "ArrowRight", "Escape"]) await page.keyboard.press(key);
  await page.getByRole("dialog").waitFor({ state: "detached" });
  assert.equal(await page.title(), "Answers · Class · SPPC Lab");
});

test("a paste is previewed, its columns can be changed, and it erases no answer", async (t) => {
  const page = await openClass(t);
  await type(box(page, 5), 11);
  const text = "Name\tFirst\tSecond\nA\t1\t2\nB\t1\t2\nC\t1\t3\n<b>D\t5\tidk\nE\t4\t6";
  await deliver(page, "paste", { text });
  const rows = async (name) => (await table(page, name)).slice(1).map((row) => row.slice(0, -1));
  assert.deepEqual((await rows("Rows as understood")).at(-1), [6, "#4", 6]);
  assert.deepEqual((await table(page, "Lines left out"))[1], [
    5,
    "Its answer is no whole number.",
    "<b>D\t5\tidk",
  ]);
  await page.getByText("Card 1 disagrees: 2 say 2 and 1 says 3.").waitFor();
  assert.deepEqual(await violations(page), []);
  await button(page, "Take these answers").click();
  assert.deepEqual((await boxes(page)).slice(0, 6), ["2", "", "", "6", "11", ""]);

  await button(page, "Put back").click();
  await button(page, "Paste…").click();
  await button(page, "Take these answers").click();
  assert.match(await alertText(page), /No line gives a card’s answer/);
  await page.getByLabel("Column of answers").fill(text);
  await page.getByLabel("Card column").selectOption({ index: 1 });
  await page.getByLabel("Answer column").selectOption({ index: 0 });
  await button(page, "Take these answers").click();
  assert.deepEqual((await boxes(page)).slice(0, 6), ["", "1", "1", "", "11", "4"]);
});

test("with a dealt liar, no word is shown until the lie could not have changed it", async (t) => {
  const page = await openClass(t, { liars: 1, word: "hello" });
  assert.match(await status(page), /^Up to 10 more answers needed.*1 card says to lie/s);
  await button(page, "Show who is told to lie").click();
  await page.getByText(": lie.").waitFor();
  const called = await solved(page);
  await paste(page, called.slice(0, 8));
  assert.match(await status(page), /^Up to 2 more answers needed.*a lie could have changed it/s);
  assert.equal(await word(page), "");
  await paste(page, called.slice(0, 10));
  assert.match(await status(page), /^5 of 5 recovered/);
  assert.equal(await word(page), "HELLO");
});

test("Share warns of the hidden word in Class, and wherever a link would carry it", async (t) => {
  const page = await openClass(t);
  const warns = async (view) => {
    await tab(page, view).click();
    await button(page, "Share").click();
    const text = await page.getByRole("dialog").innerText();
    await button(page, "Close").click();
    return /hold your class’s hidden word/.test(text);
  };
  assert.deepEqual([await warns("Exercises"), await warns("Class")], [false, true]);
  await type(wordBox(page), "owl");
  assert.equal(await warns("Exercises"), true);
});

test("the longest cards print two to a sheet, on A4 and on Letter", async (t) => {
  const page = await openClass(t, { heads: 30, word: "hello", liars: 3 });
  await button(page, "Print cards").click();
  for (const format of ["A4", "Letter"])
    assert.equal(readPdf(await page.pdf({ format })).pages, 15);
});

test("half a number has nobody named", async (t) => {
  const page = await openClass(t);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const answers = await solved(page);
  await paste(page, answers.slice(0, 11));
  await box(page, 12).focus();
  await page.keyboard.type(`${answers[11]}`[0]);
  assert.match(await status(page), /3 spare answers.*Every answer agrees/s);
  await page.clock.runFor(1000);
  assert.match(await status(page), /Server 12 slipped/);
});

test("only what is typed is decoded: another word's answers spell that word", async (t) => {
  const page = await openClass(t);
  await type(wordBox(page), "cat");
  const answers = await solved(page);
  await type(wordBox(page), "f0d");
  assert.doesNotMatch(await page.locator("main").innerText(), /f0d/i);
  await paste(page, await solved(page));
  assert.equal(await word(page), "F0D");
  await type(wordBox(page), "dog");
  await paste(page, answers);
  assert.equal(await word(page), "CAT");
  assert.match(await status(page), /but not what was hidden/);
});

test("a reload loses nothing, and answers stay with their cards", async (t) => {
  const page = await openClass(t);
  await type(heads(page), 75);
  await wordBox(page).pressSequentially("2024\n");
  await button(page, "Fresh cards").click();
  await paste(page, await solved(page));
  const [typed, verdict] = [await boxes(page), await status(page)];
  await page.waitForFunction(() =>
    /"seed":"\d+-/.test(
      atob(/s=([\w-]+)/.exec(location.hash)[1].replace(/-/g, "+").replace(/_/g, "/")),
    ),
  );
  await page.reload();
  assert.deepEqual(
    [await status(page), await boxes(page), await word(page)],
    [verdict, typed, "2024"],
  );
  assert.match(await group(page, "The class").innerText(), /25 cards, for groups of 3/);

  await button(page, "Fresh cards").click();
  assert.deepEqual(
    await boxes(page),
    typed.map(() => ""),
  );
  await button(page, "Undo").click();
  assert.deepEqual(await boxes(page), typed);
  await show(page, inClass());
  await page.getByLabel("Earlier classes").selectOption({ index: 1 });
  assert.deepEqual([await boxes(page), await word(page)], [typed, "2024"]);
});

test("bad input is explained, and changes nothing", async (t) => {
  const page = await openClass(t, { word: "hello" });
  const answers = await solved(page);
  await paste(page, ["Answer", ...answers]);
  for (const [act, message] of [
    [() => type(heads(page), 301), /from 5 to 300/],
    [() => type(page.getByRole("spinbutton", { name: /^Liars/ }), 9), /room for 1 liar/],
    [() => type(wordBox(page), "a-b"), /Character 2/],
    [() => button(page, "Print cards").click(), /Character 2/],
  ]) {
    await act();
    assert.match(await alertText(page), message);
    assert.equal(await word(page), "HELLO");
  }
  await wordBox(page).press("Escape");
  await button(page, "Dismiss").click();
  await type(box(page, 3), "<b>ten");
  assert.match(await alertText(page), /No whole number from server 3/);
  await button(page, "Clear").click();
  await button(page, "Put back").click();
  assert.equal(await box(page, 3).inputValue(), "<b>ten");

  await type(heads(page), 5);
  assert.match(await alertText(page), /5 cards carry 1 at most.*ready word instead/);
  await button(page, "Paste…").click();
  await page
    .getByLabel("Column of answers")
    .fill((await solved(page)).map((one, i) => `${i + 1}\t${one}`).join("\n"));
  await button(page, "Take these answers").click();
  assert.match(await status(page), /^1 of 1 recovered, confirmed by 2/);
  await type(heads(page), 12);
  assert.equal(await word(page), "HELLO");
});

test("printed cards are whole, give the key's answers, and alone say who lies", async (t) => {
  const page = await openClass(t, { liars: 2, word: "owl" });
  assert.doesNotMatch(await region(page, "The cards").innerText(), /lie|honest/);
  const [cards, key] = [await printed(page, "Print cards"), await printed(page, "Print key")];
  assert.deepEqual([cards.pages, key.pages], [6, 1]);
  for (const sheet of cards.text.split("\f").slice(0, -1)) {
    assert.deepEqual(
      [/Work mod 29/g, /× 2 3 4/g].map((part) => sheet.match(part).length),
      [2, 2],
    );
  }
  assert.doesNotMatch(cards.text, /OWL|θ|class 1|file/i);
  assert.match(key.text, /Hidden: OWL/);
  const texts = cards.text.split(/Server \d+/).slice(1);
  const called = texts.map((text) => fromText(text.replace(/≡.*/g, ""))[0]);
  const liars = texts.flatMap((text, i) => (/: lie\./.test(text) ? i + 1 : []));
  assert.ok(key.text.includes(`answer ${(await solved(page)).join(" ")}`));
  assert.match(key.text, new RegExp(`server ${liars[0]} adds \\d+, server ${liars[1]} adds`));
  for (const text of texts) {
    const rows = new Map(
      [...text.matchAll(/^ ?(\d+)× (.*)/gm)].map(([, factor, rest]) => [+factor, rest.trim()]),
    );
    for (const [, factor] of text.matchAll(/(\d+)×[\d(]/g)) {
      const products = Array.from({ length: 27 }, (_, i) => (factor * (i + 2)) % 29);
      if (factor > 1) assert.equal(rows.get(+factor), products.join(" "));
    }
  }
  await paste(page, called);
  assert.match(
    await status(page),
    new RegExp(`confirmed.*Servers ${liars.join(" and ")} slipped or lied`, "s"),
  );
  await button(page, "Show who is told to lie").click();
  assert.deepEqual(await solved(page), called);
});

test("the scenario of the other views is dealt round by round, or refused by name", async (t) => {
  const page = await openClass(t);
  await button(page, "Use Protocol’s scenario").click();
  await paste(page, await solved(page));
  assert.match(await status(page), /^6 of 12 recovered.*Round 2: 18 more answers needed/s);
  await button(page, "Round 2").click();
  await paste(page, await solved(page, 1));
  assert.match(await status(page), /^12 of 12 recovered/);
  assert.deepEqual(await table(page, "Recovered values"), run(EXAMPLE).expected);
  await button(page, "Challenges").click();
  await button(page, "One more card").click();
  assert.match(await status(page), /start to leak.*6 cards/s);

  await show(page, inClass(), PRESETS["Paper, in GF(27)"]);
  await button(page, "Use Protocol’s scenario").click();
  assert.match(await alertText(page), /GF\(27\) is an extension field/);
  await show(page, inClass(), { ...PRESETS["Two-server PIR"], t: 0 });
  await button(page, "Use Protocol’s scenario").click();
  assert.match(await group(page, "The class").innerText(), /the files themselves.*function away/s);
  await show(page, inClass({ own: "{", pool: [0, 99, 3, 3], secret: 99, guess: 99, step: "pool" }));
  assert.match(await alertText(page), /This is the ready class/);
});

test("X cards fit every secret, and one more has the word", async (t) => {
  const page = await openClass(t, { step: "pool" });
  const counts = () =>
    page
      .getByRole("button", { name: /^file \d+, row/ })
      .locator("b")
      .allInnerTexts();
  assert.match(await status(page), /^2 cards: every secret fits/);
  assert.deepEqual([await counts(), await dots(page, "outline")], [Array(6).fill("29 fit"), 29]);
  assert.doesNotMatch(await page.locator("main").innerText(), /JOY/);
  await button(page, "Pool card #3").click();
  // The class works the secrets out first, with weights that differ from row to row.
  const weights = async () => (await status(page)).match(/\d+(?=×)/g).join();
  assert.match(await status(page), /≡ \? \(mod 29\).*who pooled and on the row/s);
  assert.deepEqual([await counts(), await dots(page, "outline")], [Array(6).fill("1 fits"), 0]);
  assert.doesNotMatch(await page.locator("main").innerText(), /JOY/);
  const ofRowOne = await weights();
  await page.getByRole("button", { name: /^file 1, row 2/ }).click();
  assert.notEqual(await weights(), ofRowOne);
  await page.getByRole("button", { name: /^file 1, row 1/ }).click();
  await button(page, "Reveal").click();
  const [, sum, secret] = /add: (.*) ≡ (\d+)/.exec(await status(page));
  assert.equal(
    new Function(`return ${sum.replace(/\(#\d+\)/g, "").replaceAll("×", "*")}`)() % 29,
    Number(secret),
  );
  const files = (await counts()).map((text) => Number(text.slice(3)));
  assert.deepEqual(
    [0, 1, 2].map((row) => (files[row] * files[row + 3]) % 29),
    [10, 15, 25],
  );
  assert.deepEqual(
    [await page.getByText("JOY", { exact: true }).innerText(), await dots(page, "outline")],
    ["JOY", 1],
  );
  assert.equal(await dots(page, "cross"), 2);
  await page.getByRole("slider").fill(secret);
  assert.equal(await dots(page, "cross"), 0);
  assert.deepEqual(await violations(page), []);
});

for (const size of [
  [1280, 720],
  [1024, 768],
  [1366, 625],
  [1920, 1080],
]) {
  test(
    `at ${size.join("×")} a full class fits, presenting or not`,
    size[0] === 1366 ? {} : thorough,
    async (t) => {
      const page = await openClass(t, {}, { size });
      const own = JSON.stringify({ ...EXAMPLE, faults: [] });
      const states = [{ heads: 5 }, {}, { heads: 300, word: "hello", liars: 3 }, { own }];
      const fits = async (where) => {
        await idle(page);
        assert.deepEqual(await flaws(page), [], JSON.stringify(where));
      };
      for (const state of states) {
        await show(page, inClass(state));
        await paste(
          page,
          (await solved(page)).map((one, i) => (i % 2 ? one + i * i : one)),
        );
      }
      for (const mode of ["page", "present"]) {
        for (const state of states) {
          for (const step of ["answers", "pool"]) {
            await show(page, inClass({ ...state, step, pool: [1, 2, 3, 4, 5, 6] }));
            await fits([mode, step, state]);
          }
        }
        await page.keyboard.press("f");
      }
    },
  );
}

test("on a phone, either way up, a full class never scrolls sideways", async (t) => {
  for (const size of [
    [390, 844],
    [844, 390],
  ]) {
    const page = await openClass(t, {}, { size, hasTouch: true, isMobile: true });
    for (const state of [{}, { heads: 300, word: "hello" }, { own: JSON.stringify(EXAMPLE) }]) {
      for (const step of ["answers", "pool"]) {
        await show(page, inClass({ ...state, step }));
        const width = await page.getByRole("tabpanel").evaluate(({ scrollWidth }) => scrollWidth);
        assert.equal(width, size[0], JSON.stringify([size, step, state]));
      }
    }
  }
});
