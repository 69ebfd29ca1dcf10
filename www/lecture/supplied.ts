// The lectures that come inside this page: the three built in, and the one that it was saved with.
// They are never changed, so editing one makes a copy in the browser.
import { LECTURE_BLOCK } from "../core/files.ts";
import { attempt } from "../core/helpers/attempt.ts";
import { memoized } from "../core/helpers/memoized.ts";
import { checksum } from "../core/link.ts";
import { inputError, messageOf } from "../core/notices.ts";
import { BUILT_IN_BLOCK, type Lecture, parseLecture, readLecture } from "./lecture.ts";

export const IN_THIS_FILE = "this file";

const blockText = (id: string) => document.getElementById(id)?.textContent;

/** By their ids. They are read when first needed, so that they do not delay the page's opening. */
export const builtIn = memoized((): Map<string, Lecture> => {
  const all = attempt(() => JSON.parse(blockText(BUILT_IN_BLOCK) ?? "").map(readLecture)) ?? [];
  return new Map(all.map((lecture: Lecture, i: number) => [`built-in ${i + 1}`, lecture]));
});

export let inThisFile: Lecture | undefined;
/** The id of the browser's edited copy of that lecture, by which the file finds it when next opened. */
export let idOfEditedFile = "";

export function readThisFile(): void {
  const json = blockText(LECTURE_BLOCK);
  if (json === undefined) return;
  try {
    inThisFile = parseLecture(json);
    idOfEditedFile = `edited ${checksum(json)}`;
  } catch (error) {
    const name = attempt(() => decodeURIComponent(location.pathname).split("/").at(-1));
    inputError.value = `The lecture in “${name || "this page"}” was not opened. ${messageOf(error)}`;
  }
}

export const supplied = (id: string): Lecture | undefined =>
  id === IN_THIS_FILE ? inThisFile : builtIn().get(id);
