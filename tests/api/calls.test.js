import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { decode, example, rebuild, run, vector } from "../support/api.js";

/** A value with every number replaced, so that two runs compare by their layout. */
const shapeOf = (value) => JSON.parse(JSON.stringify(value).replace(/\d+/g, "0"));

test("decode gives every known answer", () => {
  const cases = vector("decoding");
  assert.ok(cases.length > 5);
  for (const { name, input, output } of cases) assert.deepEqual(decode(input), output, name);
});

for (const name of ["paper-example-gf29", "paper-example-gf27"]) {
  const { scenario, transcript: known } = vector(name);

  test(`run agrees with ${name} wherever the noise has no say`, () => {
    const ours = run({ ...scenario, files: known.files });
    for (const key of "field derived points basis files result expected metrics".split(" ")) {
      assert.deepEqual(ours[key], known[key], key);
    }
    for (const key of ["storageNoise", "shares"]) {
      assert.deepEqual(shapeOf(ours[key]), shapeOf(known[key]), key);
    }
    known.rounds.forEach(({ decoded, verdict, ...messages }, i) => {
      const round = ours.rounds[i];
      assert.deepEqual([round.decoded.liars, round.verdict], [decoded.liars, verdict]);
      assert.deepEqual(round.decoded.values, decoded.values);
      for (const key in messages) assert.deepEqual(shapeOf(round[key]), shapeOf(messages[key]));
    });
  });

  test(`the answers and shares of ${name} decode and rebuild`, () => {
    for (const { answers, decoded } of known.rounds) {
      const word = { q: scenario.q, points: known.points.alpha, dimension: 18, received: answers };
      assert.deepEqual(decode(word), { coefficients: decoded.coefficients, liars: decoded.liars });
    }
    const six = known.shares.map((share, i) => (i % 4 === 0 ? share : null));
    assert.deepEqual(rebuild(scenario, six), known.files);
    assert.throws(() => rebuild(scenario, six.with(0, null)), { field: "shares" });
  });
}

test("the page opens on the scenario of the GF(29) vector", () => {
  assert.deepEqual(EXAMPLE, { ...example, serverPrivacy: true });
});

test("every preset decodes, in the smallest case with no trivial noise", () => {
  for (const [name, scenario] of Object.entries(PRESETS)) {
    const { result, expected } = run(scenario);
    assert.deepEqual(result, expected, name);
  }
  const { files, storageNoise } = run(PRESETS["Smallest, by hand"]);
  assert.ok([files, storageNoise].flat(3).every((symbol) => symbol > 0));
});

test("a run with no seed draws one, and reports it", () => {
  const [first, second] = [1, 2].map(() => run({ ...example, seed: undefined }));
  assert.notEqual(first.seed, second.seed);
  assert.deepEqual(run({ ...example, seed: first.seed }), first);
});

test("native Rust and wasm give the same transcripts", () => {
  const seeded = [1, 2, 3].map((server) => ({ server, kind: "byzantine" }));
  const scenarios = [
    ...Object.values(PRESETS),
    ...[32, 256, 59_049, 65_536, 65_537, 2 ** 31 - 1].map((q) => ({ ...example, q })),
    { ...example, seed: "Ünïcode ✓ 🎲", faults: seeded },
    { ...example, q: undefined, candidates: ["3x₁² − x_2", "(x1+x2)^2"], theta: 2 },
  ];
  const native = spawnSync(
    "cargo",
    "run --locked --quiet --profile test --example run".split(" "),
    {
      input: scenarios.map((scenario) => JSON.stringify(scenario)).join("\n"),
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    },
  );
  assert.equal(native.status, 0, native.stderr);
  const lines = native.stdout.trim().split("\n");
  assert.deepEqual(
    lines.map((line) => JSON.parse(line)),
    scenarios.map((scenario) => run(scenario)),
  );
});
