// A set is one exercise of each kind, all from one seed.
import { _pose, type Posed } from "../../../pkg/internal.js";
import { nth } from "../../core/helpers/lists.ts";
import { type Block, type Document, heading, words } from "../../kit/documents/blocks.ts";
import { type Scene, sceneAt } from "../../kit/scene/scene.ts";
import { fool, liar, recover } from "./decoding.ts";
import { EXERCISES, type ExerciseKind } from "./descriptor.ts";
import { answer, disguise, share } from "./messages.ts";
import { field, property, servers, shape } from "./settings.ts";
import type { Sheet, Wording } from "./sheet.ts";

export const WORDINGS: Record<ExerciseKind, Wording> = {
  ...{ shape, servers, field, property },
  ...{ share, disguise, answer },
  ...{ recover, liar, fool },
};

export interface Task extends Posed, Sheet {
  scene: Scene;
  heading: string;
  /** The solution's answer, in a sentence. */
  verdict: string;
}

export function taskOf(set: string, kind: ExerciseKind): Task {
  const [posed, { title, phase, open, write }] = [_pose(set, kind), WORDINGS[kind]];
  const { scenario, exercise } = posed;
  const scene = sceneAt(scenario, { phase, server: exercise.servers[0] ?? 1 });
  const sheet = write(scene, exercise);
  const filled = sheet.blanks.map(
    (name, i) => `${name}${name.endsWith(" P") ? "" : " "}${nth(exercise.answer, i + 1)}`,
  );
  return {
    ...posed,
    ...sheet,
    scene,
    heading: `${EXERCISES.indexOf(kind) + 1}. ${title}`,
    verdict: `${filled.join(". ")}.${open ? " Other answers are right too." : ""}`,
  };
}

function documentOf(title: string, set: string, opening: Block[], body: (task: Task) => Block[]) {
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
