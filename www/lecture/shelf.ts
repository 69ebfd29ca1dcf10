// The lectures that the browser keeps, each under a key of its own. Tabs see each other's changes as
// they happen. Where one tab's change would wipe out another's, the other's is kept as a copy.
import { batch, signal } from "@preact/signals";
import { attempt } from "../core/helpers/attempt.ts";
import { recall, recallJson, remember, storedUnder } from "../core/helpers/stored.ts";
import { messageOf } from "../core/notices.ts";
import { freshId, type Lecture, nameOf, parseLecture, readLecture, written } from "./lecture.ts";

const KEY = "lecture ";
/** The tab's own storage has room of its own, and carries what was refused across a reload. */
const UNKEPT_KEY = "unkept-lectures";
const THIS_TAB = freshId();
/** A lecture records the writes of this many tabs, the latest ones. */
const RECORDED_TABS = 20;

export interface Shelved {
  /** There is none if it was deleted, or if it cannot be read. */
  lecture?: Lecture;
  /** Why it cannot be read. The stored text is then left alone. */
  refusal?: { name: string; why: string };
  /** Why the browser's storage does not have this state of it. */
  unkept?: "refused" | "deleted";
  /** What the storage held when this tab last looked or wrote. */
  text: string | null;
  /** How many of each tab's writes went into it, by which a tab notices that one of its own is lost. */
  writes: Record<string, number>;
  /** It changes whenever another tab's change arrives. */
  lineage: string;
}

export const shelf = signal<ReadonlyMap<string, Shelved>>(new Map());
/** The id of the lecture in the drawer. */
export const openId = signal("");
/** What the drawer has to tell the lecturer. It stays until she dismisses it. */
export const lectureAlert = signal<string | null>(null);
export const isStorageRefusing = signal(false);

function shelve(id: string, shelved: Shelved): void {
  const wasUnkept = shelf.value.get(id)?.unkept;
  shelf.value = new Map(shelf.value).set(id, shelved);
  if (!wasUnkept && !shelved.unkept) return;
  const unkept = [...shelf.value].flatMap(([key, { lecture, unkept, text }]) =>
    lecture && unkept ? [{ id: key, lecture: written(lecture), unkept, text }] : [],
  );
  remember(UNKEPT_KEY, JSON.stringify(unkept), "sessionStorage");
}

/** Stores a lecture, or deletes it. Where the browser refuses, this tab still holds it. */
export function store(id: string, lecture: Lecture | undefined): void {
  const old: Shelved = shelf.value.get(id) ?? { text: null, writes: {}, lineage: freshId() };
  const { [THIS_TAB]: own = 0, ...others } = old.writes;
  const writes = Object.fromEntries([
    ...Object.entries(others).slice(1 - RECORDED_TABS),
    [THIS_TAB, own + 1],
  ]);
  const text = lecture ? JSON.stringify({ ...written(lecture), writes }) : null;
  const isKept = remember(KEY + id, text);
  if (lecture) isStorageRefusing.value = !isKept;
  shelve(id, {
    lecture,
    unkept: isKept ? undefined : "refused",
    text: isKept ? text : old.text,
    writes,
    lineage: old.lineage,
  });
  if (lecture) return;
  // A deletion makes room for what was refused.
  for (const [key, other] of shelf.value) {
    if (other.lecture && other.unkept === "refused") store(key, other.lecture);
  }
}

/** Keeps this tab's state of a lecture beside another tab's. */
export function storeApart(id: string, lecture: Lecture): void {
  const title = `${nameOf(lecture)} (second copy)`;
  store(id, { ...lecture, title });
  lectureAlert.value = `Another tab has also changed “${nameOf(lecture)}”. Both are kept, and this tab’s is now “${title}”.`;
}

function read(text: string | null): Pick<Shelved, "lecture" | "refusal" | "writes"> {
  const saved = Object(attempt(() => JSON.parse(text ?? "")));
  const writes = Object(saved.writes);
  try {
    return { lecture: text === null ? undefined : parseLecture(text), writes };
  } catch (error) {
    return {
      refusal: {
        name: typeof saved.title === "string" ? nameOf(saved) : "A damaged lecture",
        why: messageOf(error),
      },
      writes,
    };
  }
}

function takeFromStorage(id: string): void {
  const [old, text] = [shelf.value.get(id), recall(KEY + id)];
  if (old?.text === text) return;
  if (text === null && old?.lecture && (id === openId.value || old.unkept)) {
    shelve(id, { ...old, text, unkept: "deleted" });
    return;
  }
  const now = read(text);
  shelve(id, { ...now, text, lineage: freshId() });
  const lacksOurs =
    old?.unkept === "refused" || (now.writes[THIS_TAB] ?? 0) < (old?.writes[THIS_TAB] ?? 0);
  if (text === null || !old?.lecture || !lacksOurs) return;
  const copy = freshId();
  storeApart(copy, old.lecture);
  if (openId.value === id) openId.value = copy;
}

/** Takes in whatever other tabs have stored. */
export function refreshShelf(): void {
  batch(() => {
    for (const id of new Set([...shelf.value.keys(), ...storedUnder(KEY)])) takeFromStorage(id);
  });
}

/** Lectures that have been saved as files since they last changed. */
export const savedAsFile = new WeakSet<Lecture>();

function warnOfLoss(event: BeforeUnloadEvent): void {
  const isAtRisk = ({ lecture, unkept }: Shelved) =>
    lecture && unkept === "refused" && !savedAsFile.has(lecture);
  if ([...shelf.value.values()].some(isAtRisk)) event.preventDefault();
}

function takeBackUnkept(): void {
  const kept = recallJson(UNKEPT_KEY, "sessionStorage");
  for (const { id, lecture, unkept, text } of Array.isArray(kept) ? kept.map(Object) : []) {
    const read = attempt(() => readLecture(lecture));
    if (read) shelve(id, { lecture: read, unkept, text, writes: {}, lineage: freshId() });
  }
}

/** Reads the shelf, follows other tabs from now on, and tests that the browser will store something. */
export function openShelf(): void {
  addEventListener("storage", refreshShelf);
  addEventListener("beforeunload", warnOfLoss);
  if (shelf.value.size === 0) takeBackUnkept();
  refreshShelf();
  isStorageRefusing.value = !remember("trial", "x".repeat(1000));
  remember("trial", null);
}
