// Each formula with a run's numbers is evaluated, and its symbols are looked up in the transcript, so
// that what is typeset cannot drift from the scheme.
import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import { _outline } from "../../pkg/internal.js";
import { itemWithId } from "../../www/core/paper/finding.ts";
import { ITEMS } from "../../www/core/paper/items.ts";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { RUNGS } from "../../www/core/scenario/rungs.ts";
import { momentAt } from "../../www/kit/moment/moment.ts";
import { asLatex } from "../../www/kit/typesetting/copying.ts";
import { AND } from "../../www/kit/typesetting/notation.ts";
import { GENERAL } from "../../www/views/privacy/proof/formulas.ts";
import { FORMULAS } from "../../www/views/protocol/paper/formulas.ts";
import { verify } from "../support/evaluate.js";
import { proofOf } from "../support/proofs.js";
import { worldOf } from "../support/world.js";

const FOCI = [
  { server: 7, column: 1 },
  { server: 14, row: 2, file: 2, column: 3, round: 2, coordinate: 2 },
  { server: 15, row: 3, column: 2, coordinate: 3 },
];

const applies = (id, scenario) =>
  itemWithId(id).need?.holds(scenario, _outline(scenario).derived) ?? true;
const statementsIn = (tex) => tex.split(AND).map(asLatex);
const typesets = (tex) =>
  tex.split(AND).map((one) => katex.renderToString(one, { strict: false, trust: true }));

/** The ids of the items whose formulas were checked. */
function checkRun(scenario, asPolynomials) {
  const checked = [];
  for (const focus of FOCI) {
    const moment = { ...momentAt(scenario, focus), asPolynomials };
    const world = {
      ...worldOf(scenario, moment.at),
      signsAreCircled: !!moment.field.modulus && !asPolynomials,
    };
    for (const [id, write] of Object.entries(FORMULAS)) {
      if (id === "long-word" || !applies(id, scenario)) continue;
      for (const statement of statementsIn(write(moment).run))
        assert.ok(verify(statement, world) > 0, statement);
      checked.push(id);
    }
  }
  return checked;
}

for (const [field, q, asPolynomials] of [
  ["GF(29)", 29],
  ["GF(27)", 27],
  ["GF(32)", 32],
  ["GF(27), written in a", 27, true],
]) {
  test(`every numbered formula is true of the run in ${field}`, () => {
    const wide = {
      ...EXAMPLE,
      q,
      n: 19,
      k: 3,
      t: 1,
      u: 5,
      faults: [1, 3, 4, 5, 6].map((server) => ({ server, kind: "silent" })),
    };
    const checked = new Set(
      [{ ...EXAMPLE, q, theta: 2 }, wide].flatMap((one) => checkRun(one, asPolynomials)),
    );
    const numbered = ITEMS.filter(
      ({ id, site }) => site.view === "protocol" && /^(eq|lemma|remark)/.test(id),
    );
    assert.deepEqual(
      numbered.map(({ id }) => id).filter((id) => !checked.has(id)),
      [],
    );
  });
}

test("the counterexamples' formulas are true of their own runs", () => {
  for (const id of ["share-sent", "misprint"]) {
    const { need, focus } = itemWithId(id);
    const moment = momentAt(need.scenario, focus);
    const counts = statementsIn(FORMULAS[id](moment).run).map((one) =>
      verify(one, worldOf(need.scenario, moment.at)),
    );
    assert.deepEqual(counts, id === "misprint" ? [1, 1] : [3]);
  }
});

