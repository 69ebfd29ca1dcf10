// `runScheme`, and the race that the page draws from the same runs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { RIVALS } from "../../www/views/costs/descriptor.ts";
import { _race, compare, run, runScheme } from "../support/api.js";

const FEW = PRESETS["Few candidates"];
const symbols = (messages) => messages.flat(4).filter((symbol) => symbol !== null).length;
const products = ([first, second], q) =>
  first.map((row, l) => row.map((value, k) => (value * second[l][k]) % q));

test("every id of compare runs, and its costs are the sizes of its messages", () => {
  for (const { id } of compare(FEW)) {
    const ran = runScheme(id, FEW);
    assert.deepEqual([ran.verdict, ran.result], ["correct", products(ran.files, FEW.q)], id);
    assert.deepEqual(
      [ran.uploaded, ran.downloaded, ran.rounds, ran.rows],
      [symbols(ran.queries), symbols(ran.answers), ran.answers.length, ran.files[0].length],
    );
    assert.equal(ran.rate[0] * ran.downloaded, ran.rate[1] * ran.rows * FEW.k);
    const drawn = runScheme(id, { ...FEW, seed: undefined });
    assert.deepEqual(runScheme(id, { ...FEW, seed: drawn.seed }), drawn);
  }
});

test("sppc gives the transcript's numbers", () => {
  const [ran, { rounds, files, result }] = [runScheme("sppc", EXAMPLE), run(EXAMPLE)];
  assert.deepEqual(
    [ran.files, ran.result, ran.queries, ran.answers.flat(2)],
    [files, result, rounds.map(({ queries }) => queries), rounds.flatMap(({ answers }) => answers)],
  );
});

test("a download stops at K + X + 2B replies, and fails if fewer than K + X come", () => {
  const silent = (count) =>
    Array.from({ length: count }, (_, i) => ({ server: i + 1, kind: "silent" }));
  const lengths = runScheme("download-all", { ...EXAMPLE, faults: silent(2) }).answers[0];
  assert.deepEqual(
    lengths.map((answer) => answer?.length),
    [undefined, undefined, ...Array(8).fill(2), ...Array(11).fill(0)],
  );
  const { result, verdict, rate } = runScheme("download-all", { ...EXAMPLE, faults: silent(16) });
  assert.deepEqual([result, verdict, rate], [null, "failed", [0, 1]]);
});

test("a wrong id or setting is refused by name", () => {
  for (const id of ["Karpuk", "", undefined, 3, {}]) {
    assert.throws(() => runScheme(id, FEW), { field: "id", message: /one of sppc, raviv-karpuk/ });
  }
  assert.throws(() => runScheme("obead", null), { field: "scenario" });
  assert.throws(() => runScheme("karpuk", EXAMPLE), { field: "x", message: /^karpuk .*X = 0/ });
});

test("in a race both get the same results, and every symbol is accounted for once", () => {
  for (const [name, scenario] of Object.entries(PRESETS)) {
    for (const rival of RIVALS) {
      const { lanes, expected, scenario: raced } = _race(rival, scenario);
      const first = run(raced).expected.flat();
      assert.deepEqual(expected.slice(0, first.length), first);
      for (const { id, rounds, values, downloaded, rate } of lanes) {
        const where = `${name}, ${id} against ${rival}`;
        const places = rounds.flatMap(({ results }) => results).sort((a, b) => a - b);
        assert.deepEqual([values, places], [expected, [...expected.keys()]], where);
        const rest = rounds.reduce((sum, one) => sum + one.unwanted + one.noise + one.spare, 0);
        assert.equal(places.length + rest, downloaded, where);
        // Obead’s quoted rate is a limit, and one preset has a round with nobody silent.
        if (!id.startsWith("obead") && name !== "K > E") {
          assert.deepEqual(rate, compare(raced).find((entry) => entry.id === id).rate, where);
        }
      }
    }
  }
});

test("a race too large to draw moves to the nearest N that is not", () => {
  const large = { ...PRESETS["200 servers"], n: 400, q: undefined };
  const { moved, scenario } = _race("raviv-karpuk", large);
  assert.match(moved[0], /tiles, and the limit is 32,768/);
  // It takes K′ = 99 rounds, and 99 · 330 is the last multiple within the limit.
  assert.deepEqual([moved[1], _race("raviv-karpuk", scenario).moved], ["N = 330", null]);
});
