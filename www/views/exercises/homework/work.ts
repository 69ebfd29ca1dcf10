// Who is doing a homework in this browser, and what each of them has typed.
import { signal } from "@preact/signals";
import { answerNumber } from "../../../core/helpers/numerals.ts";
import { onStoredElsewhere, recallJson, remember } from "../../../core/helpers/stored.ts";
import { listOf, text } from "../../../core/saved.ts";
import type { HandIn } from "./handIn.ts";
import { type Homework, seedOf } from "./homework.ts";

/** What the browser refused to store. It lasts until the page is closed. */
const unstored = new Map<string, unknown>();
/** Counts the changes, so that whatever shows the work is drawn again after each. */
const changes = signal(0);

export const isWorkKept = signal(true);

onStoredElsewhere("homework ", () => changes.value++);

function kept(key: string): unknown {
  changes.value;
  return unstored.get(key) ?? recallJson(`homework ${key}`);
}

function keep(key: string, value: unknown): void {
  if (remember(`homework ${key}`, JSON.stringify(value))) unstored.delete(key);
  else unstored.set(key, value);
  isWorkKept.value = unstored.size === 0;
  changes.value++;
}

/** The id that was last given for this homework. It is empty until there is one. */
export const studentOf = ({ lock }: Homework): string => text("")(kept(lock));

export const setStudent = ({ lock }: Homework, id: string): void => keep(lock, id);

/** Each exercise has a key of its own, so two tabs cannot overwrite each other's answers. */
const keyOf = (homework: Homework, kind: string) =>
  `${seedOf(homework, studentOf(homework))} ${kind}`;

export const typedIn = (homework: Homework, kind: string): string[] =>
  listOf(text(""))(kept(keyOf(homework, kind)));

export const setTyped = (homework: Homework, kind: string, typed: string[]): void =>
  keep(keyOf(homework, kind), typed);

export function isAnswered(homework: Homework, kind: string): boolean {
  const typed = typedIn(homework, kind);
  return typed.length > 0 && typed.every((one) => answerNumber(one) !== undefined);
}

export const handInOf = (homework: Homework): HandIn => ({
  homework,
  student: studentOf(homework),
  time: new Date().toISOString(),
  answers: Object.fromEntries(homework.kinds.map((kind) => [kind, typedIn(homework, kind)])),
});
