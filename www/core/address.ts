// What the address says: the link that the page opens with, and the link to where it is now.

import { batch } from "@preact/signals";
import { cursor, START } from "./cursor.ts";
import { nth } from "./helpers/lists.ts";
import { readLink, shortLink, writeLink } from "./link.ts";
import { inputError, messageOf } from "./notices.ts";
import { mendedFields, unescaped } from "./rewritten.ts";
import { load } from "./scenario/edits.ts";
import { past, runnable } from "./scenario/history.ts";
import { EXAMPLE } from "./scenario/presets.ts";
import { currentView, showView, views } from "./views.ts";

export const stateTag = (page: ParentNode) =>
  page.querySelector<HTMLMetaElement>('meta[name="sppc-state"]');

export function linkIn(url: string): string {
  const hash = new URL(url).hash.slice(1);
  // The link stays as it came, unless the flag before it was rewritten.
  const text = /^embed(?!&(?!amp|#))/.test(hash) ? unescaped(hash) : hash;
  return text.replace(/^embed(\W*&|[\W_]*$)/, "");
}

export const embedded = [location.search, location.hash].some((part) =>
  mendedFields(part).has("embed"),
);

const first = linkIn(location.href) || stateTag(document)?.content;

export function currentLink(): string {
  const now = { scenario: runnable.value, cursor: cursor.value };
  // A link to a run always spells the run out, since programs read it from there.
  return (currentView.value.ignoresScenario && shortLink(now, views)) || writeLink(now, views);
}

export function openLink(link: string): void {
  const saved = readLink(link, views);
  batch(() => {
    load(saved.scenario);
    cursor.value = saved.cursor;
  });
}

export function openOrExplain(link: string): void {
  try {
    openLink(link);
  } catch (error) {
    load(EXAMPLE);
    cursor.value = START;
    inputError.value = `This link could not be opened, so here is the paper’s example. ${messageOf(error)}`;
  }
}

export function openFirstLink(): void {
  if (first) openOrExplain(first);
  else if (!embedded) showView(nth(views, 1).name);
  past.value = [];
}

export function addressOf(link: string): string {
  const flag = embedded && !location.search ? "embed&" : "";
  return `${location.href.split("#")[0]}#${flag}${link}`;
}
