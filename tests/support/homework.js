// Makes a homework, the hand-ins of a class, and the zips that course sites put them in.
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";
import "./api.js";
import { EXERCISES, exercisesView } from "../../www/views/exercises/descriptor.ts";
import { writeHandIn } from "../../www/views/exercises/homework/handIn.ts";
import { lockedHomework } from "../../www/views/exercises/homework/homework.ts";
import { homeworkTask } from "../../www/views/exercises/set.ts";
import { everyAnswer } from "./student.js";

export const PASSPHRASE = "plum tree 41";
export const WEEK_9 = await lockedHomework("Week 9", ["servers", "share", "liar"], PASSPHRASE);
export const ALL_TWELVE = await lockedHomework("Coded computing", EXERCISES, PASSPHRASE);

export const inHomework = (homework, kind = homework.kinds[0]) => ({
  view: "exercises",
  exercises: { ...exercisesView.start, homework, kind },
});

/** A right or a wrong answer, found from the question's words alone. */
export const answerTo = (homework, student, kind, isRight = true) =>
  everyAnswer(kind, homeworkTask(homework, student, kind))
    .findLast(([, verdict]) => verdict === isRight)[0]
    .map(String);

/** `grades` has a letter for each exercise: r for right, w for wrong and a dash for no answer. */
export function handIn(homework, student, grades, time = "2026-03-02T10:00:00.000Z") {
  const answers = homework.kinds.map((kind, i) => [
    kind,
    grades[i] === "-" ? [] : answerTo(homework, student, kind, grades[i] === "r"),
  ]);
  return writeHandIn({ homework, student, time, answers: Object.fromEntries(answers) });
}

/** `files` maps each name to its text or its bytes. */
export async function zipOf(files, options) {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
  for (const [name, content] of Object.entries(files)) {
    await zip.add(name, new Uint8ArrayReader(new Uint8Array(Buffer.from(content))));
  }
  return Buffer.from(await zip.close());
}

export const upload = (name, content) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(content),
});
