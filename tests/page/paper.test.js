// The paper in the tool: its index, its notation, its proofs and its counterexamples.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHASES } from "../../www/core/cursor.ts";
import { COUNTEREXAMPLES } from "../../www/core/paper/counterexamples.ts";
import { itemWithId } from "../../www/core/paper/finding.ts";
import { ITEMS } from "../../www/core/paper/items.ts";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { run, vector } from "../support/api.js";
import { INK, PAINTED } from "../support/ink.js";
import { violations } from "../support/looks.js";
import {
  atItem,
  button,
  caption,
  explanation,
  formulas,
  group,
  idle,
  inPrivacy,
  inProtocol,
  onRung,
  open,
  PAGE,
  parameter,
  readLink,
  revisit,
  server,
  show,
  table,
  tiles,
  type,
} from "../support/page.js";
import { thorough } from "../support/thorough.js";

const PHONE = { size: [390, 844], hasTouch: true, isMobile: true };
const notation = (page) => page.getByRole("switch", { name: "Paper's notation" });
const index = (page) => page.getByRole("dialog", { name: "The paper" });
const general = (page) => group(page, "The general formula");
const numbers = (page) => group(page, "This run’s formula");
const symbol = (formula, name) => formula.locator(PAINTED.symbol(name));
const litIn = (formula) => formula.locator(PAINTED.litSymbol).allInnerTexts();
const texOf = (part) => part.locator("annotation").allTextContents();

/** The current item's number, if the reader can see it without scrolling. */
const numberInSight = (page) =>
  explanation(page)
    .locator("[aria-current]")
    .evaluate((chip) => {
      const { x, y, width, height } = chip.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2) === chip && chip.textContent;
    });

for (const [where, options, needs] of [
  ["a laptop", {}, {}],
  ["a phone", PHONE, thorough],
]) {
  test(`on ${where}, every entry of the index opens with its number in sight`, needs, async (t) => {
    const page = await open(t, options);
    for (const [i, { label, site }] of ITEMS.entries()) {
      await button(page, "The paper").click();
      await index(page).getByRole("link").nth(i).click();
      await idle(page);
      assert.equal(await numberInSight(page), label);
      assert.equal(await page.getByRole("tabpanel").getAttribute("id"), site.view);
    }
  });
}

test("every short link opens with its number in sight, and every equation with its formula", async (t) => {
  const page = await open(t, { url: `${PAGE}#paper/eq-11` });
  assert.equal(await numberInSight(page), "(11)");
  for (const { id, label } of [...ITEMS, ...COUNTEREXAMPLES]) {
    await page.evaluate((id) => location.assign(`#paper/${id}`), id);
    await idle(page);
    assert.equal(await numberInSight(page), label, id);
    if (id.startsWith("eq-")) assert.ok((await general(page).innerText()).includes(label), id);
    const isProof = /^eq-4[1-7]$|^lemma-[13]$|^theorem-1$/.test(id);
    if (isProof)
      assert.equal(
        await page.getByRole("list", { name: "The proof" }).getByRole("listitem").count(),
        3,
        id,
      );
  }
});

test("the index cites the paper, searches as one types, and says what has nothing to run", async (t) => {
  const page = await open(t);
  await page.keyboard.press("i");
  assert.match(
    await index(page).innerText(),
    /Lagrange Encoding, by Jinbao Zhu, Qifa Yan, Xiaohu Tang and Songze Li/,
  );
  const links = index(page).getByRole("link");
  assert.equal(await links.count(), 86);
  assert.equal(await links.filter({ hasText: "Nothing to run" }).count(), 2);
  // axe takes a link that starts with # for a jump within the page, and these are short links.
  assert.deepEqual(
    (await violations(page)).filter((one) => !one.startsWith("skip-link")),
    [],
  );
  await page.keyboard.type("nonesuch");
  assert.match(await index(page).innerText(), /No item has that number or those words/);
  await type(page.getByRole("searchbox"), "cauchy");
  await idle(page);
  assert.equal(await index(page).count(), 0);
  assert.equal(await numberInSight(page), "Lemma 3");
  await page.goBack();
  await idle(page);
  assert.match(await page.title(), /^Files · Protocol/);
});

test("an item runs on the reader's scenario if it can, and otherwise sets hers aside", async (t) => {
  const own = { ...EXAMPLE, n: 23, q: 31, seed: "mine", faults: [] };
  const page = await open(t, { scenario: own });
  for (const [typed, n] of [
    ["15", "23"],
    ["35", "21"],
  ]) {
    await button(page, "The paper").click();
    await type(page.getByRole("searchbox"), typed);
    await idle(page);
    assert.equal(await parameter(page, "N").inputValue(), n);
  }
  await page
    .getByRole("combobox", { name: "Preset" })
    .selectOption({ label: "Your N = 23, K = 4" });
  await idle(page);
  // (35) is about the example alone, so the step's own formula takes its place.
  assert.equal(await numberInSight(page), "(15)");
  await page.waitForTimeout(100);
  assert.equal(readLink(new URL(page.url()).hash.slice(1)).scenario.seed, "mine");
});

