// What the address says: the link that the page opens with, and the link to where it is now.

import { batch } from "@preact/signals";
import { cursor, START } from "./cursor.ts";
import { nth } from "./helpers/lists.ts";
import { linkInHash, readLink, shortLink, writeLink } from "./link.ts";
import { inputError, messageOf } from "./notices.ts";
import { mendedFields } from "./rewritten.ts";
import { setAside } from "./scenario/aside.ts";
import { load } from "./scenario/edits.ts";
import { past, runnable } from "./scenario/history.ts";
import { EXAMPLE } from "./scenario/presets.ts";
import { ladderIn } from "./scenario/rungs.ts";
import { currentView, showView, views } from "./views.ts";

export const stateTag = (page: ParentNode) =>
  page.querySelector<HTMLMetaElement>('meta[name="sppc-state"]');

export const linkIn = (url: string): string => linkInHash(new URL(url).hash.slice(1));

/** Moodle appends `embed=1` to any page that it frames, so a number there is not our flag. */
const hasFlag = (query: string) =>
  mendedFields(query)
    .getAll("embed")
    .some((value) => !/^\d+$/.test(value));

const isFlaggedInQuery = hasFlag(location.search);
export const embedded = isFlaggedInQuery || mendedFields(location.hash).has("embed");
/** The page is one slide of a deck, so the keys that would turn it go to the deck. */
export const isFixedSlide = [location.search, location.hash].some((part) =>
  mendedFields(part).getAll("embed").includes("fixed"),
);

const first = linkIn(location.href) || stateTag(document)?.content;
export const opensAtLink = Boolean(first);

export function currentLink(): string {
  const now = { scenario: runnable.value, cursor: cursor.value };
  // A link to a run always spells the run out, since programs read it from there.
  return (currentView.value.ignoresScenario && shortLink(now, views)) || writeLink(now, views);
}

export function openLink(link: string): void {
  const saved = readLink(link, views);
  batch(() => {
    // A short link names a page, and its reader does not expect it to cost her a scenario.
    if (saved.isShort) setAside();
    load(saved.scenario, ladderIn(saved.cursor));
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

const embedFlag = (isFixed: boolean) => (isFixed ? "embed=fixed" : "embed");

export function addressOf(link: string): string {
  const flag = embedded && !isFlaggedInQuery ? `${embedFlag(isFixedSlide)}&` : "";
  return `${location.href.split("#")[0]}#${flag}${link}`;
}

/**
 * The page's own address, with no link and without our flag. It has none where a host has written
 * it into a frame.
 */
export function pageAddress(): string | undefined {
  if (/^(about|blob|data):$/.test(location.protocol)) return undefined;
  const path = location.href.replace(/[?#].*/s, "");
  const fields = location.search.slice(1).split("&");
  const query = fields.filter((field) => field && !hasFlag(field)).join("&");
  return query ? `${path}?${query}` : path;
}

/** Whether an address leads to this computer, so that no student can open it. */
export const isOnThisComputer = (page: string): boolean =>
  /^file:|^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/.test(page);

/** Addresses of this state that others can open: the whole page, and the one for a frame. */
export function sharedAddresses(isFixed = false): { page: string; frame: string } | undefined {
  const address = pageAddress();
  if (!address) return undefined;
  const [link, flag] = [currentLink(), embedFlag(isFixed)];
  // The host's query may name the file or be signed, so it stays exactly as it is.
  const frame = address.includes("?") ? `${address}#${flag}&${link}` : `${address}?${flag}#${link}`;
  return { page: `${address}#${link}`, frame };
}
