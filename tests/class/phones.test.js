// The cards that phones get, and the wasm that they run.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as v from "valibot";
import { answerOnPhone, initSync } from "../../pkg/phone/sppc.js";
import { readCardLink, writeCardLink } from "../../www/core/classroom/cardLink.ts";
import { SITUATION } from "../../www/core/classroom/messages.ts";
import { span } from "../../www/core/helpers/lists.ts";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { answerTo } from "../../www/phone/answer.ts";
import { dealOf, heldCard } from "../../www/views/class/deal.ts";
import { decodingOf } from "../../www/views/class/decoding.ts";
import { classView, readSetup } from "../../www/views/class/descriptor.ts";
import { dealIn, inItsRound, readHall, withRound } from "../../www/views/class/live/hall.ts";
import { outcomeOf } from "../../www/views/class/live/outcome.ts";
import { situationsIn } from "../../www/views/class/live/situations.ts";
import { run } from "../support/api.js";
import { rowsUnder } from "../support/docs.js";

initSync({ module: readFileSync("pkg/phone/sppc_bg.wasm") });

function hallOf(heads, word = "") {
  const seats = span(1, heads).map((seat) => `phone ${seat}`);
  const hall = inItsRound(readHall({ shown: { heads, word }, isOnPhones: true, seats }));
  return withRound(hall, { seed: `seed ${heads}`, isAsked: true });
}

function answersIn(hall, lie = 0) {
  return hall.seats.map(situationsIn(hall, { named: [] })).map((situation) => {
    const { plan, card } = v.parse(SITUATION, situation);
    return answerTo(plan, card, lie);
  });
}

test("a phone without the key gives the very answer of the real server", () => {
  for (const heads of [5, 6, 12, 30, 31, 97, 300]) {
    const hall = hallOf(heads, heads > 30 ? "a1b2c" : "");
    const { scenario, plan } = dealIn(hall);
    const { answers } = run(scenario).rounds[0];
    assert.deepEqual([plan.n, answersIn(hall)], [heads, answers]);
    assert.deepEqual(
      answersIn(hall, plan.q + 2),
      answers.map((answer) => (answer + 2) % plan.q),
    );
  }
});

test("the phones' wasm refuses what does not fit its plan, and does not trap", () => {
  const { plan } = situationsIn(hallOf(12), { named: [] })("phone 1");
  const share = '{"server":1,"symbols":[[1,2],[3,4],[5,6]]}';
  const query = '{"server":1,"round":1,"weights":[[1,2],[3,4],[5,6]]}';
  for (const [args, words] of [
    [["{", share, query], /JSON/],
    [[plan, share.replace("6", "999"), query], /999/],
    [[plan, share, query.replace('"server":1', '"server":2')], /for server 2/],
  ]) {
    assert.throws(() => answerOnPhone(...args, 0, 0), words);
  }
});

test("the word is read exactly while 2·lies + silent ≤ 2B + U, and the way back is right", () => {
  const deal = dealIn(hallOf(41));
  const { n, q, b, u } = deal.plan;
  const outcome = (lies, silent) => {
    const texts = deal.key.map(([{ answer }], i) =>
      i < lies ? `${(answer + 1 + (i ** 3 % (q - 1))) % q}` : i < n - silent ? `${answer}` : "",
    );
    return outcomeOf(deal, decodingOf(deal.plan, [texts], 0));
  };
  for (const lies of span(0, 15)) {
    for (const silent of span(0, n - 15)) {
      const { verdict, named, ...counts } = outcome(lies, silent);
      const isWithin = 2 * lies + silent <= 2 * b + u;
      assert.deepEqual([counts.lies, counts.silent, counts.spare], [lies, silent, 2 * b + u]);
      assert.equal(/^3 of 3 recovered/.test(verdict.headline), isWithin, `${lies} ${silent}`);
      if (isWithin) assert.deepEqual(named, span(1, lies));
      const turning = Number(/if (\d+) liars? turn/.exec(verdict.detail)?.[1] ?? 0);
      if (turning) assert.match(outcome(lies - turning, silent).verdict.detail, /One more lie/);
    }
  }
});

test("a round's answers are still there after a look at many other head counts", () => {
  const replies = [{ phone: "phone 1", server: 1, serial: 1, value: 7 }];
  let hall = withRound(hallOf(12), { replies });
  for (const servers of [...span(13, 60), 12]) hall = inItsRound({ ...hall, servers });
  assert.deepEqual(hall.rounds[0].replies, replies);
  assert.ok(hall.rounds.length < 20);
});

test("the docs' table of phone classes is what is dealt", () => {
  for (const row of rowsUnder("docs/phones.md", "Every phone a server")) {
    const { n, q, x, t, b, u } = dealIn(hallOf(Number(row[0]))).plan;
    assert.deepEqual(row.map(Number), [n, q, x, t, n - 2 * b - u, 2 * b + u]);
  }
});

test("any card survives its link", () => {
  const own = JSON.stringify({ ...EXAMPLE, faults: [] });
  for (const change of [{}, { heads: 300, word: "hello", liars: 3 }, { own, liars: 1 }]) {
    const deal = dealOf({ ...readSetup(classView.start), ...change });
    assert.equal(deal.caveat, undefined);
    for (const card of span(1, deal.plan.n).map((server) => heldCard(deal, server))) {
      assert.deepEqual(readCardLink(`#${writeCardLink(card)}`), card);
    }
  }
});