test("with the switch on, each step has a numbered formula over its numbers, and a link keeps that", async (t) => {
  const page = await open(t);
  assert.equal(await general(page).count(), 0);
  await notation(page).check();
  const seen = [];
  for (let step = 0; step < 10; step++) {
    const [above, below] = [await general(page).boundingBox(), await numbers(page).boundingBox()];
    assert.ok(above.y + above.height <= below.y + 1);
    seen.push(await numberInSight(page));
    await page.keyboard.press("PageDown");
  }
  assert.equal(seen.join(" "), "(4) Lemma 4 (15) (20) (26) (31) (20) (26) (31) (48)");
  await page.waitForTimeout(100);
  await page.reload();
  assert.ok(await notation(page).isChecked());
  await page.keyboard.press("n");
  assert.equal(await general(page).count(), 0);
});

test("the notation outlasts the mask, on the pages that were showing it", async (t) => {
  const page = await open(t);
  const noRandomness = { ...EXAMPLE, n: 6, k: 1, x: 0, t: 0, faults: [] };
  for (const scenario of [{ ...EXAMPLE, serverPrivacy: false }, noRandomness]) {
    await show(page, atItem("eq-25")[0], scenario);
    assert.equal(await numberInSight(page), "(26)");
    assert.equal(await button(page, /^Mask/).count(), 0);
    await show(page, atItem("eq-47")[0], scenario);
    assert.equal(await numberInSight(page), "(8)");
  }
});

test("(28) to (31) say so when their numbers are not the user's", async (t) => {
  const page = await open(t);
  const faults = [1, 2, 3, 4].map((server) => ({ server, kind: "silent" }));
  for (const id of ["eq-28", "eq-29", "eq-30", "eq-31"]) {
    await show(page, atItem(id)[0], { ...EXAMPLE, faults });
    assert.match(await explanation(page).innerText(), /which the user does not get/);
    await show(page, atItem(id)[0], EXAMPLE);
    assert.doesNotMatch(await explanation(page).innerText(), /which the user does not get/);
  }
});

test("on a phone, the example's longest formulas fit, and the index opens at the current item", async (t) => {
  const page = await open(t, PHONE);
  for (const [id, formula] of [
    ["eq-15", numbers(page)],
    ["eq-47", group(page, "Step 2")],
  ]) {
    await show(page, ...atItem(id));
    const box = formula.locator("[tabindex='0']");
    assert.equal(await box.evaluate((one) => one.scrollWidth - one.clientWidth), 0, id);
  }
  await button(page, "The paper").click();
  for (const part of [index(page).locator("[aria-current]"), page.getByRole("searchbox")]) {
    const { y, height } = await part.boundingBox();
    assert.ok(y > 0 && y + height < PHONE.size[1]);
  }
});

test("a symbol lights up in both formulas, the plot and the β grid, by mouse and by keyboard", async (t) => {
  const page = await revisit(t, { cursor: atItem("eq-15")[0] });
  const { files, points } = run(EXAMPLE);
  const lit = async () => ({
    general: (await litIn(general(page))).length,
    numbers: (await litIn(numbers(page))).map(Number),
    columns: await page.locator(INK.litColumn).count(),
    grid: (
      await page.getByRole("table", { name: "β points" }).locator(PAINTED.litNumber).allInnerTexts()
    ).map(Number),
  });
  await symbol(general(page), "w").hover();
  assert.deepEqual(await lit(), {
    general: 1,
    numbers: files[0][0],
    columns: 4,
    grid: points.beta[0].slice(0, 4),
  });
  assert.match(await explanation(page).innerText(), /A data symbol of this row/);
  await symbol(numbers(page), "w").nth(2).hover();
  assert.deepEqual(await lit(), {
    general: 1,
    numbers: [files[0][0][2]],
    columns: 1,
    grid: [points.beta[0][2]],
  });
  await page.mouse.move(0, 0);
  assert.deepEqual(await lit(), { general: 0, numbers: [], columns: 0, grid: [] });

  await general(page).locator("[tabindex='0']").focus();
  for (let press = 0; press < 3; press++) await page.keyboard.press("ArrowDown");
  assert.deepEqual((await lit()).numbers, files[0][0]);
});

test("a tap lights a symbol too", async (t) => {
  const page = await open(t, { cursor: atItem("eq-15")[0], ...PHONE });
  await symbol(general(page), "z").tap();
  await idle(page);
  assert.deepEqual((await litIn(numbers(page))).map(Number), run(EXAMPLE).storageNoise[0][0]);
});

test("the ladder shows no formula and no equation number until the student asks", async (t) => {
  const page = await open(t, { cursor: atItem("eq-15")[0] });
  await page.getByRole("combobox", { name: "Preset" }).selectOption("The ladder");
  assert.ok(!(await notation(page).isChecked()));
  for (const phase of PHASES) {
    await show(page, ...onRung(1, { page: "steps" }, { phase }));
    assert.deepEqual(await formulas(page), []);
    assert.doesNotMatch(await page.getByRole("tabpanel").innerText(), /\(\d\d?\)|Lemma|Reed|ϕ/);
  }
  await notation(page).check();
  assert.equal(await numberInSight(page), "(48)");
  await button(page, "Fewer controls").click();
  assert.ok(!(await notation(page).isChecked()));
});

