// Setting, doing and marking a homework on the page.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import Papa from "papaparse";
import { classView } from "../../www/views/class/descriptor.ts";
import { readHandIns } from "../../www/views/exercises/homework/handIn.ts";
import { lockedHomework } from "../../www/views/exercises/homework/homework.ts";
import { eventually } from "../support/eventually.js";
import { scratchFolder } from "../support/files.js";
import {
  ALL_TWELVE,
  answerTo,
  handIn,
  inHomework,
  PASSPHRASE,
  upload,
  WEEK_9,
  zipOf,
} from "../support/homework.js";
import { flaws, violations } from "../support/looks.js";
import {
  alertText,
  button,
  currentPage,
  deliver,
  idle,
  inExercises,
  open,
  PAGE,
  readLink,
  region,
  saved,
  status,
  table,
  type,
  view,
} from "../support/page.js";
import { serve } from "../support/site.js";

const box = (page, name) => page.getByLabel(name, { exact: true });
const blanks = (page) => region(page, "Exercise").getByRole("textbox");
const typed = (page) => blanks(page).evaluateAll((all) => all.map(({ value }) => value));
const question = (page) => region(page, "Question").innerText();
const stored = (page) => page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));

async function fill(page, answer) {
  for (const [i, text] of answer.entries()) await blanks(page).nth(i).fill(text);
}

async function markFiles(page, files) {
  await box(page, "Hand-in files").setInputFiles(files);
  await type(box(page, "Passphrase"), PASSPHRASE);
  await page.getByRole("table", { name: "Marks" }).waitFor();
  await idle(page);
}

test("a homework goes from the lecturer to a student and back, with nothing but files", async (t) => {
  const secretClass = { class: { ...classView.start, word: "OTTER" } };
  const lecturer = await open(t, { cursor: { ...inExercises("shape"), ...secretClass } });
  await button(lecturer, "Set homework").click();
  await button(lecturer, "Tick none").click();
  for (const [refusal, mend] of [
    [/title/, () => box(lecturer, "Title").fill(" Week  9 ")],
    [/passphrase/, () => box(lecturer, "Passphrase").fill(PASSPHRASE)],
    [/at least one/, () => box(lecturer, "Find the liar").check()],
  ]) {
    await button(lecturer, "Make the link").click();
    assert.match(await alertText(lecturer), refusal);
    await mend();
  }
  for (const title of ["Compute a share", "Find the least N"]) await box(lecturer, title).check();
  await button(lecturer, "Make the link").click();
  const link = await lecturer.getByRole("textbox", { name: "Students’ link" }).inputValue();
  const { cursor } = readLink(link.split("#")[1]);
  assert.deepEqual([cursor.exercises.homework, cursor.class], [WEEK_9, classView.start]);
  const copy = await saved(lecturer, "Save page for students");
  for (const text of [copy.text, await stored(lecturer)]) assert.ok(!text.includes(PASSPHRASE));

  const file = join(scratchFolder(t), copy.name);
  writeFileSync(file, copy.bytes);
  const student = await open(t, { url: pathToFileURL(file).href });
  await type(box(student, "Student id"), "  ");
  assert.match(await alertText(student), /student id first/);
  await type(box(student, "Student id"), " 007 ");
  await fill(student, answerTo(WEEK_9, "007", "servers"));
  await button(student, "Next exercise").click();
  await fill(student, answerTo(WEEK_9, "007", "share", false));
  const asked = await question(student);
  await button(student, "Hand in").click();
  assert.match(await student.getByRole("dialog").innerText(), /Exercise 3 has no complete answer/);
  const work = await saved(student, "Save file");
  assert.equal(work.name, "007-week-9.txt");
  assert.equal(
    work.text,
    await student.getByRole("textbox", { name: "Hand-in text" }).inputValue(),
  );
  assert.deepEqual(Object.keys(readHandIns(work.text)[0].handIn), [
    "homework",
    "student",
    "time",
    "answers",
  ]);

  // She marks on another computer, which has never seen the homework.
  const marker = await open(t, { cursor: inExercises("marking") });
  await box(marker, "Hand-in files").setInputFiles(upload("renamed", work.bytes));
  await box(marker, "Passphrase").pressSequentially("d1 f?\n");
  assert.match(await alertText(marker), /not the passphrase of “Week 9”/);
  assert.equal(await box(marker, "Passphrase").inputValue(), "d1 f?");
  await type(box(marker, "Passphrase"), PASSPHRASE);
  assert.deepEqual((await table(marker, "Marks"))[1].slice(1), ["✓", "✗", "–", 1]);
  const csv = Papa.parse((await saved(marker, "Save CSV")).text).data;
  assert.deepEqual(csv[1], ["007", "1", "3", "1", "0", "0", "renamed"]);
  await button(marker, "✗").click();
  assert.equal(await question(marker), asked);
  assert.deepEqual(await typed(marker), answerTo(WEEK_9, "007", "share", false));
  assert.match(await marker.getByRole("figure").innerText(), /^✗ What your answer would mean/);
  await marker.keyboard.press("ArrowLeft");
  assert.equal(await status(marker), "✓ Right.");
  assert.doesNotMatch(await stored(marker), /007|plum/);
});

