// Scenario files and saved copies of the page.

import type { Scenario } from "../../pkg/internal.js";
import { currentLink, openLink, stateTag } from "./address.ts";
import { START } from "./cursor.ts";
import { mayBeSandboxed } from "./helpers/sandboxed.ts";
import { inputError, messageOf, remark } from "./notices.ts";
import { load } from "./scenario/edits.ts";
import { MAX_BYTES, scenarioInJson, scenarioTextIn, TRANSCRIPT } from "./scenario/file.ts";
import { runnable } from "./scenario/history.ts";
import { currentView, showView } from "./views.ts";

export function download(name: string, type: string, ...content: (string | Blob)[]): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(content, { type }));
  link.download = name;
  link.click();
  setTimeout(URL.revokeObjectURL, 60_000, link.href);
  if (mayBeSandboxed()) remark("Not saved? Open this page in its own tab.");
}

/** A user's words as part of a file's name, which any system will accept. */
export function fileNameOf(text: string, ifWordless: string): string {
  const words = text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [ifWordless];
  return [...words.join("-").toLowerCase()].slice(0, 60).join("");
}

export function saveScenario(): void {
  const lines = Object.entries(runnable.value)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  download("sppc-scenario.json", "application/json", `{\n${lines.join(",\n")}\n}\n`);
}

/** With the scenario first, so that the file opens again however long the rest is. */
export function saveTranscript(scenario: Scenario, json: Blob): void {
  const start = `${TRANSCRIPT}${JSON.stringify(scenario)},`;
  download("sppc-transcript.json", "application/json", start, json.slice(1), "\n");
}

/** The id of the data block in which a saved lecture lies. */
export const LECTURE_BLOCK = "sppc-lecture";

/** The page as it was built, with no state and no lecture in it. */
export function bareCopyOfPage(): HTMLElement {
  const copy = document.documentElement.cloneNode(true) as HTMLElement;
  for (const name of Object.keys(copy.dataset)) delete copy.dataset[name];
  copy.querySelector("#app")?.replaceChildren();
  for (const added of copy.querySelectorAll(`#${LECTURE_BLOCK}, iframe`)) added.remove();
  stateTag(copy)?.setAttribute("content", "");
  // The copy may be put on a site that blocks its script, and must then say so.
  copy.querySelector("#blocked")?.removeAttribute("hidden");
  return copy;
}

export const htmlOf = (page: HTMLElement): string => `<!doctype html>\n${page.outerHTML}`;

export function savePageAt(link: string, name: string): void {
  const copy = bareCopyOfPage();
  stateTag(copy)?.setAttribute("content", link);
  download(name, "text/html", htmlOf(copy));
}

export const savePage = (): void => savePageAt(currentLink(), "sppc-lab.html");

function openText(text: string): void {
  if (text.trimStart().startsWith("<")) {
    // A parsed document runs no script and loads nothing.
    const page = new DOMParser().parseFromString(text, "text/html");
    if (page.getElementById(LECTURE_BLOCK))
      throw new Error("It holds a lecture. Press Lecture, and open it there.");
    const link = stateTag(page)?.content;
    if (!link) throw new Error("This page has no scenario inside. Choose one saved from Share.");
    openLink(link);
    return;
  }
  load(scenarioInJson(text));
  if (currentView.value.ignoresScenario) showView(START.view);
}

export async function openFile(file: File): Promise<void> {
  try {
    openText(scenarioTextIn(new Uint8Array(await file.slice(0, MAX_BYTES + 1).arrayBuffer())));
    remark(`Opened ${file.name}.`);
  } catch (error) {
    inputError.value = `“${file.name}” was not opened, and nothing changed. ${messageOf(error)}`;
  }
}
