// What the Assumptions page writes and draws, for many scenarios and without a browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import { focusOf, START } from "../../www/core/cursor.ts";
import { runner } from "../../www/core/engine/runner.ts";
import { itemWithId } from "../../www/core/paper/finding.ts";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { RUNGS } from "../../www/core/scenario/rungs.ts";
import { drawingOf } from "../../www/views/privacy/assumptions/drawing.ts";
import { isRight, isSpoiling, shownOf, toneOf } from "../../www/views/privacy/assumptions/shown.ts";
import { linesOf } from "../../www/views/privacy/assumptions/steps.ts";
import { SWITCH_IDS, SWITCHES } from "../../www/views/privacy/assumptions/switches.ts";
import { verdictOn } from "../../www/views/privacy/assumptions/verdict.ts";
import { run, vector, weaken } from "../support/api.js";
import { checks } from "../support/pencil.js";

const NINE = SWITCH_IDS.filter((id) => id !== "points");
const engine = runner(() => {});

function attack(scenario, id, isOff, more) {
  const heist = { kind: "heist", switch: id, alpha: [], beta: [], attacker: 0, shown: 1, ...more };
  const request = { scenario, focus: focusOf(START), attack: heist };
  return shownOf({ ...request, ...engine(request) }, id, isOff);
}

const LINEAR = vector("assumptions").cases.flatMap(({ scenario, assumption }) =>
  scenario !== "paper" && assumption === "none" ? [scenario] : [],
);
const BARE = { ...EXAMPLE, k: 1, x: 0, t: 0, b: 0, u: 0, faults: [] };
const SCENARIOS = [
  ...Object.values(PRESETS).filter(({ n }) => n < 100),
  ...RUNGS,
  ...LINEAR,
  ...NINE.map((id) => SWITCHES[id].example),
  { ...LINEAR[1], candidates: ["x1 + 3", "2x2 + x1 + 1"] },
  { ...LINEAR[2], q: 16, candidates: ["x1 + a x2", "x2"] },
  { ...BARE, n: 1, m: 1, q: 2, candidates: ["x1"] },
  { ...BARE, n: 3, q: 7, candidates: ["x1", "x2"] },
  { ...BARE, n: 4, t: 1, q: 7, candidates: ["x1", "x1"] },
];

/** Checks the words, the formulas and the marks, and counts the sums that a pencil could check. */
function proofread(shown, where) {
  const lines = shown.haul.loot.flatMap((loot) => linesOf({ ...shown, loot }, loot));
  const [verdict, drawing] = [verdictOn(shown), drawingOf(shown)];
  const words = JSON.stringify([lines, verdict, drawing.legend, drawing.titles]);
  assert.doesNotMatch(words, /undefined|NaN|null|"words":""/, where);
  assert.ok(
    drawing.marks.every(({ value }) => value >= 0 && value < shown.moment.q),
    where,
  );
  assert.equal(new Set(drawing.marks.map(({ key }) => key)).size, drawing.marks.length, where);
  const formulas = lines.flatMap((line) => line.formulas);
  for (const tex of formulas) katex.renderToString(tex, { strict: false, trust: true });
  const sums = shown.moment.field.modulus ? [] : formulas.map((tex) => [tex, checks(tex)]);
  for (const [tex, results] of sums) assert.ok(results.every(Boolean), `${where}: ${tex}`);
  return sums.flatMap(([, results]) => results).length;
}

test("in each small example the attack does harm, and with the switch on it does none", () => {
  for (const id of NINE) {
    const [off, on] = [true, false].map((isOff) => attack(SWITCHES[id].example, id, isOff));
    assert.ok(verdictOn(off).costs && off.haul.loot.length > 0, id);
    assert.ok(
      off.haul.loot.every((loot) => isRight(loot) !== isSpoiling(off.heist)),
      id,
    );
    assert.ok(
      on.haul.loot.every((loot) => isRight(loot) === isSpoiling(on.heist)),
      id,
    );
    const addends = off.haul.loot.flatMap(({ steps }) => steps.map((step) => step.addends.length));
    assert.ok(Math.max(...addends) <= 4, `${id} is too long to do by hand`);
    assert.ok(SWITCHES[id].items.every(itemWithId), id);
  }
});

