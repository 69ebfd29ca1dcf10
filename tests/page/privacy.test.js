// The Privacy view. What it claims is recomputed here with arithmetic of the test's own.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLE, PIR, PRESETS } from "../../www/core/scenario/presets.ts";
import { EXPERIMENTS } from "../../www/views/privacy/descriptor.ts";
import { run } from "../support/api.js";
import { INK, PAINTED } from "../support/ink.js";
import {
  alertText,
  button,
  caption,
  formulas,
  idle,
  inPrivacy,
  linkTo,
  open,
  PAGE,
  parameter,
  region,
  revisit,
  server,
  show,
  status,
  tab,
  tiles,
  type,
  view,
} from "../support/page.js";
import { checks } from "../support/pencil.js";
import { thorough } from "../support/thorough.js";

const truth = run(EXAMPLE);
const mod = (value) => ((value % 29) + 29) % 29;
const inverse = (value) => [...Array(29).keys()].find((other) => mod(other * value) === 1);
const interpolate = (nodes, values, at) =>
  mod(
    nodes.reduce((sum, node, i) => {
      const others = nodes.filter((other) => other !== node);
      return (
        sum +
        others.reduce((term, other) => mod(term * (at - other) * inverse(node - other)), values[i])
      );
    }, 0),
  );

/** Each line of a table of alternatives, as its blocks of numbers. */
const alternatives = (page) =>
  page
    .locator(`tbody tr:has(${PAINTED.rowOfCells})`)
    .evaluateAll(
      (rows, blocks) =>
        rows.map((row) =>
          [...row.querySelectorAll(blocks)].map(({ children }) =>
            [...children].map((one) => Number(one.value ?? one.textContent)),
          ),
        ),
      PAINTED.rowOfCells,
    );

async function pencilAgrees(page) {
  const verdicts = (await formulas(page)).flatMap(checks);
  assert.ok(verdicts.length > 0 && verdicts.every(Boolean), String(await formulas(page)));
}

test("up to X servers, any typed data has noise that gives the same shares", async (t) => {
  const page = await revisit(t, { cursor: inPrivacy({ coalition: [] }, { file: 2, row: 3 }) });
  for (const number of [19, 2]) await server(page, number).click();
  assert.match(await caption(page), /Servers 19 and 2 learn nothing/);
  const shares = [19, 2].map((number) => truth.shares[number - 1][2][1]);
  assert.deepEqual(
    (await tiles(page)).filter((value) => value !== null),
    shares.toReversed(),
  );

  await type(page.getByLabel("Other data, column 2"), 28);
  const [, [data, noise, shown]] = await alternatives(page);
  const again = [19, 2].map((n) =>
    interpolate(truth.points.beta[2], [...data, ...noise], truth.points.alpha[n - 1]),
  );
  assert.deepEqual([data, shown, again], [[1, 28, 3, 4], shares, shares]);
  await pencilAgrees(page);

  await type(page.getByLabel("Other data, column 2"), 29);
  assert.match(await alertText(page), /not in GF\(29\)/);
});

test("past X, true relations leak, and from K + X the files are rebuilt", async (t) => {
  const page = await revisit(t, { cursor: inPrivacy({ coalition: [3, 7, 14] }) });
  await server(page, 18).click();
  assert.match(
    await caption(page),
    /learn 12 symbols of information, out of 24.*no noise can explain/,
  );
  await pencilAgrees(page);
  await button(page, "Make it fit").click();
  assert.match(await caption(page), /still possible/);
  const [[real], [fitted]] = await alternatives(page);
  assert.notDeepEqual(fitted, real);
  const relations = await view(page)
    .locator('annotation:not([aria-label="Explanation"] *)')
    .allTextContents();
  assert.equal(relations.length, 2);
  for (const [relation, data] of relations.flatMap((one) => [
    [one, real],
    [one, fitted],
  ])) {
    const terms = [...relation.matchAll(/(\d*)w_\{1,(\d)\}/g)].map(
      ([, c, k]) => (c || 1) * data[k - 1],
    );
    assert.equal(mod(terms.reduce((a, b) => a + b)), Number(relation.split("=")[1]));
  }

  await button(page, "24 symbols with 6 servers").click();
  assert.match(await caption(page), /rebuild the files/);
  assert.deepEqual(
    (
      await region(page, "The files as the coalition knows them")
        .locator(PAINTED.cell)
        .allTextContents()
    ).map(Number),
    truth.files.flat(2),
  );
});

