// A homework's numbers, its hand-ins and their marks, without a browser.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import Papa from "papaparse";
import { DESCRIPTORS } from "../../scripts/lib/page.ts";
import { readLink } from "../../www/core/link.ts";
import { EXERCISES } from "../../www/views/exercises/descriptor.ts";
import { readHandIns, writeHandIn } from "../../www/views/exercises/homework/handIn.ts";
import {
  lockedHomework,
  opens,
  seedOf,
  studentKey,
} from "../../www/views/exercises/homework/homework.ts";
import {
  gradebookCsv,
  gradebookOf,
  gradesOf,
  talliesOf,
} from "../../www/views/exercises/marking/marks.ts";
import { parcelOf, unpack } from "../../www/views/exercises/marking/unpacking.ts";
import { homeworkTask, taskOf } from "../../www/views/exercises/set.ts";
import { ALL_TWELVE, handIn, PASSPHRASE, WEEK_9, zipOf } from "../support/homework.js";
import { everyAnswer } from "../support/student.js";

const questions = (homework, student) =>
  JSON.stringify(homework.kinds.map((kind) => homeworkTask(homework, student, kind).question));
const read = (text) => readHandIns(text)[0].handIn;
const letters = (one) =>
  gradesOf(one)
    .map((grade) => ({ right: "r", wrong: "w", empty: "-" })[grade])
    .join("");
const unpacked = (files) =>
  unpack(
    Object.entries(files).map(([name, content]) => parcelOf(new File([content], name))),
    async () => {},
  );
const summary = (arrivals) =>
  arrivals.map(({ name, handIn, fault }) => `${name}: ${handIn?.student ?? fault}`);

test("each id has its own numbers, however it is typed", () => {
  const ids = Array.from({ length: 200 }, (_, i) => `s${i}`);
  assert.equal(new Set(ids.map((id) => questions(WEEK_9, id))).size, ids.length);
  for (const same of [
    ["ab123", "AB123", " ab123\t", "ab 123", "ab\u00a0123\u200b", "ＡＢ１２３", "ab١٢٣"],
    ["Zoë", "ZOË", "Zoe\u0308"],
    ["İpek Işık", "ipek ışık", "IPEK IŞIK"],
    ["Weiß", "WEISS"],
  ]) {
    assert.equal(new Set(same.map((id) => questions(WEEK_9, id))).size, 1, same[0]);
  }
  assert.notEqual(studentKey("007"), studentKey("7"));
  assert.equal(studentKey(" \u200b "), "");
});

test("no practice set, and no homework of the student's own, has her numbers", async () => {
  const own = questions(ALL_TWELVE, "ab123");
  for (const set of [seedOf(ALL_TWELVE, "ab123"), "ab123", ALL_TWELVE.lock, ALL_TWELVE.title]) {
    const alike = EXERCISES.filter((kind) =>
      own.includes(JSON.stringify(taskOf(set, kind).question)),
    );
    assert.deepEqual(alike, [], set);
  }
  const copy = await lockedHomework(ALL_TWELVE.title, ALL_TWELVE.kinds, "her own passphrase");
  assert.notEqual(questions(copy, "ab123"), own);
});

test("the passphrase opens its homework, and not one whose title or exercises were changed", async () => {
  assert.ok(await opens(` ${PASSPHRASE} `, WEEK_9));
  assert.ok(!(await opens(PASSPHRASE.toUpperCase(), WEEK_9)));
  assert.ok(!(await opens(PASSPHRASE, { ...WEEK_9, kinds: ["servers"] })));
  assert.ok(!(await opens(PASSPHRASE, { ...WEEK_9, title: "Week 10" })));
});

test("every answer gets the mark that a student who reads only the question would give it", () => {
  for (const kind of EXERCISES) {
    const homework = { ...ALL_TWELVE, kinds: [kind] };
    const tried = everyAnswer(kind, homeworkTask(homework, "ab123", kind));
    const sample = tried.filter(
      ([, isRight], i) => isRight || i % Math.ceil(tried.length / 30) === 0,
    );
    for (const [answer, isRight] of sample) {
      const grades = gradesOf({
        homework,
        student: "AB123",
        answers: { [kind]: answer.map(String) },
      });
      assert.deepEqual(grades, [isRight ? "right" : "wrong"], `${kind}: ${answer}`);
    }
  }
  const answers = { servers: ["many"], share: ["1", "2", "3"], liar: [" ", ""] };
  assert.equal(letters({ homework: WEEK_9, student: "a", answers }), "ww-");
});

