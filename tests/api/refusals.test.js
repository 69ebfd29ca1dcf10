import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import * as exported from "../../pkg/sppc.js";
import { decode, example, rebuild, run, runBulk } from "../support/api.js";

const api = { ...exported };
const before = run(example);

function refused(call, field, words) {
  assert.throws(call, (error) => {
    assert.equal(error.constructor, Error, "a trap is a WebAssembly.RuntimeError");
    assert.equal(error.field, field);
    assert.match(error.message, words);
    return true;
  });
  assert.deepEqual(run(example), before);
}

const loop = [];
loop.push(loop);
const formula = (text) => ({ candidates: [text] });
const twice = ["silent", "byzantine"].map((kind) => ({ server: 3, kind }));

for (const [name, change, field, words] of [
  ["10,000 brackets", formula(`${"(".repeat(1e4)}x1${")".repeat(1e4)}`), "candidates", /1,000/],
  ["400 brackets", formula(`${"(".repeat(400)}x1${")".repeat(400)}`), "candidates", /64/],
  ["a huge power", formula("(x1+x2)^9999"), "candidates", /position \d+/],
  ["a file that is not there", formula("x1*x3"), "candidates", /position 4/],
  ["only constants", formula("29*x1 + 1"), "candidates", /G = 0/],
  ["65 candidates", { candidates: Array(65).fill("x1") }, "candidates", /64/],
  ["N = -1", { n: -1 }, "n", /from 1 to 4,096, but it is -1/],
  ["N = 2.5", { n: 2.5 }, "n", /whole number.*2\.5/],
  ["N = 1e12", { n: 1e12 }, "n", /4,096/],
  ["N as text", { n: "21" }, "n", /whole number/],
  ["N = NaN", { n: Number.NaN }, "n", /NaN/],
  ["N as a BigInt", { n: 21n }, "n", /BigInt/],
  ["too few servers", { n: 15 }, "n", /N must be at least 16 for these settings/],
  ["a transcript too large", { n: 4096, q: undefined }, "n", /2\^22/],
  ["q = 28", { q: 28 }, "q", /29/],
  ["q too small", { q: 23 }, "q", /at least 27/],
  ["θ past the candidates", { theta: 4 }, "theta", /1 to 3/],
  ["an unknown key", { servers: 21 }, "servers", /not a key/],
  ["a later version", { version: 2, novelty: true }, "version", /newer/],
  ["two faults for a server", { faults: twice }, "faults", /3/],
  ["a list that holds itself", { files: loop }, "files", /nested/],
  ["a list of four billion holes", { files: Array(2 ** 32 - 1) }, "files", /2\^23/],
]) {
  test(`run refuses ${name}, and the next call works`, () => {
    refused(() => run({ ...example, ...change }), field, words);
  });
}

test("what is not an object is refused by every call", () => {
  for (const value of [undefined, null, 7, "text", []]) {
    refused(() => run(value), "scenario", /must be an object/);
    refused(() => decode(value), "word", /must be an object/);
  }
  refused(() => rebuild(example, 7), "shares", /must be a list/);
});

test("decode names the part of a word that is wrong", () => {
  const word = { q: 7, points: [1, 2, 3], dimension: 2, received: [1, 2, 3] };
  refused(() => decode({ ...word, points: [1, 2, 1] }), "points", /1/);
  refused(() => decode({ ...word, received: [1, 2] }), "received", /3/);
  refused(() => decode({ ...word, received: [1, 2, 7] }), "received", /GF\(7\)/);
  refused(() => decode({ ...word, dimension: -1 }), "dimension", /whole number/);
  refused(() => decode({ ...word, q: 6 }), "q", /7/);
});

test("a thousand refusals leak no stack", () => {
  for (let i = 0; i < 1000; i++) assert.throws(() => run({ ...example, ...formula("x1 +") }));
  assert.deepEqual(run(example), before);
});

function revoked(target) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

const failing = (target) =>
  new Proxy(target, {
    get() {
      throw new TypeError("not now");
    },
  });

test("a Proxy that cannot be read is refused by every call, in every argument", () => {
  const open = api.plan(example);
  const [[share], [[query]]] = [api.store(open, before.files), api.ask(open, 1)];
  const columns = [new Uint32Array(3), new Uint32Array(3)];
  const calls = {
    run: [example],
    runBulk: [example, columns],
    decode: [{ q: 7, points: [1, 2], dimension: 1, received: [1, 1] }],
    rebuild: [example, before.shares],
    audit: [example, [1]],
    weaken: [example, "p4", [1]],
    compare: [example],
    runScheme: ["sppc", example],
    plan: [example],
    store: [open, before.files, "seed"],
    ask: [open, 1, "seed"],
    answer: [open, share, query, "key"],
    recover: [open, []],
  };
  const offered = Object.keys(api).filter((name) => !/^(default|initSync)$/.test(name));
  assert.deepEqual(Object.keys(calls).sort(), offered.sort());
  for (const [name, args] of Object.entries(calls)) {
    const reactive = args.map((arg) => (typeof arg === "object" ? new Proxy(arg, {}) : arg));
    assert.deepEqual(api[name](...reactive), api[name](...args), name);
    for (const bad of [revoked({}), revoked([]), failing([1]), [revoked([])], { n: revoked({}) }]) {
      for (const i of args.keys()) {
        const isRefusal = (error) => error.constructor === Error && "field" in error;
        assert.throws(() => api[name](...args.with(i, bad)), isRefusal, `${name}, argument ${i}`);
      }
    }
  }
});

test("a column in a Proxy is refused with the way out, however often", () => {
  const column = Uint32Array.of(1, 2, 3);
  const call = () => runBulk(example, [column, new Proxy(column, {})]);
  for (let i = 0; i < 5000; i++) {
    assert.throws(call, { field: "columns" });
    assert.throws(() => run(revoked({})), { field: "scenario" });
  }
  refused(call, "columns", /Column 2 .*Proxy.*the array inside/);
});

test("a column's own methods are never called, and one from another realm is taken", () => {
  class Odd extends Uint32Array {
    subarray() {
      throw new TypeError("not now");
    }
  }
  const columns = [Odd.of(1, 2, 3), runInNewContext("Uint32Array.of(2, 2, 2)")];
  assert.deepEqual(runBulk({ ...example, faults: [] }, columns).result, Uint32Array.of(2, 4, 6));
});
