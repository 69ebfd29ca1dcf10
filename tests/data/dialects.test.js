// However a table is written, its values come back or a question does. Never other values.
import assert from "node:assert/strict";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { example, run, vector } from "../support/api.js";
import { DIALECTS, written } from "../support/dialects.js";
import { answersTo, runTable, valuesOf } from "../support/tables.js";

const { tables, formulas } = vector("ordinary-inputs");
const SEEDS = Number(process.env.SEEDS ?? 60);

for (const { kind, file, function: formula, values, orAsks } of tables) {
  test(`an ordinary table: ${kind}`, () => {
    const [wanted, answers] = [values?.map(String), answersTo(file, formula)];
    if (!orAsks || answers.length === 0) assert.deepEqual(valuesOf(file, formula), wanted);
    else if (wanted) assert.ok(answers.some(([, found]) => isDeepStrictEqual(found, wanted)));
    else assert.match(valuesOf(file, formula), /^Row 1, column “x2”: “NA” is not a number/);
  });
}

test("each ordinary spelling means the same to the scheme and to a table", () => {
  const basisOf = (text) => run({ ...example, candidates: [text], theta: 1 }).basis;
  for (const { text, means } of formulas) {
    assert.deepEqual(basisOf(text), basisOf(means), text);
    for (const content of ["a;b\n2;3", "y;x2;x1\n9;3;2"]) {
      assert.deepEqual(valuesOf(content, text), [means === "x1^2" ? "4" : "6"], text);
    }
  }
});

for (const [name, dialect] of Object.entries(DIALECTS)) {
  test(`random tables: ${name}`, () => {
    let read = 0;
    for (let seed = 1; seed <= SEEDS; seed++) {
      const { text, formula, values } = written(dialect, seed);
      const found = valuesOf(text, formula);
      const told = `seed ${seed}, ${formula} gives ${found} in\n${text}`;
      if (Array.isArray(found) || dialect.clean) assert.deepEqual(found, values, told);
      const answers = answersTo(text, formula).map(([, answer]) => answer);
      assert.ok(Array.isArray(found) || answers.length > 0, told);
      read += [found, ...answers].some((each) => isDeepStrictEqual(each, values));
    }
    // A lost cell between single spaces cannot always be placed again.
    assert.ok(read >= (name.includes("spaces, with a gap") ? SEEDS / 5 : SEEDS), `${read} read`);
  });
}

for (const [content, formula, values] of [
  ["dose\tdays\nnorth\t50\t7\nsouth\t80\t6", "dose*days", [350, 480]],
  ['"x"\n"1" 5\n"2" 8', "2*x", [10, 16]],
  ['"mpg" "cyl"\n"Mazda RX4" 21 6\n"Fiat 128" 32.4 4', "2*cyl", [12, 8]],
  ["   dose days\n3    50    7\n12   80    6", "2*dose", [100, 160]],
  ["   dose  days\n0    50     7\n1    80     6\n\n[2 rows x 2 columns]", "2*days", [14, 12]],
  ["% t dose\n0 50\n1 80", "2*dose", [100, 160]],
  ["# Columns: t dose\n0 50\n# a pause\n1 80\n#2 70", "2*dose", [100, 160]],
  ["#\tt\tdose\n0\t50\n1\t80", "2*t", [0, 2]],
  ["# t x y\n0 5 7\n1 6 8", "x", [5, 6]],
  ["#,dose\n1,50\n2,80", "2*dose", [100, 160]],
  ["colour,n\n#ff0000,5\nred,6\n#00ff00,7", "n", [5, 6, 7]],
  ["#f00 5\nred 6", "x2", [5, 6]],
  ["# t dose days\n# dose in mg\n0 50 7", "dose", [50]],
  ['"dose" "days"\n"4" 50 7\n"9" 80 6', "days", [7, 6]],
  ["           mpg cyl\nMazda RX4 21.0   6\nFiat 128  32.4   4", "cyl", [6, 4]],
  ["# t, dose, days\n0 50 7", "dose", [50]],
  ["# t dose days\n0,50,7", "dose", [50]],
  ["site   dose  days  ward\nnorth           7     1\nsouth           6     2", "days", [7, 6]],
  [
    "yyyy   tmax    sun\n       degC  hours\n1853    8.4    ---\n2024    7.7   80.1#  Provisional",
    "tmax",
    [8.4, 7.7],
  ],
  ["time;force\nseconds;newtons\n0;5", "force", [5]],
  ["dose\n1 50\n2 80\n3 70", "dose", [50, 80, 70]],
  ["ticket,n\n#1,5\n#2,6", "n", [5, 6]],
  ["t,n\n1,5\n#2,6\n3,7", "n", [5, 7]],
  ["dose (mg) days (d)\n50 7\n80 6", "2*days", [14, 12]],
  ["t,tmax,tmin\ns,°C,°C\n1,8.4,2.7", "tmax - tmin", [5.7]],
  ["Country,2019,2020,2021\nNorthland,3,4,5", "x3 - x2", [1]],
  ["Country;2020\nNorthland;3", '2*"2020"', [6]],
  ["1990,2000\n1991,2003", "x2 - x1", [10, 12]],
  [",0,1\n0,5,7\n1,6,8", "x2*x3", [35, 48]],
  ["Rate,100\nname,v\nAl,3\nJo,4", "2*v", [6, 8]],
  [" dose | days\n------+------\n   50 |    7\n(1 row)", "dose*days", [350]],
  [
    "+------+------+\n| dose | days |\n+------+------+\n|   50 |    7 |\n+------+------+",
    "x1",
    [50],
  ],
  [
    "┌──────┬──────┐\n│ dose │ days │\n├──────┼──────┤\n│   50 │    7 │\n└──────┴──────┘",
    "x2",
    [7],
  ],
  ["| **dose** | days |\n|:-|-:|\n| | 7 |\n| 80 | 6 |", "days", [7, 6]],
  ["dose  days\n----  ----\n  50     7", "dose*days", [350]],
  ["name\t\tdose\tdays\nAl\t\t50\t7\nAlexandria\t80\t6", "days", [7, 6]],
  ["site     dose  days\nWard 3     50     7\nWard 4     80     6", "x2", [50, 80]],
  [
    "time                 dose\n2026-01-02 10:00       50\n2026-01-03 11:30       80",
    "dose",
    [50, 80],
  ],
  ["50;1,2,3,4\n80;5,6,7,8", "2*x1", [100, 160]],
  ["id,tags,v\n1,1;2;3,5\n2,4;5;6,7", "v", [5, 7]],
  ["Name, first;Wert\nAl;1,5\nJo;2,5", "x2", [1.5, 2.5]],
  ["name,w,note\nAl,1\nJo,2,late\nCy,3", "w", [1, 2, 3]],
  ["Rabatt;Preis\n0,5;1.250", "Preis", [1250]],
  ["t\tv\n0.5\t1.250", "v", [1.25]],
  [",x1\n7,2", "x1", [2]],
]) {
  test(`no question about ${JSON.stringify(content)}`, () => {
    assert.deepEqual(valuesOf(content, formula), values.map(String));
  });
}