test("the first release's link and hand-in open, with the same numbers and marks", async () => {
  const sample = (name) => readFileSync(`tests/releases/homework-v1/${name}`, "utf8");
  const { homework } = readLink(sample("link.txt").trim(), DESCRIPTORS).cursor.exercises;
  const released = read(sample("hand-in.txt"));
  assert.deepEqual(released.homework, homework);
  assert.ok(await opens("plum tree 41", homework));
  assert.equal(letters(released), "rwr-rrwrr-rw");
});

const wrapped = (text, width, end) => text.replace(new RegExp(`.{${width}}`, "g"), `$&${end}`);
const REWRITES = {
  "one line": (text) => text.replaceAll("\n", " "),
  "narrow lines": (text) => wrapped(text, 17, "\r\n"),
  "curled quotes and dashes": (text) =>
    `“${text.replaceAll('"', "”").replaceAll("'", "’").replaceAll("-", "–")}”`,
  "a quoted mail": (text) => `Dear Dr X,\n${wrapped(text, 40, "\n").replace(/^/gm, "> ")}\nRegards`,
  "a web page": (text) =>
    `<html><body><p dir="ltr">${wrapped(text, 30, "\n").replaceAll("<", "&lt;").replaceAll(" ", "&nbsp;").replaceAll("\n", "<br>")}</p>`,
  "soft hyphens": (text) => wrapped(text, 10, "\u00ad"),
  capitals: (text) => text.toUpperCase(),
  JSON: (text) => JSON.stringify({ body: text }),
  "a cell of a CSV": (text) =>
    Papa.unparse([
      ["Timestamp", "Answer"],
      ["2026-03-02", text],
    ]),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
  "a zip of her own": (text) => zipOf({ "work/a.txt": text, "notes.txt": "Hello" }),
};

test("a hand-in opens after whatever a course site does to it, under any name", async () => {
  const homework = await lockedHomework(`Is "x" < y's z?`, ["share"], PASSPHRASE);
  const text = handIn(homework, `O'Neil "Zoë"`, "r");
  for (const [name, rewrite] of Object.entries(REWRITES)) {
    const inZip = await zipOf({ [name]: await rewrite(text) });
    assert.deepEqual(await unpacked({ download: inZip }), [{ name, handIn: read(text) }], name);
  }
  const paragraphs = text.replace(
    /.+/g,
    (line) => `<w:p><w:t>${line.replaceAll("<", "&lt;")}</w:t></w:p>`,
  );
  const document = await zipOf({
    "[Content_Types].xml": "<Types/>",
    "word/document.xml": paragraphs,
  });
  assert.deepEqual(await unpacked({ "a.docx": document }), [
    { name: "a.docx", handIn: read(text) },
  ]);
});

test("a hand-in with any digit changed, or cut short anywhere, is never marked as something else", () => {
  const text = handIn(WEEK_9, "ab123", "rw-");
  const [first, last] = [text.indexOf("BEGINS") + 7, text.indexOf("\nSPPC HAND-IN ENDS")];
  for (let i = first; i < last; i++) {
    const changed = `${text.slice(0, i)}${text[i] === "3" ? 4 : 3}${text.slice(i + 1)}`;
    for (const damaged of [changed, text.slice(0, i)])
      assert.match(readHandIns(damaged)[0].fault, /damaged/);
  }
  const good = read(text);
  for (const change of [
    { student: " " },
    { answers: { share: [7] } },
    { time: "now" },
    { homework: { title: "Week 9" } },
  ]) {
    assert.match(readHandIns(writeHandIn({ ...good, ...change }))[0].fault, /damaged/);
  }
  for (const newer of [
    text.replace("VERSION 1", "VERSION 2"),
    writeHandIn({ ...good, homework: { ...WEEK_9, kinds: ["share", "a later exercise"] } }),
  ]) {
    assert.match(readHandIns(newer)[0].fault, /newer SPPC Lab/);
  }
});

