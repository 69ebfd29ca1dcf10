// `decode` with dimension N/2 and N/4 errors, on points that it has not seen.
import assert from "node:assert/strict";
import { randomInt } from "node:crypto";
import { decode, type Word } from "../pkg/sppc.js";
import { span } from "../www/core/helpers/lists.ts";
import { flint } from "./peers.ts";
import { median, timed, versus } from "./timing.ts";

const WARM_UP = 2;
const LARGEST = 2 ** 31 - 1;

function freshWord(q: number, n: number): Word {
  const distinct = (bound: number, count: number) => {
    const chosen = new Set<number>();
    while (chosen.size < count) chosen.add(randomInt(bound));
    return [...chosen];
  };
  const [points, dimension] = [distinct(q, n), n / 2];
  const message = span(1, dimension).map(() => randomInt(1, q));
  const received = points.map(evaluator(q, message));
  for (const i of distinct(n, n / 4)) received[i] = ((received[i] ?? 0) + randomInt(1, q)) % q;
  return { q, points, dimension, received };
}

/** Horner's rule in a prime field, GF(256) or GF(65,536), from the top coefficient. */
function evaluator(q: number, coefficients: number[]): (x: number) => number {
  const modulus = { 256: 0x11d, 65536: 0x1002d }[q];
  if (!modulus) {
    const times = (a: number, b: number) => (((a * (b >>> 16)) % q) * 65536 + a * (b & 65535)) % q;
    return (x) => coefficients.reduce((sum, c) => (times(sum, x) + c) % q, 0);
  }
  const [power, log] = [new Uint32Array(2 * q), new Uint32Array(q)];
  for (let i = 0, a = 1; i < q - 1; i++, a = 2 * a < q ? 2 * a : (2 * a) ^ modulus) {
    [power[i], power[i + q - 1], log[a]] = [a, a, i];
  }
  const times = (a: number, b: number) => a && b && (power[(log[a] ?? 0) + (log[b] ?? 0)] ?? 0);
  return (x) => coefficients.reduce((sum, c) => times(sum, x) ^ c, 0);
}

function measure(q: number, n: number, count: number, withPeer = true) {
  const words = span(1, WARM_UP + count).map(() => freshWord(q, n));
  const lines = words.map((word) => [q, n, word.dimension, ...word.points, ...word.received]);
  const answers = withPeer ? flint(lines) : [];
  const ours = words.map((word, i) => {
    let found = null as ReturnType<typeof decode>;
    const time = timed(() => (found = decode(word)));
    assert.equal(found?.liars.length, n / 4);
    if (withPeer) assert.deepEqual(answers[i]?.slice(1), [n / 4, ...found.coefficients]);
    return time;
  });
  return { ours: ours.slice(WARM_UP), theirs: answers.slice(WARM_UP).map(([time = 0]) => time) };
}

export function benchDecoding(): void {
  for (const [q, target] of [
    [65537, 1],
    [LARGEST, 1.5],
  ] as const) {
    // In turns, so that a busy moment of the machine falls on both.
    const turns = span(1, 7).map(() => measure(q, 4096, 3));
    const [ours, theirs] = [
      turns.flatMap((turn) => turn.ours),
      turns.flatMap((turn) => turn.theirs),
    ];
    versus(`decode, N = 4,096, p = ${q}`, ours, "FLINT", theirs, target);
  }
  const [small, large] = [measure(65537, 1024, 31), measure(65537, 16384, 7)];
  versus("decode, N = 16,384", large.ours, "N = 1,024", small.ours, 45);
  versus("the same in FLINT", large.theirs, "N = 1,024", small.theirs);
  for (const [q, n] of [
    [256, 256],
    [65536, 1024],
    [65536, 4096],
    [65536, 16384],
  ] as const) {
    const time = median(measure(q, n, 5, false).ours).toFixed(2);
    console.log(`${`decode, N = ${n}, GF(${q})`.padEnd(40)} ${time} ms`);
  }
}
