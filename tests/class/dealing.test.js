// Cards for every head count, worked with a pencil and decoded by `recover`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { classView } from "../../www/views/class/descriptor.ts";
import { _deal, _pool, _tally, ask, plan, recover, run, store } from "../support/api.js";
import { mod, worked } from "../support/cards.js";
import { rowsUnder } from "../support/docs.js";

const { heads, word, seed, liars } = classView.start;
function deal(change) {
  const dealt = _deal({ heads, word, seed, liars, ...change });
  return { ...dealt, plan: plan(dealt.scenario) };
}
const answersOf = ({ cards, plan }, round) => cards.map((card) => worked(card, plan, round));
const sent = (values, round = 1) =>
  values.flatMap((value, i) => (value === null ? [] : { server: i + 1, round, value }));
const spelled = ({ alphabet }, rows) => rows.map(([value]) => alphabet[value] ?? value).join("");

let state = 7;
function below(bound) {
  state = (state * 48271) % 2147483647;
  return state % bound;
}
function shuffled(n) {
  const left = Array.from({ length: n }, (_, i) => i + 1);
  return left.slice().map(() => left.splice(below(left.length), 1)[0]);
}

test("every head count hides a word that survives B slips and U absences", () => {
  for (let heads = 5; heads <= 300; heads++) {
    const pool = ["abcXYZ", "0123456789", "qr70"][heads % 3];
    const length = 1 + below(Math.min(5, Math.max(1, heads - 5)));
    const typed = Array.from({ length }, () => pool[below(pool.length)]).join("");
    for (const word of ["", typed]) {
      const dealt = deal({ heads, word, seed: `seed ${heads}` });
      const { n, q, k, x, t, b, u, derived, field } = dealt.plan;
      const where = `${heads}, ${word}`;
      assert.ok(field.p === q && q <= 37 && n <= 30 && (n === heads || heads > 30), where);
      assert.ok(dealt.group[0] * n <= heads && heads <= dealt.group[1] * n, where);
      assert.ok(k === 1 && derived.s === 1 && x >= t && t >= 1 && b >= 1, where);
      assert.ok(u >= 1 || heads === 5, where);
      if (!word) assert.ok(derived.g === (heads < 7 ? 1 : 2) && dealt.products <= 9, where);

      const values = answersOf(dealt);
      assert.deepEqual(
        values,
        dealt.key.map(([{ answer }]) => answer),
        where,
      );
      const order = shuffled(n);
      const slips = order.slice(0, b).sort((one, other) => one - other);
      for (const server of slips) values[server - 1] = (values[server - 1] + 1 + below(q - 1)) % q;
      for (const server of order.slice(b, b + u)) values[server - 1] = null;
      const got = recover(dealt.plan, sent(values));
      assert.deepEqual(got, { result: dealt.expected, liars: [slips] }, where);
      if (word) assert.equal(spelled(dealt, got.result), word.toUpperCase());
      else assert.match(spelled(dealt, got.result), /^[A-Z]{1,3}$/);
      for (const file of dealt.scenario.files) {
        assert.ok(
          file.every(([value], i) => !value || value !== got.result[i][0]),
          where,
        );
      }
    }
  }
});

test("the ready class keeps its cards, which are the roles' messages", () => {
  const dealt = deal();
  assert.deepEqual(answersOf(dealt).slice(0, 8), [6, 19, 7, 19, 7, 14, 5, 14]);
  const [shares, [queries]] = [
    store(dealt.plan, dealt.scenario.files, seed),
    ask(dealt.plan, 1, seed),
  ];
  dealt.cards.forEach((card, i) => {
    assert.deepEqual([card.shares, card.queries], [shares[i].symbols, [queries[i].weights]]);
  });
  assert.deepEqual(dealt.times[17].slice(0, 4), [0, 17, 5, 22]);
});

test("the table in the docs is what is dealt", () => {
  const rows = rowsUnder("docs/class.md", "The scenario").filter(([first]) => /^\d/.test(first));
  assert.equal(rows.length, 8);
  for (const [heads, ...stated] of rows.map((row) => row.map(Number))) {
    const { n, q, x, t, b, u, derived } = deal({ heads }).plan;
    assert.deepEqual([n, derived.e, q, derived.g, x, t, b, u], stated);
  }
});

test("over many seeds, each number on a card takes every value, whatever the word", () => {
  for (const word of ["0", "7"]) {
    const seen = [0, 1, 2, 3, 4].map(() => new Set());
    for (let i = 0; i < 150; i++) {
      const { shares, queries, masks } = deal({ heads: 7, word, seed: `${i}` }).cards[5];
      for (const [j, value] of [shares, queries, masks].flat(3).entries()) seen[j].add(value);
    }
    assert.deepEqual(
      seen.map(({ size }) => size),
      [11, 11, 11, 11, 11],
    );
  }
});