test("a student sees the same page for a right answer as for a wrong one", async (t) => {
  const page = await open(t, { cursor: inHomework(ALL_TWELVE) });
  await type(box(page, "Student id"), "ab123");
  for (const kind of ALL_TWELVE.kinds) {
    const seen = [];
    for (const isRight of [true, false]) {
      await fill(page, answerTo(ALL_TWELVE, "ab123", kind, isRight));
      await idle(page);
      seen.push((await view(page).innerHTML()).replace(/Your answer is [^.]*/, ""));
    }
    assert.equal(seen[0], seen[1], kind);
    assert.doesNotMatch(await view(page).innerText(), /solution|Check|Print key|[✓✗]/, kind);
    assert.deepEqual(await flaws(page), [], kind);
    await page.keyboard.press("PageDown");
  }
  assert.equal(await currentPage(page), "✎ Unmask");
});

test("work outlasts the tab, belongs to one id, and stays out of the link", async (t) => {
  const first = await open(t, { cursor: inHomework(WEEK_9, "liar") });
  await type(box(first, "Student id"), "ab123");
  await fill(first, ["2", "five"]);
  assert.match(await status(first), /“five” is not a whole number/);
  const [url, asked] = [first.url(), await question(first)];
  assert.doesNotMatch(JSON.stringify(readLink(url.split("#")[1])), /ab123|five/);

  const page = await first.context().newPage();
  await page.goto(url);
  await blanks(page).nth(1).fill("5");
  await eventually(async () => assert.deepEqual(await typed(first), ["2", "5"]));
  await first.close();
  await button(page, "Change id").click();
  await type(box(page, "Student id"), "cd456");
  assert.notEqual(await question(page), asked);
  assert.deepEqual(await typed(page), ["", ""]);
  await button(page, "Change id").click();
  await type(box(page, "Student id"), " AB 123");
  assert.deepEqual([await question(page), await typed(page)], [asked, ["2", "5"]]);

  const [practice] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("link", { name: "Practise on other numbers" }).click(),
  ]);
  await button(practice, "Worked solution").waitFor();
  assert.match(await question(practice), /Find the liar/);
  assert.notEqual(await question(practice), asked);
});

test("where the browser stores nothing, the student is told, and can still hand in", async (t) => {
  const init = () => {
    Storage.prototype.setItem = () => {
      throw new Error("full");
    };
  };
  const page = await open(t, { cursor: inHomework(WEEK_9), init });
  await type(box(page, "Student id"), "ab123");
  await fill(page, ["12"]);
  assert.match(await alertText(page), /not keeping your answers/);
  await button(page, "Hand in").click();
  const [{ handIn }] = readHandIns((await saved(page, "Save file")).text);
  assert.deepEqual(handIn.answers.servers, ["12"]);
});

test("a link with an exercise from a later release says so", async (t) => {
  const page = await open(t, { cursor: inHomework({ ...WEEK_9, kinds: ["share", "later"] }) });
  assert.match(await alertText(page), /newer SPPC Lab/);
});

const WEEK_10 = await lockedHomework("Week 10", ["share"], PASSPHRASE);
const HOSTILE = "<img src=x onerror=alert(1)>";
const CLASS = {
  "Ann/a.txt": handIn(WEEK_9, "ann", "rwr"),
  "Ann/old.txt": handIn(WEEK_9, "ANN", "rrr", "2026-03-01T10:00:00.000Z"),
  "Bo/b.txt": handIn(WEEK_9, HOSTILE, "r-w"),
  "Cy/cut.txt": handIn(WEEK_9, "cy", "rrr").slice(0, 400),
  "Di/d.txt": handIn(WEEK_10, "di", "r"),
};

