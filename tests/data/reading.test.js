// Tables as people save or paste them give the result of a clean file, or say what is in the way.
import assert from "node:assert/strict";
import { test } from "node:test";
import { runTable, valuesOf } from "../support/tables.js";

const CLEAN = "name,weight,age\nZoë,72.5,30\nLi,1080,-4\n";
const FORMULA = "2*weight + age^2";
const VALUES = ["1045", "2176"];
const utf16 = (text) => Buffer.from(text, "utf16le");

for (const [name, content] of Object.entries({
  clean: CLEAN,
  "semicolons and decimal commas": "name;weight;age\nZoë;72,5;30\nLi;1.080;-4\n",
  "tabs and spaced thousands": "name\tweight\tage\nZoë\t72,5\t30\nLi\t1\u202f080\t−4",
  "quoted thousands": 'name,weight,age\n"Z, ""Z""\nZ",72.5,30\nLi,"1,080",(4)\n',
  "quoted decimal commas": 'name,weight,age\nZoë,"72,5",30\nLi,1080,-4\n',
  "Swiss thousands, currency and exponents": "name;weight;age\nZoë;€ 72.50;3E+1\nLi;1’080;4-\n",
  "UTF-8 with a BOM": "\ufeffweight,age\n72.5,30\n1080,-4\n",
  "UTF-16LE": utf16(`\ufeff${CLEAN}`),
  "UTF-16BE": utf16(`\ufeff${CLEAN}`).swap16(),
  "UTF-16 with no BOM": utf16(CLEAN),
  "Windows-1252": Buffer.from(CLEAN, "latin1"),
  CRLF: CLEAN.replaceAll("\n", "\r\n"),
  CR: CLEAN.replaceAll("\n", "\r"),
  "mixed line ends and blank rows": "\nname,weight,age\r\n\r\nZoë,72.5,30\r,,\nLi,1080,-4\n\n",
  "a title": `Clinic, March 2026\n\n${CLEAN}`,
  "a padded title and a year": "Clinic;;\n2026;;\nname;weight;age\nZoë;72,5;30\nLi;1080;-4",
  "a title as wide as the header": "Clinic,March\nweight,age\n72.5,30\n1080,-4",
  "Excel's separator line": "sep=;\nweight;age\n72,5;30\n1080;-4",
  "other letter case and spaces": "Name , WEIGHT , Age\nZoë , 72.5 , 30\nLi , 1080 , -4",
  "units in the header": "Weight (kg);Âge [years]\n72,5;30\n1080;-4",
  "an unnamed index, and trailing separators": ",weight,age,\n0,72.5,30,\n1,1080,-4,\n",
  "columns aligned with spaces": "weight  age\n  72.5   30\n  1080   -4",
})) {
  test(`a table with ${name}`, () => assert.deepEqual(valuesOf(content, FORMULA), VALUES));
}

test("a table with no header has columns x1, x2, …", () => {
  for (const content of ["1;2\r\n3;4\r\n", "1,2\n3,4", "1\t2\n3\t4\n", "Title\n\n1;2\n3;4"]) {
    assert.deepEqual(valuesOf(content, "x1*x2"), ["2", "12"], content);
  }
  assert.deepEqual(valuesOf("1,5;2\n3;4,25", "x1*x2"), ["3", "12.75"]);
  assert.deepEqual(valuesOf("5;7", "x1*x2"), ["35"]);
});

test("a single column keeps its decimal commas", () => {
  for (const content of [
    "w\n72,5\n80,25",
    "72,5\n80,25\n0",
    "w,\n72.5,\n80.25,",
    "Clinic\nw\n72.5\n80.25",
  ]) {
    assert.deepEqual(valuesOf(content, "2*x1").slice(0, 2), ["145", "160.5"], content);
  }
});

test("what was understood is reported", () => {
  const content = Buffer.from("Bericht\n\nName;Größe\nA;1,5\n", "latin1");
  const { encoding, layout, done } = runTable(content, "große");
  assert.deepEqual(
    [encoding, layout.delimiter, layout.header, layout.names, layout.numeric, done.marks],
    ["Windows-1252", ";", 3, ["Name", "Größe"], [false, true], [","]],
  );
});