test("T servers have noise for every candidate, and one more strikes out all but θ", async (t) => {
  const scenario = { ...EXAMPLE, theta: 2 };
  const cursor = inPrivacy(
    { experiment: "function", coalition: [5, 20] },
    { round: 2, row: 2, coordinate: 2 },
  );
  const page = await revisit(t, { scenario, cursor });
  const { alpha, beta } = truth.points;
  const nodes = [...beta.flatMap((row) => row.slice(2, 4)), ...alpha.slice(0, 2)];
  const queries = [5, 20].map((n) => run(scenario).rounds[1].queries[n - 1][1][1]);
  const lines = await alternatives(page);
  assert.deepEqual(
    lines.map(([[wanted]]) => wanted),
    [0, 1, 0],
  );
  for (const [[wanted], noise, shown] of lines) {
    const again = [5, 20].map((n) =>
      interpolate(nodes, [0, 0, wanted, wanted, 0, 0, ...noise], alpha[n - 1]),
    );
    assert.deepEqual([shown, again], [queries, queries]);
  }
  await pencilAgrees(page);

  await server(page, 9).click();
  assert.match(await caption(page), /learn the function: x₁² \+ x₂/);
  assert.deepEqual(await page.locator(PAINTED.ruledOut).allTextContents(), ["x₁x₂", "x₁ + x₂"]);
  await pencilAgrees(page);
});

test("other files with the same result get a mask that gives the same answers", async (t) => {
  const page = await revisit(t, { cursor: inPrivacy({ experiment: "user" }) });
  assert.match(await caption(page), /very same 42 answers/);
  await type(page.getByLabel("Other file 2, column 1"), 5);
  assert.match(await caption(page), /another result/);
  await button(page, "Keep the result").click();
  assert.match(await caption(page), /very same 42 answers/);
  await pencilAgrees(page);

  const [, [first, second]] = await alternatives(page);
  assert.equal(second[0], 5);
  const files = truth.files.map((file, i) => file.with(0, [first, second][i]));
  const other = run({ ...EXAMPLE, files, serverPrivacy: false, faults: [] });
  const mask = (
    await page
      .getByRole("region", { name: /mask found/ })
      .locator(PAINTED.cell)
      .allTextContents()
  ).map(Number);
  const { alpha, beta } = truth.points;
  const nodes = [...beta.flatMap((row) => row.slice(0, 2)), ...alpha.slice(0, 12)];
  const answers = other.rounds[0].answers.map((sum, n) =>
    mod(sum + interpolate(nodes, [0, 0, 0, 0, 0, 0, ...mask], alpha[n])),
  );
  assert.deepEqual(
    [other.result, answers],
    [truth.result, run({ ...EXAMPLE, faults: [] }).rounds[0].answers],
  );
});

test("with the mask off, the PIR user solves for the other file", async (t) => {
  const page = await revisit(t, { cursor: inPrivacy({ experiment: "user" }) });
  await button(page, "Two-server PIR, with no mask").click();
  assert.match(await caption(page), /learns 1 symbol more/);
  assert.match(
    (await formulas(page)).at(-1),
    new RegExp(`x_\\{2\\} = .*\\{${run(PIR).files[1][0][0]}\\}`),
  );
  await button(page, "Turn the mask on").click();
  assert.match(await caption(page), /very same 2 answers/);
});

test("the map has the checked counts, labels samples, and loads its runs", async (t) => {
  const page = await revisit(t, { cursor: inPrivacy({ experiment: "liars" }) });
  const click = async (name) => {
    await page.getByRole("button", { name }).click();
    await idle(page);
  };
  await click("2 liars, 1 silent: 36% fails visibly, 64% fooled unnoticed (exact)");
  assert.match(
    await region(page, "The odds").textContent(),
    /every set of lies.* 0 of 784.* 280 of 784.* 504 of 784/,
  );
  assert.match(await caption(page), /decoder is fooled/);
  await click("Show one: fails visibly");
  assert.match(await caption(page), /fails/);
  await click(/^4 liars, 0 silent:.*\(sampled\)/);
  await click("0 liars, 3 silent: 100% right (exact)");

  await click("A chosen value");
  await type(page.getByLabel("Value that every liar sends"), 11);
  await idle(page);
  await click(/^3 liars, 0 silent/);
  assert.deepEqual(
    await page
      .getByRole("button", { name: /Byzantine$/ })
      .locator("+ b")
      .allTextContents(),
    ["11", "11", "11"],
  );

  await click("Coordinated");
  await click("Fool it with the fewest: 3 liars, 0 silent");
  await click("Open the run in Protocol");
  assert.equal(await status(page), "0 of 12 recovered, 6 wrong");
});

test("the odds never contradict the run on the stage", async (t) => {
  const page = await revisit(t, { cursor: inPrivacy({ experiment: "liars" }) });
  const click = async (name) => {
    await page.getByRole("button", { name }).click();
    await idle(page);
  };
  await click(/^2 liars, 1 silent/);
  await click("Show one: fails visibly");
  // Two coordinated liars always fool this decoder, and the two on the stage have not.
  await click("Coordinated");
  assert.match(await caption(page), /fails/);
  await page.getByText("The lies on the plot are not coordinated.").waitFor();
  assert.equal(await page.getByText(/1 of 1/).count(), 0);
  assert.equal(await page.getByRole("button", { name: /silent: /, pressed: true }).count(), 0);
  await click("Coordinate them");
  assert.match(await caption(page), /decoder is fooled/);
  assert.match(await region(page, "The odds").textContent(), /fooled unnoticed 1 of 1/);
  await click("A chosen value");
  await page.getByText("The lies on the plot are not all the chosen value.").waitFor();
});