test("each unfit file is named, and costs only itself", async () => {
  const [a, b, c] = ["a", "b", "c"].map((id) => handIn(WEEK_9, id, "rrr"));
  const whole = await zipOf({ "a.txt": a });
  const arrivals = await unpacked({
    "class.zip": await zipOf({
      "Ann_1_file/a.txt": a,
      "__MACOSX/Ann_1_file/._a.txt": "\0",
      "../essay.pdf": "%PDF",
      "scan.png": Buffer.alloc(6e6),
    }),
    "cut.zip": whole.subarray(0, 200),
    "locked.zip": await zipOf({ "b.txt": b }, { password: "x" }),
    "nothing.zip": await zipOf({}),
    "empty.txt": "",
    "form.csv": [b, a.slice(0, 300), c].join(","),
    "flood.txt": "SPPC HAND-IN VERSION 1 BEGINS ".repeat(500),
  });
  const expected = [
    /^Ann_1_file.a.txt: a$/,
    /^...essay.pdf: It holds no hand-in/,
    /^scan.png: It is over 5 MB/,
    /^cut.zip: It is damaged/,
    /^b.txt: It is locked/,
    /^nothing.zip: It is an empty zip/,
    /^empty.txt: It holds no hand-in/,
    /^form.csv, hand-in 1: b$/,
    /^form.csv, hand-in 2: It is damaged/,
    /^form.csv, hand-in 3: c$/,
    /^flood.txt: It holds over 100/,
  ];
  assert.equal(arrivals.length, expected.length);
  for (const [i, line] of summary(arrivals).entries()) assert.match(line, expected[i]);
});

test("a zip that is too large is refused unread, and one that lies about its size is stopped", async () => {
  const unread = { name: "big.zip", size: 50e6 + 1, bytes: () => assert.fail("It was read.") };
  assert.match(summary(await unpack([unread], async () => {}))[0], /^big.zip: It is over 50 MB/);

  const zip = await zipOf({ "a.txt": handIn(WEEK_9, "a", "rrr").padEnd(2e7) }, { zip64: false });
  const claiming = (size) => {
    const copy = Buffer.from(zip);
    copy.writeUInt32LE(size, copy.lastIndexOf("PK\x01\x02") + 24);
    return copy;
  };
  const refused = async (bytes) => summary(await unpacked({ "z.zip": bytes })).join();
  assert.match(await refused(claiming(100e6 + 1)), /^z.zip: It unpacks to over 100 MB/);
  assert.match(
    await refused(await zipOf({ "inner.zip": claiming(100e6) })),
    /^inner.zip: It unpacks to over/,
  );
  assert.match(await refused(claiming(2000)), /^a.txt: It is damaged/);
});

const script = (name, ...rest) => {
  const one = read(handIn(WEEK_9, ...rest));
  return { name, handIn: one, grades: gradesOf(one) };
};

test("of a repeated id the latest counts, until the lecturer chooses another", () => {
  const scripts = [
    script("first", "s10", "rrr", "2026-03-01T09:00:00.000Z"),
    script("second", " S10", "rw-", "2026-03-02T09:00:00.000Z"),
    script("other", "s9", "r-w"),
  ];
  const names = (list) => list.map(({ name }) => name);
  const book = gradebookOf(WEEK_9, scripts, []);
  assert.deepEqual(
    [names(book.scripts).sort(), names(book.repeats)],
    [["other", "second"], ["first"]],
  );
  assert.deepEqual(talliesOf(book), [
    { kind: "servers", right: 2, wrong: 0, empty: 0 },
    { kind: "share", right: 0, wrong: 1, empty: 1 },
    { kind: "liar", right: 0, wrong: 1, empty: 1 },
  ]);
  const chosen = gradebookOf(WEEK_9, scripts, [book.repeats[0].instead]);
  assert.deepEqual(
    [names(chosen.scripts), names(chosen.repeats)],
    [["other", "first"], ["second"]],
  );
});

test("the CSV has a row for each student, in which no id is a formula or a number", () => {
  const csvFor = (...ids) =>
    gradebookCsv({ homework: WEEK_9, scripts: ids.map((id) => script("@a.txt", id, "rw-")) });
  assert.deepEqual(csvFor("007", "=1+1", 'a,"b"', "x;=2").split("\r\n"), [
    '"Student id","Week 9: total","Out of","1. Find the least N","2. Compute a share","3. Find the liar","File"',
    ...['"007"', `"'=1+1"`, '"a,""b"""', `"x;'=2"`].map((id) => `${id},1,3,1,0,0,"'@a.txt"`),
    "",
  ]);
  assert.match(csvFor("Zoë"), /^\ufeff"Student id".*"Zoë"/s);
});