test("the captions use the field's own words, with the run's sizes", async (t) => {
  const page = await revisit(t);
  for (const [cursor, scenario, words] of [
    [
      { phase: "files" },
      PRESETS["Two-server PIR"],
      /private information retrieval \(PIR\), the case G = 1/,
    ],
    [{ phase: "store" }, EXAMPLE, /Shamir sharing, and an MDS code with \(N, K \+ X\) = \(21, 6\)/],
    [{ phase: "answer" }, EXAMPLE, /\(21,\s18\) Reed–Solomon word/],
    [{ phase: "decode" }, EXAMPLE, /minimum distance 4, had 1 error and 1 erasure/],
  ]) {
    await show(page, cursor, scenario);
    assert.match(await caption(page), words);
  }
  await show(page, { phase: "files" });
  assert.doesNotMatch(await caption(page), /PIR/);
});

test("ψ is plotted: zero at the β's, and the common randomness at the first servers", async (t) => {
  const page = await revisit(t, { cursor: inProtocol("answer") });
  await page.getByRole("button", { name: /^Mask/ }).click();
  const held = await tiles(page);
  assert.deepEqual([held.length, held.slice(0, 12)], [21, run(EXAMPLE).rounds[0].mask]);
  assert.deepEqual(
    await page.locator(INK.plotted()).locator("text").allTextContents(),
    Array(6).fill("0"),
  );
});

test("the proof shows the known matrices for the servers that the reader clicks", async (t) => {
  const { scenario, matrices } = vector("proof");
  const page = await open(t, { scenario });
  const step = (number) => group(page, `Step ${number}`);
  const texIn = async (number) => (await texOf(step(number))).join(" ");
  for (const {
    matrix,
    row = 1,
    servers,
    entries,
    determinant,
    cancelsTheNoise,
    valueInFile1,
  } of matrices) {
    const experiment = matrix === "C" ? "data" : "function";
    await show(page, inPrivacy({ experiment, coalition: [] }, { row }), scenario);
    await button(page, "Proof").click();
    for (const number of servers) await server(page, number).click();
    assert.deepEqual(await table(step(1), "the matrix"), entries);
    if (determinant) assert.match(await texIn(2), new RegExp(`det.*\\{${determinant}\\} \\\\ne 0`));
    else {
      assert.deepEqual(await table(step(2), "mix"), [cancelsTheNoise]);
      assert.match(await texIn(3), new RegExp(`12w.*27w.*27w.*\\{${valueInFile1}\\}`));
    }
  }
  assert.deepEqual(await violations(page), []);
});

test("each overstatement stands at its items, one click from its counterexample", async (t) => {
  const page = await open(t);
  for (const { against, kind, name, need } of COUNTEREXAMPLES) {
    for (const id of against) {
      await show(page, ...atItem(id));
      assert.match(await explanation(page).innerText(), new RegExp(kind));
      await button(page, `Counterexample: ${name}`).click();
      await idle(page);
      assert.equal(await numberInSight(page), "Counterexample");
      assert.equal(await parameter(page, "N").inputValue(), String(need.scenario.n));
    }
  }
  await show(page, ...atItem("larger-upload"));
  assert.match((await formulas(page)).join(), /726\} < \\text\{1,848/);
  // Its words would be false of any other scenario.
  await button(page, "Lower N").click();
  assert.equal(await numberInSight(page), itemWithId("table-3").label);
});

test("a formula is copied as LaTeX, and offered in a box where the clipboard is refused", async (t) => {
  const init = () => {
    navigator.clipboard.writeText = async (text) => {
      if (window.copied) throw new Error("refused");
      window.copied = text;
    };
  };
  const page = await open(t, { cursor: atItem("eq-11")[0], init });
  await button(page, "Copy the general formula as LaTeX").click();
  assert.equal(await page.evaluate(() => window.copied), "E = N - (G(K + X - 1) + T + 2B + U)");
  await button(page, "Copy this run’s formula as LaTeX").click();
  assert.equal(
    await page.getByRole("dialog").getByRole("textbox").inputValue(),
    "E = 21 - (2(4 + 2 - 1) + 2 + 2{\\cdot}1 + 1) = 6",
  );
});

test("Export lists every formula on the page, those in tables too", async (t) => {
  const page = await revisit(t, { cursor: atItem("table-3")[0] });
  const onPage = new Set(await texOf(page.getByRole("tabpanel")));
  await button(page, "Export").click();
  await page.getByText("This page’s formulas as LaTeX").click();
  const listed = await page
    .getByRole("textbox", { name: /^Formula/ })
    .evaluateAll((all) => all.map((box) => box.value));
  assert.ok(onPage.size > 12);
  assert.deepEqual(listed, [...onPage]);
});
