// Values come back exactly or not at all, and leave as a CSV file that is safe to open.
import assert from "node:assert/strict";
import { test } from "node:test";
import Papa from "papaparse";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { runTable, valuesOf } from "../support/tables.js";

/** A BigInt with so many decimal places, written out. */
function written(whole, places) {
  const digits = String(whole < 0n ? -whole : whole).padStart(places + 1, "0");
  const text = `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, "");
  return (whole < 0n ? "-" : "") + text;
}

test("every value shown equals exact arithmetic, and only those beyond the field are withheld", () => {
  let state = 6;
  const draw = (size) => {
    state = (state * 48271) % 2147483647;
    return BigInt((state % (2 * size + 1)) - size);
  };
  const seen = { shown: 0, withheld: 0 };
  // a has one decimal place, and b two.
  for (const [formula, places, exact] of [
    ["0.5*a - b", 2, (a, b) => 5n * a - b],
    ["a*b + 7", 3, (a, b) => a * b + 7000n],
    ["-a^2 - b^2", 4, (a, b) => -100n * a * a - b * b],
    ["(a - b)^3/4", 8, (a, b) => 25n * (10n * a - b) ** 3n],
    ["a^2*b^2", 6, (a, b) => (a * b) ** 2n],
  ]) {
    for (const size of [3, 40, 900, 50_000, 1e9]) {
      const rows = [[1n, 1n], ...Array.from({ length: 60 }, () => [draw(size), draw(size)])];
      const content = `a,b\n${rows.map(([a, b]) => `${written(a, 1)},${written(b, 2)}`).join("\n")}`;
      const values = valuesOf(content, formula);
      assert.equal(values.length, rows.length);
      rows.forEach(([a, b], i) => {
        const [whole, isShown] = [exact(a, b), !values[i].startsWith("too large: may wrap")];
        if (isShown) assert.equal(values[i], written(whole, places), `${formula} at ${a}, ${b}`);
        else assert.ok(whole > 1e9 || whole < -1e9, `${formula} at ${a}, ${b}`);
        seen[isShown ? "shown" : "withheld"]++;
      });
    }
  }
  assert.ok(seen.shown > 500 && seen.withheld > 300, JSON.stringify(seen));
});

test("the field is the least that holds the data and the results", () => {
  const field = (...job) => runTable(...job).done.computed.run.field.q;
  assert.equal(field("a\n0\n3", "a"), 29);
  assert.equal(field("a\n-5\n5", "100*a"), 1009);
  assert.deepEqual(valuesOf("a\n-5\n5\n0", "100*a"), ["-500", "500", "0"]);
  assert.equal(field("a\n1000\n1001", "a"), 1009);
  // Beyond the largest field, a narrow range still fits.
  assert.deepEqual(valuesOf("a,b\n1766000000000,1766000000250", "b - a"), ["250"]);
});

test("N is raised to the fewest servers for the degree, and the queries hide what they can", () => {
  const content = `${"abcdefghijkl".split("")}\n${Array(12).fill(2)}`;
  for (const [formula, n, g, f, secret, value] of [
    ["a + b", 21, 2, 6, "polynomial", "4"],
    ["a^3*b", 26, 4, 15, "polynomial", "16"],
    ["a+b+c+d+e+f+g+h+i+j+k+l", 21, 1, 13, "polynomial", "24"],
    ["a*b*c*d*e + f", 31, 5, 2, "coefficients", "34"],
    ["(a+b+c+d+e+f+g+h+i+j+k+l)^2", 21, 2, 1, "factor", "576"],
    ["a - a", 21, 2, 3, "polynomial", "0"],
  ]) {
    const { computed, results } = runTable(content, formula).done;
    const { derived } = computed.run;
    assert.deepEqual(
      [computed.n, derived.g, derived.f, computed.secret, results[0].value],
      [n, g, f, secret, value],
    );
  }
});

test("digits from a float's rounding can be rounded away", () => {
  const content = "a\n0.30000000000000004\n-1.005\n1000.1";
  const { refusal } = runTable(content, "a");
  assert.match(refusal.message, /^Row 2, column “a” has 17 decimals/);
  assert.deepEqual(valuesOf(content, "a", refusal.remedies.at(-1)[1]), ["0.3", "-1.01", "1000.1"]);
});

test("past the budget, a failed or wrong value is never shown as a value", () => {
  const faults = (liars, silent) => [
    ...liars.map((server) => ({ server, kind: "byzantine" })),
    ...silent.map((server) => ({ server, kind: "silent" })),
  ];
  const content = `a\n${Array.from({ length: 30 }, (_, i) => 1000 * i).join("\n")}`;
  const run = (more, ...who) =>
    valuesOf(content, "a", {}, { scenario: { ...EXAMPLE, faults: faults(...who) }, ...more });
  assert.deepEqual(run({}, [1, 2], []), Array(30).fill("not decoded"));
  assert.ok(run({}, [1], [2, 3, 4]).every((value) => value.startsWith("wrong: ")));
  assert.deepEqual(run({ oneChunk: true }, [1, 2], []).slice(11, 13), ["not decoded", "12000"]);
});

test("the CSV has every row with its value last, and no cell that a spreadsheet would run", () => {
  const names = ["=1+1", "@x", "+A1", "-2+3", "a;=B2", 'say "hi", Zoë'];
  const rows = names.map((name, i) => [name, i === 1 ? "" : `-${i},5`]);
  const content = Papa.unparse([["=who", "a"], ...rows], { delimiter: ";" });
  const { done } = runTable(content, "-a*-2", { gaps: "skip" }, { csv: true });
  const bytes = Buffer.from(done.csv);
  assert.deepEqual([...bytes.subarray(0, 3)], [0xef, 0xbb, 0xbf]);
  assert.deepEqual(Papa.parse(String(bytes), { skipEmptyLines: true }).data, [
    ["'=who", "a", "note", "'-a*-2"],
    ["'=1+1", "-0,5", "", "-1"],
    ["'@x", "", "left out", ""],
    ["'+A1", "-2,5", "", "-5"],
    ["'-2+3", "-3,5", "", "-7"],
    ["a;'=B2", "-4,5", "", "-9"],
    ['say "hi", Zoë', "-5,5", "", "-11"],
  ]);
});

test("the CSV gives the user's cells back as she wrote them, and notes what was made of them", () => {
  const csv = (content, formula, options) =>
    runTable(content, formula, options, { csv: true }).done.csv.slice(1).split("\r\n").slice(0, -1);
  assert.deepEqual(
    csv(',share,kg,kg\n007,12%,72.50,-\nb,+5%,,"1,200"\nc,-1e-1,$3,x', "share*kg", {
      gaps: "zero",
    }),
    [
      ",share,kg,kg,note,share*kg",
      "007,12%,72.50,-,,8.7",
      'b,+5%,,"1,200",kg counted as 0,0',
      "c,-1e-1,$3,x,,-0.3",
    ],
  );
  assert.deepEqual(csv("a\tb\n1,50\t3\n٢\t4", "a*b"), ["a;b;a*b", "1,50;3;4,5", "٢;4;8"]);
  assert.equal(csv('who,a\n"Ann, @ward",1\nBo,2', "a")[1], '"Ann, @ward",1,1');
  assert.equal(csv("who;a\nAnn,=B2;1\nBo;2", "a")[1], "Ann,'=B2;1;1");
  assert.deepEqual(csv("a\n0.126\n1", "a", { places: 2 }), [
    "a,a (data rounded to 2 decimals)",
    "0.126,0.13",
    "1,1",
  ]);
  assert.equal(
    csv("a,b\n1,2\n3,4,5\n6,7", "a", { gaps: "skip" })[2],
    '3,4,"left out, with further cells: 5",',
  );
});

test("a label that starts with a sign is data, however the table is parted", () => {
  for (const content of [
    "item;kg\nvisits;1\n# beds;2\n# a remark\nc;3",
    "item          kg\nvisits         1\n# of visits    2\n% of beds      3",
    "item\tkg\n# of visits\t1\n# of beds\t2\n# of wards\t3",
  ]) {
    assert.deepEqual(valuesOf(content, "2*kg"), ["2", "4", "6"], content);
  }
});

test("a long table comes in pages, and whole in the CSV", () => {
  const content = `a\n${Array.from({ length: 9001 }, (_, i) => i).join("\n")}`;
  const { done } = runTable(content, "2a", {}, { page: 99, csv: true });
  assert.deepEqual(
    [done.page, done.results],
    [19, [{ row: 9002, cells: ["9000"], value: "18000", note: "" }]],
  );
  const lines = done.csv.trim().split("\r\n");
  assert.deepEqual(
    lines.slice(1),
    Array.from({ length: 9001 }, (_, i) => `${i},${2 * i}`),
  );
});
