// What the page says of a class's answers, in any order of arrival, when some cards say to lie.
import assert from "node:assert/strict";
import { test } from "node:test";
import { decodingOf } from "../../www/views/class/decoding.ts";
import { verdictOf } from "../../www/views/class/verdict.ts";
import { _deal, plan } from "../support/api.js";

test("no wrong value is shown, and the promised number of answers always gives the word", () => {
  let state = 1;
  const draw = () => {
    state = (state * 48271) % 2147483647;
    return state;
  };
  for (const [heads, liars] of [
    [6, 1],
    [12, 1],
    [12, 2],
    [30, 5],
  ]) {
    for (let trial = 0; trial < 10; trial++) {
      const dealt = _deal({ heads, liars, word: "", seed: `class ${trial}` });
      const deal = { ...dealt, plan: plan(dealt.scenario) };
      const typed = dealt.key.map(() => "");
      const now = () => decodingOf(deal.plan, [typed], liars);
      const promised = Number(/^Up to (\d+)/.exec(verdictOf(deal, now(), 1).headline)[1]);
      const order = typed.map((_, i) => [draw(), i]).sort(([a], [b]) => a - b);
      order.forEach(([, server], earlier) => {
        typed[server] = String(dealt.key[server][0].called);
        const decoding = now();
        const isShown = decoding.result.flat().some((value) => value !== null);
        assert.equal(/recovered/.test(verdictOf(deal, decoding, 1).headline), isShown);
        if (isShown || earlier + 1 >= promised) assert.deepEqual(decoding.result, dealt.expected);
      });
    }
  }
});