for (const [content, formula, doubt, answers] of [
  [
    "72,05\n80,25",
    "x1",
    /“72,05” could be one number/,
    { "2 columns, parted by commas": [72, 80], "1 column": [72.05, 80.25] },
  ],
  [
    "Weight, kg\n72,5",
    "weight",
    /could be one number/,
    { "2 columns, parted by commas": [72], "1 column": [72.5] },
  ],
  [
    "day,dose\n1,50,7\n2,80,6",
    "dose",
    /different numbers of columns/,
    { "The first column has no name": [7, 6], "The last column has no name": [50, 80] },
  ],
  [
    "body mass age ward\n50 7 1",
    "age",
    /different numbers of columns/,
    { "“ward” has no values": [1], "“body mass” is one name": [7] },
  ],
  [
    "north,5,pending\nsouth,8,1",
    "x2",
    /Row 1 could be a header/,
    { "Row 1 has the names": [8], "Row 1 is data": [5, 8] },
  ],
  [
    "a,b,c\n1,2,3\n4,6\n7,8,9",
    "b",
    /Row 3 has 2 cells/,
    { "The last ones": [2, 6, 8], "Leave out such rows": [2, "left out", 8] },
  ],
  [
    "a,b,note\n1,2,\n1,5,2,\n3,4,late",
    "b",
    /Row 3 has 4 cells/,
    { "Leave out such rows": [2, "left out", 4] },
  ],
  [
    "Datum;Preis\n24.12;1.250",
    "Preis",
    /ambiguous/,
    { "A decimal: 1.25": [1.25], "Thousands: 1250": [1250] },
  ],
  [
    "Rel\tPreis\n1.1\t1.250",
    "Preis",
    /ambiguous/,
    { "A decimal: 1.25": [1.25], "Thousands: 1250": [1250] },
  ],
]) {
  test(`a question about ${JSON.stringify(content)}, and each answer`, () => {
    assert.match(String(valuesOf(content, formula)), doubt);
    const wanted = Object.entries(answers).map(([label, values]) => [label, values.map(String)]);
    assert.deepEqual(answersTo(content, formula), wanted);
  });
}

test("an answer settles only what was asked", () => {
  const content = "a b c d e f g\n1 2 3 4 5 6";
  const [, chosen] = runTable(content, "f").refusal.choices[1].remedy;
  assert.deepEqual(valuesOf(content, "f", chosen), ["5"]);
  assert.match(valuesOf(content, "c", chosen), /Which is meant/);
});

test("each column has its own decimal mark", () => {
  const [content, marks] = ["a;b\n1.250;2.500", [["a", "."]]];
  assert.match(valuesOf(content, "a + b", { marks }), /column “b”: “2.500” is ambiguous/);
  assert.deepEqual(valuesOf(content, "a + b", { marks: [...marks, ["b", ","]] }), ["2501.25"]);
});

test("a function that the page suggests settles no doubt", () => {
  const opened = (content) => runTable(content, "2*weight", {}, { inherited: true });
  assert.equal(opened("Results\n3 4\n5 6").done.results[1].value, "11");
  assert.match(opened("72,05\n80,25").refusal.message, /could be one number/);
  assert.deepEqual(
    [opened("72;5").formula, opened("72;5").done.results[0].value],
    ["x1 + x2", "77"],
  );
});

test("a gap far down an aligned table keeps its place", () => {
  const content = `a    b    c\n${"1    2    3\n".repeat(400)}4         6`;
  assert.equal(valuesOf(content, "c").at(-1), "6");
});
