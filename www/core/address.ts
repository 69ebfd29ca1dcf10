// Keeps the address bar and the state in step, in both directions.

import { batch, effect } from "@preact/signals";
import { cursor, START } from "./cursor.ts";
import { nth } from "./helpers/lists.ts";
import { readLink, shortLink, writeLink } from "./link.ts";
import { inputError, messageOf } from "./notices.ts";
import { mendedFields, unescaped } from "./rewritten.ts";
import { load } from "./scenario/edits.ts";
import { past, runnable } from "./scenario/history.ts";
import { EXAMPLE } from "./scenario/presets.ts";
import { currentView, showView, views } from "./views.ts";

/** Long enough to skip the steps of a drag or a held key. */
const SETTLE_MS = 50;
const RETRY_MS = 2000;

export const stateTag = (page: ParentNode) =>
  page.querySelector<HTMLMetaElement>('meta[name="sppc-state"]');

function linkIn(url: string): string {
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

function openOrExplain(link: string): void {
  try {
    openLink(link);
  } catch (error) {
    load(EXAMPLE);
    cursor.value = START;
    inputError.value = `This link could not be opened, so here is the paper’s example. ${messageOf(error)}`;
  }
}

export function followAddress(): void {
  if (first) openOrExplain(first);
  else if (!embedded) showView(nth(views, 1).name);
  past.value = [];
  // The event's own address, since a write that was due may have replaced it by now.
  addEventListener("hashchange", ({ newURL }) => linkIn(newURL) && openOrExplain(linkIn(newURL)));

  let timer: number | undefined;
  const write = () => {
    const flag = embedded && !location.search ? "embed&" : "";
    try {
      history.replaceState(null, "", `#${flag}${currentLink()}`);
    } catch {
      // Safari limits how often the address may change.
      timer = window.setTimeout(write, RETRY_MS);
    }
  };
  const opened = [runnable.value, cursor.value];
  effect(() => {
    // The address stays as it was given, damaged or not, until something changes.
    if ([runnable.value, cursor.value].every((now, i) => now === opened[i])) return;
    opened.length = 0;
    clearTimeout(timer);
    timer = window.setTimeout(write, SETTLE_MS);
  });
}