test("every case is drawn: identical at the threshold, different past it", async (t) => {
  const page = await revisit(t, { cursor: inPrivacy({ experiment: "census" }) });
  for (const [name, information] of [
    ["The data", `${(2 * Math.log2(5)).toFixed(2)} bits, or 2 symbols`],
    ["The function", "1 bit, or 0.43 symbols"],
    ["The user", "1.86 bits, or 0.8 symbols"],
  ]) {
    await page.getByRole("group", { name: "Guarantee" }).getByRole("button", { name }).click();
    const [a, b, c, d] = await page
      .locator(INK.distribution)
      .evaluateAll((all) => all.map((one) => one.innerHTML));
    assert.ok(a === b && c !== d, name);
    assert.deepEqual(await page.getByText("Mutual information:").locator("b").allTextContents(), [
      "exactly 0",
      information,
    ]);
  }
  await page.getByLabel("Second secret").selectOption("1");
  assert.match(await page.getByRole("heading", { level: 2 }).last().textContent(), /identical/);
});

test("keys turn the experiments, and a link keeps one whole", async (t) => {
  const page = await open(t);
  await tab(page, "Privacy").click();
  await server(page, 20).click();
  await type(page.getByLabel("Other data, column 4"), 9);
  await button(page, "Share").click();
  const url = await page.getByRole("textbox", { name: /^Link/ }).inputValue();
  const copy = await open(t, { url });
  assert.deepEqual(
    [await caption(copy), await alternatives(copy)],
    [await caption(page), await alternatives(page)],
  );

  await copy.keyboard.press("PageDown");
  assert.match(await caption(copy), /Servers 8, 15 and 20 learn the function/);
  await copy.keyboard.press("End");
  assert.match(
    await region(copy, "Assumptions").innerText(),
    /Lies reveal nothing[\s\S]*protects no real data/,
  );
  await copy.keyboard.press("1");
  assert.match(await caption(copy), /^Step 1 /);
});

test("a coalition and typed data that no longer fit are set aside", async (t) => {
  const privacy = {
    coalition: [21, 21, 0, 3, 4000],
    otherData: [99, 1, 2, 3],
    suspect: 60,
    secrets: [700],
  };
  const page = await revisit(t, { cursor: inPrivacy(privacy) });
  assert.match(await caption(page), /Servers 21 and 3 learn nothing/);
  await type(parameter(page, "N"), 20);
  assert.match(await caption(page), /Server 3 learns nothing/);
  await page.goto(
    `${PAGE}#${linkTo({ view: "privacy", privacy: { coalition: "all", experiment: 7, otherData: [-1] } })}`,
  );
  await page.getByText("Servers 8 and 15 learn nothing").waitFor();
});

test("every experiment works on every preset, and on bare settings", thorough, async (t) => {
  const page = await revisit(t);
  const bare = { ...PIR, n: 1, t: 0, m: 1, candidates: ["x1"] };
  for (const scenario of [...Object.values(PRESETS), bare, { ...EXAMPLE, q: 2 ** 31 - 1 }]) {
    for (const experiment of EXPERIMENTS.slice(0, 4)) {
      await show(page, inPrivacy({ experiment, strategy: "coordinated" }), scenario);
      const text = await page.locator("main").innerText();
      assert.doesNotMatch(text, /undefined|NaN|null/, `${experiment}, N = ${scenario.n}`);
      assert.ok((await formulas(page)).flatMap(checks).every(Boolean) || scenario.q === 27);
    }
  }
});

test("Cancel keeps clear of the header's tabs and tools in a narrow window", async (t) => {
  const scenario = { ...EXAMPLE, n: 1200, b: 300, q: 2187, faults: [] };
  const page = await open(t, { scenario, cursor: inPrivacy({ experiment: "user" }) });
  for (const width of [820, 1024, 1160, 1280]) {
    await page.setViewportSize({ width, height: 720 });
    await button(page, "Liars").click();
    const cancel = button(page, "Cancel");
    const [tabs, box, tool] = await Promise.all(
      [page.getByRole("tablist"), cancel, button(page, "The paper")].map((one) =>
        one.boundingBox(),
      ),
    );
    assert.ok(tabs.x + tabs.width <= box.x && box.x + box.width <= tool.x, `${width}`);
    assert.ok(await cancel.evaluate((one) => one.scrollWidth <= one.clientWidth), `${width}`);
    await cancel.click();
    await idle(page);
  }
});

test("a long map can be left or cancelled", thorough, async (t) => {
  // Decoding is slowest in an extension field of odd characteristic.
  const scenario = { ...EXAMPLE, n: 1200, b: 300, q: 2187, faults: [] };
  const page = await revisit(t, { scenario, cursor: inPrivacy({ experiment: "user" }) });
  await button(page, "Liars").click();
  await button(page, "Cancel").click();
  await idle(page);
  assert.match(await caption(page), /very same/);
  await button(page, "Liars").click();
  await button(page, "The data").click();
  await idle(page);
  assert.match(await caption(page), /learn nothing/);
});
