// The parties as stateless calls on plain JSON.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PRESETS } from "../../www/core/scenario/presets.ts";
import { answer, ask, example, plan, recover, run, store } from "../support/api.js";

const sent = (message) => JSON.parse(JSON.stringify(message));
const unmarked = (messages) => messages.map(({ plan, ...rest }) => rest);

function retrieval(scenario) {
  const [transcript, open] = [run(scenario), sent(plan(scenario))];
  const shares = sent(store(open, transcript.files, scenario.seed));
  const queries = sent(ask(open, scenario.theta, scenario.seed));
  const answers = queries
    .flat()
    .map((query) => answer(open, shares[query.server - 1], query, scenario.seed));
  return { transcript, open, shares, queries, answers };
}

for (const [name, scenario] of Object.entries(PRESETS)) {
  test(`with its seed, the parties give the transcript of ${name}`, () => {
    const { transcript, open, shares, queries, answers } = retrieval(scenario);
    const { rounds, result } = transcript;
    const byRound = (all, part, key) =>
      all.map((one, s) => one[part].map((it, n) => ({ server: n + 1, round: s + 1, [key]: it })));
    assert.deepEqual(
      unmarked(shares),
      transcript.shares.map((symbols, n) => ({ server: n + 1, symbols })),
    );
    assert.deepEqual(queries.map(unmarked), byRound(rounds, "queries", "weights"));
    const honest = run({ ...scenario, faults: [] }).rounds;
    assert.deepEqual(unmarked(answers), byRound(honest, "answers", "value").flat());

    const received = byRound(rounds, "answers", "value").flat();
    assert.deepEqual(recover(open, received.filter(({ value }) => value !== null).reverse()), {
      result,
      liars: rounds.map(({ decoded }) => decoded.liars),
    });
  });
}

const { transcript, open, shares, queries, answers } = retrieval(example);
const [share, query] = [shares[6], queries[0][6]];

test("a plan does not depend on θ, the seed, the files or the faults", () => {
  const { theta, seed, faults, ...settings } = example;
  assert.deepEqual(plan(settings), open);
  assert.deepEqual(plan({ ...example, theta: 3, seed: "other", files: transcript.files }), open);
  for (const key of ["field", "derived", "points", "basis"]) {
    assert.deepEqual(open[key], transcript[key]);
  }
});

test("with no seed, each party draws its own and the result is the same", () => {
  const [fresh, asked] = [store(open, transcript.files), ask(open, 1)];
  assert.notDeepEqual(fresh, store(open, transcript.files));
  assert.notDeepEqual(asked, ask(open, 1));
  const replies = asked.flat().map((one) => answer(open, fresh[one.server - 1], one, "a key"));
  assert.deepEqual(recover(open, replies).result, transcript.expected);
});

test("only a plan with no mask needs no key", () => {
  const scenario = { ...example, serverPrivacy: false, faults: [] };
  assert.equal(answer(plan(scenario), share, query).value, run(scenario).rounds[0].answers[6]);
  assert.throws(() => answer(open, share, query), { field: "key", message: /is missing/ });
  assert.throws(() => answer(open, share, query, ""), { field: "key", message: /secret text/ });
});

test("a message that was made under another plan is refused, and an unmarked one is taken", () => {
  const [first, second, third] = example.candidates;
  const swapped = plan({ ...example, candidates: [second, first, third] });
  const message = /made under another plan.*the same plan/;
  assert.throws(() => answer(swapped, share, query, "key"), { field: "query", message });
  assert.throws(() => recover(swapped, answers), { field: "answers", message });
  const { alpha, beta } = open.points;
  for (const other of [
    { q: 31 },
    { points: { alpha: alpha.with(6, 28), beta } },
    { points: { alpha, beta: beta.with(0, beta[0].with(0, 28)) } },
  ]) {
    const changed = plan({ ...example, ...other });
    assert.throws(() => answer(changed, share, query, "key"), { field: "share", message });
    const [bare] = unmarked([share]);
    assert.throws(() => answer(changed, bare, query, "key"), { field: "query", message });
  }
  assert.deepEqual(answer(open, ...unmarked([share, query]), example.seed), answers[6]);
  assert.deepEqual(recover(open, unmarked(answers)).result, transcript.expected);
});

test("a mark covers only what its message depends on", () => {
  // The same shares serve other candidates, and the same answers another split of 2B + U.
  const other = { ...example, candidates: ["x2^2", "x1"] };
  const replies = ask(plan(other), 1)
    .flat()
    .map((one) => answer(plan(other), shares[one.server - 1], one, "key"));
  assert.deepEqual(recover(plan(other), replies).result, run(other).expected);
  assert.deepEqual(recover(plan({ ...example, b: 0, u: 3 }), answers).result, transcript.expected);
});

