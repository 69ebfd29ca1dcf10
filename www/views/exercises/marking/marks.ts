// Marks hand-ins, decides which of them count, and adds up the class's results.
import Papa from "papaparse";
import { attempt } from "../../../core/helpers/attempt.ts";
import { guardedRow } from "../../../core/helpers/csv.ts";
import { counted } from "../../../core/helpers/words.ts";
import { type Feedback, feedbackOn, isAccepted } from "../feedback.ts";
import type { HandIn } from "../homework/handIn.ts";
import { type Homework, identityOf, seedOf, studentKey } from "../homework/homework.ts";
import { kindWithId } from "../kinds/index.ts";
import type { Arrival } from "./unpacking.ts";

export type Grade = "right" | "wrong" | "empty";

/** A hand-in that has been marked. */
export interface Script {
  /** The name of its file. */
  name: string;
  handIn: HandIn;
  /** One for each of the homework's exercises. */
  grades: Grade[];
}

/** Nothing where a hand-in that the page did not write has too many answers, or too few. */
export const feedbackFor = (
  { homework, student, answers }: HandIn,
  kind: string,
): Feedback | undefined =>
  attempt(() =>
    feedbackOn({ set: seedOf(homework, student), kind, isHomework: true }, answers[kind] ?? []),
  );

/** The student's numbers are drawn again from her id, and the scheme marks each answer. */
export const gradesOf = (handIn: HandIn): Grade[] =>
  handIn.homework.kinds.map((kind) => {
    if (!handIn.answers[kind]?.some((typed) => typed.trim())) return "empty";
    const feedback = feedbackFor(handIn, kind);
    return feedback && isAccepted(feedback) ? "right" : "wrong";
  });

export const pointsOf = ({ grades }: Script): number =>
  grades.filter((grade) => grade === "right").length;

function groupedBy<Entry>(entries: Entry[], keyOf: (entry: Entry) => string): Entry[][] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    const group = groups.get(key) ?? [];
    group.push(entry);
    groups.set(key, group);
  }
  return [...groups.values()];
}

/** The homeworks that these hand-ins belong to, with the one that has the most first. */
export const homeworksIn = (arrivals: Arrival[]): { homework: Homework; count: number }[] =>
  groupedBy(
    arrivals.flatMap((one) => ("handIn" in one ? [one.handIn.homework] : [])),
    identityOf,
  )
    .flatMap(([homework, ...rest]) => (homework ? [{ homework, count: rest.length + 1 }] : []))
    .sort((a, b) => b.count - a.count);

/** A file that does not count, and why. */
export interface SetAside {
  name: string;
  why: string;
  /** Its hand-in, if the lecturer may have it count in place of another. */
  instead?: HandIn;
}

/** The files that hold no hand-in, or, once a homework is being marked, one for another. */
export const unusable = (arrivals: Arrival[], marked?: Homework): SetAside[] =>
  arrivals.flatMap(({ name, ...reading }) => {
    if ("fault" in reading) return [{ name, why: reading.fault }];
    const { homework, student } = reading.handIn;
    if (!marked || identityOf(homework) === identityOf(marked)) return [];
    const which =
      homework.title === marked.title
        ? "with this title, but other exercises or another passphrase"
        : `“${homework.title}”`;
    return [{ name, why: `${student} handed in another homework, ${which}.` }];
  });

export interface Gradebook {
  homework: Homework;
  /** The script that counts for each student, in the order of their ids. */
  scripts: Script[];
  repeats: SetAside[];
}

/** Of one student's scripts, the latest counts, unless the lecturer has since chosen another. */
export function gradebookOf(homework: Homework, all: Script[], chosen: HandIn[]): Gradebook {
  const isLater = (a: Script, b: Script) =>
    chosen.lastIndexOf(b.handIn) - chosen.lastIndexOf(a.handIn) ||
    Date.parse(b.handIn.time) - Date.parse(a.handIn.time);
  const { compare } = new Intl.Collator("en", { numeric: true });
  const students = groupedBy(all, ({ handIn }) => studentKey(handIn.student))
    .map((scripts) => scripts.sort(isLater) as [Script, ...Script[]])
    .sort(([a], [b]) => compare(a.handIn.student, b.handIn.student));
  const repeats = students.flatMap(([counting, ...others]) =>
    others.map((other) => ({
      name: other.name,
      why: `The id ${other.handIn.student} is repeated. This one has ${counted(pointsOf(other), "point")}, and the ${chosen.includes(counting.handIn) ? "one that you chose" : "latest"} counts: ${counting.name}, with ${pointsOf(counting)}.`,
      instead: other.handIn,
    })),
  );
  return { homework, scripts: students.map(([counting]) => counting), repeats };
}

/** How many students got each grade in each exercise. */
export const talliesOf = ({ homework, scripts }: Gradebook) =>
  homework.kinds.map((kind, i) => {
    const count = (grade: Grade) => scripts.filter(({ grades }) => grades[i] === grade).length;
    return { kind, right: count("right"), wrong: count("wrong"), empty: count("empty") };
  });

/** Each text is in quotes and no number is, which tells a reader that the id 007 is not 7. */
export function gradebookCsv({ homework: { title, kinds }, scripts }: Gradebook): string {
  const names = kinds.map((kind, i) => `${i + 1}. ${kindWithId(kind).title}`);
  const rows = [
    ["Student id", `${title}: total`, "Out of", ...names, "File"],
    ...scripts.map((script) => [
      script.handIn.student,
      pointsOf(script),
      kinds.length,
      ...script.grades.map((grade) => Number(grade === "right")),
      script.name,
    ]),
  ].map(guardedRow);
  const text = Papa.unparse(rows, { quotes: (cell) => typeof cell === "string" });
  // Excel needs this mark to read UTF-8, and some gradebooks trip on it, so plain ASCII goes without.
  return `${/[^\0-\x7f]/.test(text) ? "\ufeff" : ""}${text}\r\n`;
}