test("a formula with any one number changed is noticed", () => {
  // No term at this focus has a factor of zero, which would hide a change in the other factor.
  const moment = momentAt(EXAMPLE, { server: 14 });
  const world = worldOf(EXAMPLE, moment.at);
  for (const id of ["eq-11", "eq-15", "eq-20", "eq-25", "eq-26", "eq-30"]) {
    const [statement] = statementsIn(FORMULAS[id](moment).run);
    const numbers = [
      ...statement.replace(/\(\\text\{mod.*/, "").matchAll(/(?<![\d_^]|[_^]\{[\d,(]*)\d+/g),
    ];
    assert.ok(numbers.length > 2, id);
    for (const { 0: number, index } of numbers) {
      const changed = `${statement.slice(0, index)}${(+number + 1) % 29}${statement.slice(index + number.length)}`;
      assert.throws(() => verify(changed, world), /is false/, changed);
    }
  }
});

for (const q of [29, 27]) {
  test(`every step of the proofs is true in GF(${q})`, () => {
    const scenario = { ...EXAMPLE, q, theta: 2 };
    for (const focus of FOCI) {
      for (const kind of ["data", "function"]) {
        for (const servers of [[], [9], [8, 15], [1, 9], [3, 8, 15], [2, 1, 20], [3, 8, 15, 21]]) {
          const { moment, proof, steps } = proofOf(scenario, focus, kind, servers);
          const world = {
            ...worldOf(scenario, moment.at, proof.servers),
            signsAreCircled: q === 27,
          };
          const statements = steps.flatMap(({ tex }) => statementsIn(tex));
          assert.equal(statements.length, servers.length > 2 ? 3 : 4);
          for (const statement of statements) assert.ok(verify(statement, world) > 0, statement);
        }
      }

      const { moment, steps } = proofOf(scenario, focus, "user");
      const world = worldOf(scenario, moment.at);
      for (const statement of statementsIn(steps[0].tex)) assert.equal(verify(statement, world), 1);
      const tables = steps.slice(1).map(({ tex }) =>
        asLatex(tex)
          .split("\\\\")
          .map((line) =>
            line
              .split("&")
              .slice(1)
              .map((cell) => Number(/\d+/.exec(cell))),
          ),
      );
      const seen = worldOf({ ...scenario, faults: [] }, moment.at).transcript.rounds[
        moment.at.round - 1
      ];
      for (const [mu, pad, total] of tables) {
        assert.deepEqual(
          mu.map((value, j) => world.field.add(value, pad[j])),
          total,
        );
        assert.deepEqual(total, seen.answers.slice(0, 12));
      }
      assert.deepEqual(tables[0][1], seen.mask);
      assert.notDeepEqual(tables[1][1], seen.mask);
    }
  });
}

const silent = [1, 2, 3, 4].map((server) => ({ server, kind: "silent" }));
const ODD = [
  ...Object.values(PRESETS),
  RUNGS[0],
  { ...EXAMPLE, n: 3, k: 1, x: 0, t: 0, b: 0, u: 0, m: 1, candidates: ["x1"], faults: [] },
  { ...EXAMPLE, q: 2 ** 31 - 1, faults: silent },
  { ...EXAMPLE, n: 19, t: 0, q: 256, m: 5, candidates: ["a*x1*x2 - x5", "x2"] },
];

test("every formula can be typeset for any scenario, and copies without the page's own commands", () => {
  const all = ODD.flatMap((scenario) => {
    const moment = momentAt(scenario, FOCI[1]);
    const items = Object.entries(FORMULAS).filter(([id]) => applies(id, scenario));
    const coalitions = [[], [1], [1, 2]];
    return [
      ...items.flatMap(([, write]) => [write(moment).general, write(moment).run]),
      ...["data", "function", "user"].flatMap((kind) =>
        coalitions.flatMap((servers) =>
          proofOf(scenario, FOCI[1], kind, servers).steps.map(({ tex }) => tex),
        ),
      ),
    ];
  });
  for (const tex of new Set([...all, ...Object.values(GENERAL)].filter(Boolean))) {
    typesets(tex);
    assert.doesNotMatch(asLatex(tex), /\\html|undefined|null|NaN|\n/);
    typesets(asLatex(tex));
  }
});

test("a large matrix is abridged, and says so", () => {
  const servers = [11, 12, 13, 14, 15, 16, 17, 18, 19, 20];
  const [first] = proofOf(PRESETS["200 servers"], {}, "data", servers).steps;
  assert.match(first.text, /10 × 10, and is shown abridged/);
  assert.match(first.tex, /\\ddots/);
  assert.doesNotMatch(proofOf(EXAMPLE, {}, "data", [3, 8, 15]).steps[0].text, /abridged/);
  assert.match(FORMULAS["eq-1"](momentAt(PRESETS["200 servers"])).note, /Only a corner/);
});