test("a liar cannot stop the user with a false mark, or hide behind a copied one", () => {
  const copied = answers.with(3, { ...answers[2], server: 4 });
  assert.deepEqual(recover(open, copied).liars, [[4], []]);
  for (const mark of ["0", "x".repeat(1e6), 7n, {}, Symbol()]) {
    const spoilt = answers.map((one) => (one.server <= 3 ? { ...one, plan: mark, value: 0 } : one));
    assert.deepEqual(recover(open, spoilt), { result: transcript.expected, liars: [[], []] });
    assert.deepEqual(recover(open, spoilt.slice(0, 1)).result.flat(), Array(12).fill(null));
  }
});

test("whatever does not fit is refused by name, and the next call works", () => {
  const reply = (toShare, toQuery) => () =>
    answer(open, { ...share, ...toShare }, { ...query, ...toQuery }, "key");
  const withExtra = (extra) => () => recover(open, [...answers, { ...answers[0], ...extra }]);
  for (const [call, field, message] of [
    [() => plan({ ...example, n: 15 }), "n", /at least 16/],
    [() => ask(example, 1), /theta|seed|faults/, /not a key of plan/],
    [() => ask(null, 1), "plan", /must be an object/],
    [() => ask({ ...open, version: 2 }, 1), "version", /newer/],
    [() => ask({ ...open, basis: [] }, 1), "basis", /does not follow/],
    [() => ask(open, 4), "theta", /1 to 3/],
    [() => ask(open, 1.5), "theta", /whole number/],
    [() => ask(open, 1, 7), "seed", /text/],
    [() => ask(plan({ ...example, n: 1024, q: undefined }), 1), "n", /2\^22/],
    [() => store(open, transcript.files.slice(1)), "files", /M = 2 files/],
    [reply({ symbols: share.symbols.slice(1) }), "share", /L = 3 rows.*it has 2/],
    [reply({ symbols: share.symbols.with(1, [1, 29]) }), "share", /29, outside GF\(29\)/],
    [reply({ symbols: share.symbols.with(1, [1, -1]) }), "share", /symbols, entry 2, entry 2/],
    [reply({ symbols: [[Number.NaN]] }), "share", /NaN/],
    [reply({ server: 22 }, { server: 22 }), "share", /server 22/],
    [reply({}, { server: 8 }), "query", /for server 8/],
    [reply({}, { round: 3 }), "query", /round 3/],
    [reply({}, { round: 0 }), "query", /round must be/],
    [reply({}, { weights: query.weights.with(2, [1, 2]) }), "query", /row 3 has 2/],
    [reply({}, { weights: [...query.weights, [1, 2, 3]] }), "query", /it has 4/],
    [reply({}, { weights: query.weights.with(0, [0, 0, 29]) }), "query", /29, outside/],
    [() => answer(open, query, share, "key"), "share", /not a key of share/],
    [withExtra({}), "answers", /Server 1 has two answers in round 1/],
    [withExtra({ value: "nonsense" }), "answers", /two answers/],
    [withExtra({ server: 22 }), "answers", /server 22/],
    [withExtra({ round: 3 }), "answers", /round 3/],
    [() => recover(open, [answers]), "answers", /entry 1 must be an object/],
  ]) {
    assert.throws(call, { name: "Error", field, message });
    assert.deepEqual(answer(open, share, query, example.seed), answers[6]);
  }
});

test("a nonsensical value is silence, whatever it is", () => {
  const loop = {};
  loop.loop = loop;
  const odd = [Number.NaN, Infinity, 7n, Symbol(), () => 7, loop, Array(2 ** 32 - 1), undefined];
  for (const value of [29, -1, 1.5, 2 ** 32 + 1, "7", null, true, [7], ...odd]) {
    // Three silent servers are within the budget, and three liars would not be.
    const spoilt = (count) => answers.map((one, i) => (i < count ? { ...one, value } : one));
    assert.deepEqual(recover(open, spoilt(3)), { result: transcript.expected, liars: [[], []] });
    assert.deepEqual(
      recover(open, spoilt(4)).result,
      transcript.expected.map((row) => [null, null, ...row.slice(2)]),
    );
  }
  assert.deepEqual(recover(open, answers.with(0, null)).result, transcript.expected);
  assert.deepEqual(recover(open, []).result.flat(), Array(12).fill(null));
});
