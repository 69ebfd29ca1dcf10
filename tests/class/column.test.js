// Columns as polls and spreadsheets copy them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { numberIn, readColumn } from "../../www/views/class/column.ts";

/** For four servers: "·" where the paste says nothing, and "_" for no number. */
function read(text, from) {
  const { answers } = readColumn(text, 4, from);
  return [1, 2, 3, 4]
    .map((i) => (answers.has(i) ? (numberIn(answers.get(i)) ?? "_") : "·"))
    .join(" ");
}

test("each way to give a column is read", () => {
  for (const [text, wanted, from] of [
    ["5\n6\n7\n8", "5 6 7 8"],
    ["5\r\n6\r\n7\r\n8\r\n", "5 6 7 8"],
    ["5\r6\r7\r8\r\r\r", "5 6 7 8"],
    ["\n6\n\n8\n", "_ 6 _ 8"],
    ["5\n6\n7\n\n", "5 6 7 _"],
    ["5\n6\n", "5 6 · ·"],
    ["5\n6\n", "· · 5 6", 3],
    ["5\n6\n7\n8", "5 6 7 8", 3],
    ["What did you get?\n5\n\n7\n8\n", "5 _ 7 8"],
    ["Answer\n5\n6\n7", "5 6 7 ·"],
    ["dunno\n6\n7\n8", "_ 6 7 8"],
    ["absent\n-\n7", "_ _ 7 ·"],
    ['"5"\n−6\n 700 \n8.00', "5 -6 700 8"],
    ["5\n6.5\nseven\n8 mod 29", "5 _ _ 8"],
    ["5\t\t7\t8\n", "5 _ 7 8"],
    ["5, 6, 7, 8", "5 6 7 8"],
    ["5 -6 7 8", "5 -6 7 8"],
    ["4\t8\n1\t5\n2\t\n", "5 _ · 8"],
    ["Server\tAnswer\r\n3\t-7\r\n\r\n1\t5\r\n", "5 · -7 ·"],
    ["Server 3: 7\n#1 5\n2,6\n4;8", "5 6 7 8"],
    ["Server 3: 7", "· · 7 ·"],
    ["Time,Card,Answer\n1/2/2026 10:01,2,9\n1/2/2026 10:02,2,6", "· 6 · ·"],
  ]) {
    assert.equal(read(text, from), wanted, JSON.stringify(text));
  }
});

test("a column that cannot be placed is refused, with the reason", () => {
  for (const [text, message, from] of [
    ["1\n2\n3\n4\n5", /5 lines for servers 1 to 4/],
    ["1\n2\n3", /3 lines for servers 3 to 4/, 3],
    ["1\t5\n9\t6", /Line 2 is from server 9, but the servers are 1 to 4/],
    ["1\t5\t6\n2\t6\t7", /Line 1 is not a server’s number and one answer/],
    ["1\t5\nwhat\n2\t6", /Line 2/],
    ["lorem\nipsum", /No line is a whole number/],
    ["", /No line/],
  ]) {
    assert.throws(() => read(text, from), message);
  }
});
