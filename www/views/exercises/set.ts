// A set is one exercise of each kind, all from one seed.
import { _pose, type Posed } from "../../../pkg/internal.js";
import { nth } from "../../core/helpers/lists.ts";
import { type Block, type Document, heading, words } from "../../kit/documents/blocks.ts";
import { type Moment, momentAt } from "../../kit/moment/moment.ts";
import { EXERCISES } from "./descriptor.ts";
import { type Homework, seedOf } from "./homework/homework.ts";
import type { Wording } from "./kind.ts";
import { kindWithId } from "./kinds/index.ts";

export interface WordedExercise extends Posed, Wording {
  moment: Moment;
  heading: string;
  /** The solution's answer, in a sentence. */
  verdict: string;
}

/** `kinds` are those of the set or the homework that it is in, which give it its number. */
function worded(posed: Posed, kind: string, kinds: string[]): WordedExercise {
  const { title, phase, open, write } = kindWithId(kind);
  const { scenario, exercise } = posed;
  const moment = momentAt(scenario, { phase, server: exercise.servers[0] ?? 1 });
  const wording = write(moment, exercise);
  const filled = wording.blanks.map((name, i) => `${name} ${nth(exercise.answer, i + 1)}`);
  return {
    ...posed,
    ...wording,
    moment,
    heading: `${kinds.indexOf(kind) + 1}. ${title}`,
    verdict: `${filled.join(". ")}.${open ? " Other answers are right too." : ""}`,
  };
}

export const taskOf = (set: string, kind: string): WordedExercise =>
  worded(_pose(set, kind), kind, EXERCISES);

export const homeworkTask = (homework: Homework, student: string, kind: string): WordedExercise =>
  worded(_pose(seedOf(homework, student), kind, true), kind, homework.kinds);

function documentOf(
  title: string,
  set: string,
  opening: Block[],
  body: (task: WordedExercise) => Block[],
) {
  const tasks = EXERCISES.map((kind) => taskOf(set, kind));
  const named: Block = { kind: "quote", text: "SPPC Lab, exercise set", typed: set };
  return {
    title,
    sections: [[named, ...opening], ...tasks.map((task) => [heading(task.heading), ...body(task)])],
  };
}

export const worksheet = (set: string): Document =>
  documentOf("Worksheet", set, [{ kind: "blanks", items: ["Name", "Date"] }], (task) => [
    ...task.question,
    { kind: "blanks", items: task.blanks },
  ]);

export const answerKey = (set: string): Document =>
  documentOf("Answer key", set, [], (task) => [
    words(task.verdict),
    words(`Hint: ${task.hint}`),
    ...task.solution,
  ]);