test("every recipe is the same with the switch on, and its arithmetic checks by pencil", () => {
  let checked = 0;
  for (const [i, scenario] of SCENARIOS.entries()) {
    for (const id of NINE) {
      const both = [true, false].map((isOff) => attack(scenario, id, isOff));
      for (const shown of both) checked += proofread(shown, `${id} in scenario ${i}`);
      const [off, on] = both.map(({ haul }) =>
        haul.loot.map(({ steps }) =>
          steps.map(({ addends }) => addends.map(({ value, ...rest }) => rest)),
        ),
      );
      assert.deepEqual(on, off);
    }
  }
  assert.ok(checked > 500, `${checked} sums checked`);
});

test("the page says that a switch does harm exactly where weaken finds a leak", () => {
  const known = [
    "fresh-storage-noise",
    "fresh-query-noise",
    "p4",
    "mask",
    "full-mask",
    "fresh-mask",
  ];
  const seen = new Set();
  for (const scenario of SCENARIOS.map((one) => ({ ...one, serverPrivacy: true }))) {
    for (const id of known) {
      for (const attacker of [1, scenario.n]) {
        const shown = attack(scenario, id, true, { attacker });
        const [sound, weak] = ["none", id].map((one) => weaken(scenario, one, shown.heist.servers));
        const leaks =
          weak.dataSymbolsLearned > sound.dataSymbolsLearned ||
          weak.consistentThetas.length < sound.consistentThetas.length ||
          weak.userRelationsLearned > sound.userRelationsLearned;
        assert.equal(verdictOn(shown).costs, leaks, `${id}: ${JSON.stringify(scenario)}`);
        seen.add(`${id} ${leaks}`);
      }
    }
  }
  assert.equal(seen.size, 2 * known.length);
});

test("with the switch on, a value that is right by luck is not shown as stolen", () => {
  let lucky = 0;
  for (const scenario of SCENARIOS.filter(({ x, t }) => x > 0 && t > 0)) {
    for (const id of NINE.filter((id) => id !== "p2")) {
      const shown = attack(scenario, id, false, { shown: 0 });
      for (const loot of shown.haul.loot.filter(isRight)) {
        lucky++;
        assert.equal(toneOf(shown, loot), "mask");
        assert.match(linesOf(shown, loot).at(-1).words, /^Only by luck/);
        assert.match(verdictOn(shown).text, /right by luck/);
      }
      // The page opens on a value that tells the two runs apart, if there is one.
      assert.equal(!!shown.loot && !isRight(shown.loot), !shown.haul.loot.every(isRight));
    }
  }
  assert.ok(lucky > 5, `${lucky} lucky values`);
});

test("liars send shares of a file that the user does not get anyway", () => {
  const pir = { ...PRESETS["Two-server PIR"], n: 4, b: 1 };
  const stolen = (theta) => attack({ ...pir, theta }, "blind-liars", true).loot.claim.sum[0].file;
  assert.deepEqual([stolen(1), stolen(2)], [2, 1]);
  assert.equal(verdictOn(attack(pir, "blind-liars", true)).costs, true);
  const alone = attack({ ...pir, m: 1, candidates: ["x1"] }, "blind-liars", true);
  assert.equal(verdictOn(alone).costs, false);
});

test("every clash of two points is explained", () => {
  const tricks = new Set();
  for (const scenario of [RUNGS[0], LINEAR[1], { ...LINEAR[1], n: 8, k: 2, t: 2, b: 0 }]) {
    const { alpha, beta } = run(scenario).points;
    const all = [...alpha, ...beta.flat()];
    for (const [place, point] of all.flatMap((_, i) => [...new Set(all)].map((to) => [i, to]))) {
      const moved = all.with(place, point);
      const points = {
        alpha: moved.slice(0, alpha.length),
        beta: beta.map((row, i) => row.map((_, j) => moved[alpha.length + i * row.length + j])),
      };
      try {
        run({ ...scenario, points });
        continue;
      } catch ({ message }) {
        assert.match(message, /^P\d fails/);
      }
      for (const isOff of [true, false]) {
        const shown = attack(scenario, "points", isOff, points);
        proofread(shown, JSON.stringify(points));
        tricks.add(shown.heist.trick);
      }
    }
  }
  assert.equal(tricks.size, 5);
});