test("a class's zip is marked, and each file that does not count is listed by name", async (t) => {
  const page = await open(t, { cursor: inExercises("marking") });
  const zip = upload("class.zip", await zipOf(CLASS));
  await markFiles(page, zip);
  const marks = async () => (await table(page, "Marks")).slice(1).map((row) => row.join(" "));
  assert.deepEqual(await marks(), [`${HOSTILE} ✓ – ✗ 1`, "ann ✓ ✗ ✓ 2"]);
  assert.match(
    await page.getByRole("figure").innerText(),
    /^Hardest: “Compute a share”, which 0 of 2/,
  );
  const listed = () => region(page, "Not counted").getByRole("listitem").allInnerTexts();
  const [damaged, other, repeated] = await listed();
  assert.match(damaged, /^Cy.cut.txt: It is damaged.*“cy”/);
  assert.match(other, /^Di.d.txt: di handed in another homework, “Week 10”/);
  assert.match(repeated, /^Ann.old.txt: The id ANN is repeated.*latest counts: Ann.a.txt/);

  await button(page, "Count this one").click();
  await box(page, "Hand-in files").setInputFiles(zip);
  await deliver(page, "paste", { text: handIn(WEEK_9, "ed", "---") });
  await eventually(async () =>
    assert.deepEqual((await marks()).slice(1), ["ANN ✓ ✓ ✓ 3", "ed – – – 0"]),
  );
  assert.equal((await listed()).length, 3);

  await button(page, "ANN").click();
  await button(page, "Next student").click();
  assert.equal(await status(page), "No answer was given.");
  await page.goBack();
  await box(page, "Homework to mark").selectOption({ label: "Week 10 (1)" });
  await eventually(async () => assert.deepEqual(await marks(), ["di ✓ 1"]));
  await button(page, "Start over").click();
  assert.equal(await status(page), "Drop the hand-ins here");
  await button(page, "Put back").click();
  assert.deepEqual(await marks(), ["di ✓ 1"]);
});

test("a folder that is dropped on any exercise opens the marking, from a file or a site", async (t) => {
  const folder = scratchFolder(t);
  for (const [name, text] of Object.entries(CLASS)) {
    mkdirSync(join(folder, name, ".."), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const site = await serve(t, () => [readFileSync("dist/index.html")]);
  for (const address of [PAGE, `${site}/`]) {
    const page = await open(t, { url: `${address}#exercises/share` });
    const browser = await page.context().newCDPSession(page);
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await browser.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
    }
    await page.getByText("4 hand-ins of 2 homeworks").waitFor();
    assert.match(await region(page, "Not counted").innerText(), /Cy.cut.txt: It is damaged/);
  }
});

test("a class of 500 is marked whole, and the page shows progress meanwhile", async (t) => {
  const ids = Array.from({ length: 500 }, (_, i) => `s${i + 1}`);
  const files = ids.map((id, i) => [`${id}.txt`, handIn(WEEK_9, id, i % 5 ? "rr-" : "rw-")]);
  const init = () => {
    window.shown = new Set();
    const note = () => window.shown.add(document.querySelector("progress")?.value ?? 0);
    new MutationObserver(note).observe(document, {
      subtree: true,
      childList: true,
      attributes: true,
    });
  };
  const page = await open(t, { cursor: inExercises("marking"), init });
  await markFiles(page, upload("class.zip", await zipOf(Object.fromEntries(files))));
  assert.ok((await page.evaluate(() => window.shown.size)) > 2);
  await eventually(async () => assert.equal((await table(page, "Marks")).length, 501));
  const rows = Papa.parse((await saved(page, "Save CSV")).text.trim()).data.slice(1);
  assert.deepEqual(
    rows.map((row) => row.slice(0, 2)),
    ids.map((id, i) => [id, i % 5 ? "2" : "1"]),
  );
});

test("on a phone, a small class's marks follow the bars with no gap", async (t) => {
  const page = await open(t, { size: [390, 844], cursor: inExercises("marking") });
  await markFiles(page, upload("a.txt", CLASS["Ann/a.txt"]));
  const bars = await page.getByRole("figure").boundingBox();
  const marks = await page.getByRole("table", { name: "Marks" }).boundingBox();
  const gap = marks.y - (bars.y + bars.height);
  assert.ok(gap >= 0 && gap < 30, `The gap is ${gap} px.`);
});

for (const size of [
  [1024, 768],
  [1280, 720],
  [390, 844],
]) {
  test(`every page of a homework fits ${size.join("×")}, and passes axe`, async (t) => {
    const page = await open(t, { size, cursor: inHomework(ALL_TWELVE, "property") });
    const look = async (name) => {
      await idle(page);
      assert.deepEqual(await violations(page), [], name);
      const overhang = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
      assert.ok(overhang <= 0, name);
      if (size[0] > 780) assert.deepEqual(await flaws(page), [], name);
    };
    await look("the id");
    await type(box(page, "Student id"), "W".repeat(80));
    await look("an exercise");
    const text = handIn(ALL_TWELVE, "W".repeat(80), "rrrwrrrrr-rw");
    await deliver(page, "drop", {
      files: [text, "?"].map((one, i) => ({ name: `${i}.txt`, bytes: [...Buffer.from(one)] })),
    });
    await page.getByText("1 hand-in of").waitFor();
    await look("the files");
    await type(box(page, "Passphrase"), PASSPHRASE);
    await button(page, "Save CSV").waitFor();
    await look("the marks");
    await button(page, "✗").first().click();
    await look("the work");
    await button(page, "Back to the class").click();
    await button(page, "Set homework").click();
    await box(page, "Title").fill("W".repeat(80));
    await type(box(page, "Passphrase"), PASSPHRASE);
    await button(page, "Save page for students").waitFor();
    await look("the link");
  });
}
