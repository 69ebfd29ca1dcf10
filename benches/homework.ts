// Marking a zip of 500 hand-ins on the page, beside the same work in Node with nothing to draw.
import assert from "node:assert/strict";
import { TextReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";
import type { Browser } from "playwright-core";
import { ensureChromium, launchChromium } from "../scripts/lib/browsers.ts";
import { visit } from "../scripts/lib/page.ts";
import { span } from "../www/core/helpers/lists.ts";
import { EXERCISES } from "../www/views/exercises/descriptor.ts";
import { writeHandIn } from "../www/views/exercises/homework/handIn.ts";
import { type Homework, lockedHomework, opens } from "../www/views/exercises/homework/homework.ts";
import { gradesOf } from "../www/views/exercises/marking/marks.ts";
import { parcelOf, unpack } from "../www/views/exercises/marking/unpacking.ts";
import { homeworkTask } from "../www/views/exercises/set.ts";
import { median, versus } from "./timing.ts";

const [STUDENTS, TURNS] = [500, 7];
const PASSPHRASE = "plum tree 41";

async function zipOfClass(homework: Homework) {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  for (const student of span(1, STUDENTS).map((i) => `s${i}`)) {
    const answerTo = (kind: string) => homeworkTask(homework, student, kind).exercise.answer;
    const answers = Object.fromEntries(EXERCISES.map((kind) => [kind, answerTo(kind).map(String)]));
    const text = writeHandIn({ homework, student, time: new Date().toISOString(), answers });
    await zip.add(`${student}/hand-in.txt`, new TextReader(text));
  }
  return Buffer.from(await zip.close());
}

/** A string, since the function that tsx would make of it needs tsx's helpers. */
const WATCH = `window.watched = new Promise((done) => addEventListener("change", ({ target }) => {
  if (target.type !== "file") return;
  const start = performance.now();
  let [last, longest] = [start, 0];
  const look = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
    if (document.querySelector("tbody")?.rows.length === ${STUDENTS}) done({ total: last - start, longest });
    else requestAnimationFrame(look);
  };
  requestAnimationFrame(look);
}, true)); 0`;

async function onPage(browser: Browser, buffer: Buffer) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await visit(page, "exercises/marking");
  await page.getByLabel("Passphrase").fill(PASSPHRASE);
  await page.evaluate(WATCH);
  const file = { name: "class.zip", mimeType: "application/zip", buffer };
  await page.getByLabel("Hand-in files").setInputFiles(file);
  const watched: { total: number; longest: number } = await page.evaluate("window.watched");
  await page.close();
  return watched;
}

async function inNode(homework: Homework, zip: File): Promise<number> {
  const start = performance.now();
  const arrivals = await unpack([parcelOf(zip)], async () => {});
  assert.ok(await opens(PASSPHRASE, homework));
  const grades = arrivals.flatMap((one) => ("handIn" in one ? gradesOf(one.handIn) : []));
  assert.equal(grades.filter((grade) => grade === "right").length, STUDENTS * EXERCISES.length);
  return performance.now() - start;
}

export async function benchHomework(): Promise<void> {
  const homework = await lockedHomework("Benchmark", EXERCISES, PASSPHRASE);
  const zip = await zipOfClass(homework);
  ensureChromium();
  const browser = await launchChromium();
  const turns = [];
  for (const _ of span(1, TURNS)) {
    const bare = await inNode(homework, new File([zip], "class.zip"));
    turns.push({ ...(await onPage(browser, zip)), bare });
  }
  await browser.close();
  const [total, bare] = [turns.map((one) => one.total), turns.map((one) => one.bare)];
  versus(`Marking ${STUDENTS} hand-ins`, median(total), "in Node", median(bare));
  console.log(`Its longest frame: ${median(turns.map((one) => one.longest)).toFixed(0)} ms`);
}