test("as many cards as asked say to lie, and the decoder names just those", () => {
  for (let heads = 5; heads <= 30; heads++) {
    for (let liars = 1; liars <= deal({ heads }).mostLiars; liars++) {
      const dealt = deal({ heads, liars });
      const told = dealt.cards.flatMap(({ lie }, i) => (lie ? i + 1 : []));
      const called = answersOf(dealt).map((one, i) => (one + dealt.cards[i].lie) % dealt.plan.q);
      assert.equal(told.length, liars);
      assert.deepEqual(
        called,
        dealt.key.map(([{ called }]) => called),
      );
      assert.deepEqual(recover(dealt.plan, sent(called)), {
        result: dealt.expected,
        liars: [told],
      });
    }
  }
});

test("a refusal names the cause and the way out, and never the word", () => {
  const own = (change) => ({ scenario: { ...EXAMPLE, faults: [], ...change } });
  for (const [change, message] of [
    [{ heads: 4 }, /from 5 to 300/],
    [{ heads: 301 }, /from 5 to 300/],
    [{ word: "zebras" }, /6 characters, and 12 cards carry 5 at most\. Shorten it\.$/],
    [{ word: "zeb", heads: 7 }, /carry 2 at most.*at least 8 students/],
    [{ word: "zeé" }, /Character 3 .* A to Z/],
    [{ word: "z😀" }, /Character 2/],
    [own({ q: 27 }), /GF\(27\) is an extension field.*head count/],
    [own({ q: 103 }), /GF\(103\) is too large.*up to 101/],
    [own({ n: 22 }), /140 multiplications.*L = 7/],
    [own({ n: 26, k: 9, q: 37 }), /36 lines.*S = 9/],
    [own({ n: 21, m: 6, candidates: ["(x1+x2+x3+x4+x5+x6)^2"] }), /fit across a card/],
  ]) {
    assert.throws(
      () => deal(change),
      (error) => message.test(error.message) && !/zeb/i.test(error.message),
      `${message}`,
    );
  }
});

test("each small preset is dealt, and its cards give its transcript's result", () => {
  const { "200 servers": _, "Paper, in GF(27)": __, "Upload at N = 22": ___, ...small } = PRESETS;
  for (const [name, scenario] of Object.entries(small)) {
    const dealt = deal({ scenario });
    const answers = dealt.cards[0].masks.flatMap((_, i) => sent(answersOf(dealt, i), i + 1));
    assert.deepEqual(recover(dealt.plan, answers).result, run(scenario).expected, name);
  }
});

test("the tally counts what is needed, and what is left to confirm", () => {
  const dealt = deal();
  const tally = (count, slips) => {
    const typed = answersOf(dealt).map((value, i) =>
      i < count ? value + (slips[i] ?? 0) - 29 * i : null,
    );
    const { needed, mendable, confirming, misses, values } = _tally(dealt.plan, 1, typed);
    assert.deepEqual(
      values,
      typed.map((value) => (value === null ? null : mod(value, 29))),
    );
    return [needed, mendable, confirming, misses.slice(0, 2)];
  };
  assert.deepEqual(tally(0, []), [8, 0, 0, []]);
  assert.deepEqual(tally(7, []), [1, 0, 0, []]);
  assert.deepEqual(tally(8, [5]), [0, 0, 0, [0, 0]]);
  assert.deepEqual(tally(9, []), [0, 0, 1, [0, 0]]);
  assert.deepEqual(tally(9, [5]), [1, 0, 0, []]);
  assert.deepEqual(tally(10, [5]), [0, 1, 0, [5, 0]]);
  assert.deepEqual(tally(11, [0, -1]), [0, 1, 1, [0, 28]]);
  assert.deepEqual(tally(11, [5, 1]), [1, 1, 0, []]);
  assert.deepEqual(tally(12, [5, 1]), [0, 2, 0, [5, 1]]);
  assert.throws(() => _tally(dealt.plan, 2, answersOf(dealt)), /in a round/);
  assert.throws(() => _tally(dealt.plan, 1, [1]), /each server/);
});

test("every value fits any X cards, and one more card leaves the files", () => {
  for (const change of [{ heads: 5 }, {}, { heads: 30 }, { scenario: EXAMPLE }]) {
    const { scenario, cards, expected } = deal(change);
    const { n, q, k, x, t, files } = scenario;
    const order = shuffled(n);
    const chosen = 1 + below(files.flat(2).length);
    const pool = (size) => _pool(scenario, order.slice(0, size), chosen);
    const [safe, open] = [pool(x), pool(k + x)];
    const { file, row, fitting } = open.secrets[chosen - 1];
    const shareOf = (server) => cards[server - 1].shares[row - 1][file - 1];

    assert.ok(safe.secrets.every(({ fitting }) => fitting.length === q));
    assert.deepEqual([safe.results, safe.audit.dataSymbolsLearned], [[], 0]);
    for (const shares of safe.tries) {
      for (const server of order.slice(0, x)) assert.equal(shares[server - 1], shareOf(server));
    }
    assert.equal(pool(t).audit.consistentThetas.length, scenario.candidates.length);

    assert.deepEqual(
      open.secrets.flatMap(({ fitting }) => fitting),
      files.flat(2),
    );
    assert.deepEqual(open.results, expected);
    assert.deepEqual(
      open.tries[fitting[0]],
      cards.map((_, i) => shareOf(i + 1)),
    );
    const weighed = open.recipe.reduce((sum, weight, i) => sum + weight * shareOf(order[i]), 0);
    assert.equal(weighed % q, fitting[0]);
  }
});
