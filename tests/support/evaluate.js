// Evaluates a typeset statement. Every side of it must be understood, so nothing is skipped unnoticed.
import assert from "node:assert/strict";
import { determinant, dot, inverse, ORDINARY } from "./arithmetic.js";

const IN_FIELD = /\\equiv|\\o(plus|minus|dot)|in GF|x_|\\det|bmatrix/;
const RELATIONS = {
  "=": (a, b) => JSON.stringify(a) === JSON.stringify(b) || Math.abs(a - b) < 1e-12,
  "\\ne": (a, b) => a !== b,
  "\\le": (a, b) => a <= b,
  "\\ge": (a, b) => a >= b,
  "<": (a, b) => a < b,
};

/** Drops what only affects the look: spaces, labels, and the name of the field. */
const bare = (latex) =>
  latex
    .replace(/\(\\text\{mod \} \d+\)|\\text\{in GF\(\d+\)\}|^\\text\{[^}]*: \}/g, "")
    .replace(/\\overset\{.*?\}(?=\{\\begin)/g, "")
    .replace(/\\\\/g, ";")
    .replace(/\\Bigg[lr]|\\[ ,]/g, " ")
    .replace(/\{\\(c|o)dot ?\}/g, "\\$1dot ")
    .replace(/\\equiv/g, "=");

/**
 * Returns the number of relations in the statement, and throws if one is false. `world` has the
 * `field`, and `symbols`: pairs of a pattern and a function that gives the value from the pattern's
 * numbers. A value that is itself a function takes the arguments in brackets after it.
 */
export function verify(latex, { field, symbols, signsAreCircled }) {
  const isInField = IN_FIELD.test(latex);
  const numbers = isInField ? field : ORDINARY;
  let rest = bare(latex);
  const take = (pattern) => {
    const found = new RegExp(`^\\s*(?:${pattern.source})`).exec(rest);
    if (found) rest = rest.slice(found[0].length);
    return found;
  };
  const expect = (pattern) =>
    assert.ok(take(pattern), `expected ${pattern} at “${rest}” in ${latex}`);
  const closedBy = (end) => {
    const all = [sum()];
    while (take(/,/)) all.push(sum());
    expect(end);
    return all;
  };
  const group = () => expect(/\{/) ?? closedBy(/\}/)[0];
  const entrywise = (name, a, b) =>
    Array.isArray(a) ? a.map((one, i) => entrywise(name, one, b[i])) : numbers[name](a, b);
  const times = (a, b) => {
    if (!Array.isArray(a)) return numbers.mul(a, b);
    assert.equal(a[0].length, b.length, `the sizes do not match in ${latex}`);
    return a.map((row) =>
      b[0].map((_, j) =>
        dot(
          numbers,
          row,
          b.map((line) => line[j]),
        ),
      ),
    );
  };
  const gcd = (a, b) => (b ? gcd(b, a % b) : a);

  function matrix() {
    const rows = [[sum()]];
    while (!take(/\\end\{bmatrix\}/)) {
      if (take(/;/)) rows.push([]);
      else expect(/&/);
      rows.at(-1).push(sum());
    }
    return rows;
  }

  function atom() {
    for (const [pattern, worth] of symbols) {
      const found = take(pattern);
      if (!found) continue;
      const value = worth(...found.slice(1).map(Number));
      return typeof value === "function" ? value(...(expect(/\(/) ?? closedBy(/\)/))) : value;
    }
    const digits = take(/\d+/);
    if (digits) return Number(digits[0]);
    if (take(/a/)) return field.generator;
    if (take(/\\emptyset/)) return [];
    if (take(/\\dfrac/)) return numbers.div(group(), group());
    if (take(/\\gcd\(/)) return gcd(...closedBy(/\)/));
    if (take(/\\max\\\{/)) return Math.max(...closedBy(/\\\}/));
    if (take(/\\det/)) return determinant(numbers, atom());
    if (take(/\\begin\{bmatrix\}/)) return matrix();
    if (take(/\\\{/)) return closedBy(/\\\}/);
    if (take(/\{/)) return closedBy(/\}/)[0];
    expect(/\(/);
    const all = closedBy(/\)/);
    return all.length === 1 ? all[0] : all;
  }

  function power() {
    const base = atom();
    const exponent = take(/\^\{(-?\d+)\}/)?.[1];
    if (!exponent) return base;
    return exponent === "-1" ? inverse(numbers, base) : numbers.pow(base, Number(exponent));
  }

  const ENDS_PRODUCT = /^\s*($|[-+=<,&;)}]|\\(\}|o(plus|minus)|cap|[lgn]e\b|end))/;
  function product() {
    let value = power();
    while (!ENDS_PRODUCT.test(rest)) {
      const sign = take(/\\[co]dot/)?.[0];
      assert.ok(
        !(isInField && signsAreCircled && sign?.includes("cdot")),
        `a plain sign in ${latex}`,
      );
      value = times(value, power());
    }
    return value;
  }

  function sum() {
    let value = product();
    const nextSign = () => take(/[-+]|\\o(plus|minus)|\\cap/)?.[0].trim();
    for (let sign = nextSign(); sign; sign = nextSign()) {
      assert.ok(!(isInField && signsAreCircled && /[-+]/.test(sign)), `a plain sign in ${latex}`);
      const other = product();
      if (sign === "\\cap") value = value.filter((one) => other.includes(one));
      else value = entrywise(/\+|plus/.test(sign) ? "add" : "sub", value, other);
    }
    return value;
  }

  // A list or a matrix with one entry is written as that entry.
  const side = () => {
    const value = sum();
    return [value].flat(2).length === 1 ? [value].flat(2)[0] : value;
  };
  let [left, count] = [side(), 0];
  while (rest.trim()) {
    const relation = take(/[=<]|\\[lgn]e\b/)?.[0].trim();
    assert.ok(relation, `expected a relation at “${rest}” in ${latex}`);
    const right = side();
    assert.ok(
      RELATIONS[relation](left, right),
      `${left} ${relation} ${right} is false in ${latex}`,
    );
    [left, count] = [right, count + 1];
  }
  return count;
}
