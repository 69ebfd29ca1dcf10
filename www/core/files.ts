// Scenario files and saved copies of the page.

import { currentLink, openLink, stateTag } from "./address.ts";
import { START } from "./cursor.ts";
import { isSandboxed } from "./helpers/sandboxed.ts";
import { textOf } from "./helpers/text.ts";
import { inputError, messageOf, remark } from "./notices.ts";
import { load } from "./scenario/edits.ts";
import { runnable } from "./scenario/history.ts";
import { currentView, showView } from "./views.ts";

const MAX_BYTES = 20e6;

export function download(name: string, type: string, content: string | Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(URL.revokeObjectURL, 60_000, link.href);
  if (isSandboxed()) remark("Not saved? Open this page in its own tab.");
}

export function saveScenario(): void {
  const lines = Object.entries(runnable.value)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  download("sppc-scenario.json", "application/json", `{\n${lines.join(",\n")}\n}\n`);
}

export function savePage(): void {
  const copy = document.documentElement.cloneNode(true) as HTMLElement;
  copy.querySelector("#app")?.replaceChildren();
  stateTag(copy)?.setAttribute("content", currentLink());
  download("sppc-lab.html", "text/html", `<!doctype html>\n${copy.outerHTML}`);
}

function openText(text: string): void {
  if (text.trimStart().startsWith("<")) {
    // A parsed document runs no script and loads nothing.
    const link = stateTag(new DOMParser().parseFromString(text, "text/html"))?.content;
    if (!link) throw new Error("This page has no scenario inside. Choose one saved from Share.");
    openLink(link);
    return;
  }
  let parsed: { scenario?: unknown } | null;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw new Error(
      `It is not JSON (${messageOf(error)}). Choose a scenario file or a saved page.`,
    );
  }
  // An exported transcript has its scenario inside.
  load(parsed?.scenario ?? parsed);
  if (currentView.value.ignoresScenario) showView(START.view);
}

export async function openFile(file: File): Promise<void> {
  try {
    if (file.size > MAX_BYTES) throw new Error("It is over 20 MB. Choose a scenario file.");
    openText(textOf(new Uint8Array(await file.arrayBuffer())));
    remark(`Opened ${file.name}.`);
  } catch (error) {
    inputError.value = `“${file.name}” was not opened, and nothing changed. ${messageOf(error)}`;
  }
}
