// `decode` with dimension N/2 and N/4 errors, on points that it has not seen.
import assert from "node:assert/strict";
import { randomInt } from "node:crypto";
import { decode, type Word } from "../pkg/sppc.js";
import { span } from "../www/core/helpers/lists.ts";
import { flint } from "./peers.ts";
import { inTurns, timed, versus } from "./timing.ts";

const REPEATS = 5;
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

/** A turn for each side decodes one word a few times over. Neither keeps anything of its points. */
function sides(q: number, n: number) {
  const word = freshWord(q, n);
  const found = decode(word);
  assert.equal(found?.liars.length, n / 4);
  const line = [q, n, word.dimension, ...word.points, ...word.received];
  const theirs = () => {
    const answers = flint(q, new Array(n < 1e4 ? REPEATS : 1).fill(line));
    for (const answer of answers) assert.deepEqual(answer.slice(1), [n / 4, ...found.coefficients]);
    return Math.min(...answers.map(([time = 0]) => time));
  };
  return { ours: () => inTurns(REPEATS, { once: () => timed(() => decode(word)) }).once, theirs };
}

export function benchDecoding(): void {
  for (const [q, n, turns] of [
    [65537, 1024, 15],
    [65537, 4096, 15],
    [65537, 16384, 7],
    [LARGEST, 4096, 15],
    [256, 256, 15],
    [65536, 1024, 7],
    [65536, 4096, 3],
  ] as const) {
    const { ours, theirs } = inTurns(turns, sides(q, n));
    versus(`decode, N = ${n}, GF(${q})`, ours, "FLINT", theirs);
  }
  for (const n of [4096, 16384]) {
    const times = inTurns(15, { binary: sides(65536, n).ours, prime: sides(65537, n).ours });
    versus(`decode, N = ${n}, GF(65536)`, times.binary, "GF(65537)", times.prime);
  }
}