test("an ambiguous number is named, and either reading can be chosen", () => {
  for (const [content, cell, mark] of [
    ["a;b\n5;2\n1.234;1", "1.234", "."],
    ['a,b\n5,2\n"1,234",1', "1,234", ","],
    ["a\tb\n1.5\t2\n1,234\t1\n2,5\t1", "1,234", ","],
  ]) {
    const { refusal } = runTable(content, "a*b");
    assert.ok(
      refusal.message.startsWith(`Row 3, column “a”: “${cell}” is ambiguous`),
      refusal.message,
    );
    for (const [label, options] of refusal.remedies) {
      const isDecimal = options.marks[0][1] === mark;
      const value = isDecimal ? "1.234" : "1234";
      assert.deepEqual(
        [label, valuesOf(content, "a*b", options)[1]],
        [`${isDecimal ? "A decimal" : "Thousands"}: ${value}`, value],
      );
    }
  }
  assert.deepEqual(valuesOf("a,b\n1.234,2", "a*b"), ["2.468"]);
  const late = `a;b\n${"1,234;1\n".repeat(400)}0,5;1`;
  assert.equal(valuesOf(late, "a")[0], "1.234");
});

test("a cell with no number is named by row and column, and each way on works", () => {
  for (const cell of [
    "",
    "n/a",
    "about 5",
    "1.2.3",
    "12,34.5",
    "5²",
    "--5",
    "2026-01-02",
    "0x10",
  ]) {
    const content = `Title\n\na;b;note\n1;2;\n3;${cell};x\n5;6;\n`;
    const { refusal } = runTable(content, "a + b");
    assert.match(refusal.message, /^Row 5, column “b”(: .* is not a number| is empty)\.$/, cell);
    const [skip, zero] = refusal.remedies.map(([, options]) => options);
    assert.deepEqual(valuesOf(content, "a + b", skip), ["3", "left out", "11"]);
    assert.deepEqual(valuesOf(content, "a + b", zero), ["3", "3", "11"]);
    assert.deepEqual(valuesOf(content, "a"), ["1", "3", "5"]);
  }
});

test("a bad first row is not taken for the header", () => {
  assert.match(valuesOf("a,b\nlow,high\n1,2\n3,4", "a + b"), /^Row 2, column “a”: “low”/);
  assert.match(valuesOf("a\nlow\n1\n2", "a"), /^Row 2, column “a”: “low”/);
});

test("stray quotes in a column of text can be read as text", () => {
  const content = 'who\ta\nAl\t1\n"Big" Jo\t2\nCy\t3';
  const { refusal } = runTable(content, "a");
  assert.deepEqual(valuesOf(content, "a", refusal.remedies[0][1]), ["1", "2", "3"]);
});

test("a table that cannot be read says why", () => {
  for (const [content, words] of [
    ["a,b\n1,2\n72,5,3\n4,5", /^Row 3 has 3 cells, but the table has 2 columns/],
    ['a,b\n1,2\n3,4\n"5,6\n7,8', /^Row 4 has a quotation mark/],
    ["a,b\n", /no rows of data/],
    ["a,b\n12345678901234567,1", /^Row 2, column “a” has over 15 digits/],
    ["a\n".padEnd(2 * 2 ** 24 + 9, "1\n"), /over the limit of 16,777,216/],
    ["1,".repeat(20_000), /over 16,384 columns/],
  ]) {
    assert.match(valuesOf(content, "a + b"), words);
  }
});

test("a name is found however it is typed, and a mistake is pointed at", () => {
  const content = "body mass,Äge,a,A,b,a+b,2024,x1\n2,3,5,7,11,13,17,19";
  for (const [formula, value] of [
    ["Body Mass * age", "6"],
    ["body_mass^2", "4"],
    ["2A - a", "9"],
    ["2*a+b", "21"],
    ['2*"a+b" + “2024”', "43"],
    ["x1 + x_1", "38"],
    ["=(a + b)/2 + 0,5", "8.5"],
    ["äge²".normalize("NFD"), "9"],
  ]) {
    assert.deepEqual(valuesOf(content, formula), [value], formula);
  }
  for (const [formula, position, words] of [
    ["body mass + wieght", 13, /no column “wieght”/],
    ["body mass / 3", 11, /exact reciprocal/],
    ["body mass * (äge", 13, /never closed/],
    ["x1 + x2", 6, /no column “x2”/],
    ["a % 2", 3, /“%” has no meaning/],
    ["1,000*a", 2, /two ways/],
    ["a^17", 1, /at most 16/],
    ["2 + 2", undefined, /at least one column/],
  ]) {
    const { refusal } = runTable(content, formula);
    assert.deepEqual(
      [refusal.position, words.test(refusal.message)],
      [position, true],
      refusal.message,
    );
  }
});
