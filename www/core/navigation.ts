// Keeps the address bar, the title and the browser's history in step with the state, both ways.
// Each place has an entry. Edits only rewrite it, so Back never takes one back: that is Undo's job.

import { effect, signal } from "@preact/signals";
import {
  addressOf,
  currentLink,
  embedded,
  linkIn,
  openFirstLink,
  openLink,
  openOrExplain,
} from "./address.ts";
import { cursor } from "./cursor.ts";
import { attempt } from "./helpers/attempt.ts";
import { isSame } from "./helpers/same.ts";
import { type Place, place, returnTo, title } from "./place.ts";
import { pause, playing } from "./playback.ts";
import { runnable } from "./scenario/history.ts";

/** Long enough to skip the steps of a drag or a held key. */
const SETTLE_MS = 50;
const RETRY_MS = 2000;

/** What lies over a view, such as a dialog. Back closes it. */
export interface Cover {
  isOpen(): boolean;
  close(): void;
}

interface Entry {
  /** Shared by the entries that follow from one opened link. */
  visit: number;
  place: Place;
  link: string;
  /** It was made for a cover. Once that has closed, the next place takes it over. */
  isSpare: boolean;
}

/** While a lecture is given, its slides leave the address, the title and the history alone. */
export const isAddressHeld = signal(false);

let cover: Cover;
/** The entry that the browser is at. */
let entry: Entry;
/** All the steps of one spell of playing share an entry. */
let isPlayEntry = false;
let timer: number | undefined;
/** The state that the page opened with, until something changes. */
let opened: unknown[] = [];

const newVisit = () => 1 + Math.random();
const entryIn = (state: Entry | null) => (state?.visit && state.place ? state : undefined);

function entryFor(visit: number, isSpare = false): Entry {
  return { visit, place: place.value, link: currentLink(), isSpare };
}

function writeIn(delay: number): void {
  clearTimeout(timer);
  timer = window.setTimeout(() => write(), delay);
}

function write(isPlaying = playing.value): void {
  if (isAddressHeld.value) return;
  const hasMoved = !isSame(place.value, entry.place);
  const isCovered = cover.isOpen();
  const isFree = embedded || entry.isSpare || (isPlaying && isPlayEntry && !isCovered);
  const isNew = (hasMoved || isCovered) && !isFree;
  const next = entryFor(entry.visit, !hasMoved && (isNew || entry.isSpare));
  // The address stays as it was given, damaged or not, until something changes.
  const address = opened.length > 0 ? location.href : addressOf(next.link);
  const isWritten = () => location.href === address && isSame(history.state, next);
  if (!isWritten()) attempt(() => history[isNew ? "pushState" : "replaceState"](next, "", address));
  if (isWritten()) {
    entry = next;
    isPlayEntry = isPlaying && (hasMoved || isPlayEntry);
  } else {
    // Browsers limit how often the address may change: Safari throws, and Chrome ignores the call.
    writeIn(RETRY_MS);
  }
  // Only now, or the entry that was left would get this name. A printout has its own.
  if (!isCovered) document.title = title.value;
}

function arriveAt(next: Entry): void {
  const [left, wasCovered] = [entry, cover.isOpen()];
  // Leaving a text box enters what was typed in it.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  cover.close();
  pause();
  entry = next;
  // Another link was opened in between, with a scenario of its own.
  if (next.visit !== left.visit) attempt(() => openLink(next.link));
  else if (!isSame(next.place, place.value)) returnTo(next.place);
  // The cover was closed by hand, so this press of Back has shown nothing yet.
  else if (left.isSpare && !wasCovered) history.back();
  entry = { ...next, place: place.value };
}

function followBrowser(): void {
  /** Back and Forward change the hash too, but that opens no link. */
  const revisited = new Set<string>();
  addEventListener("popstate", ({ state }) => {
    const known = entryIn(state);
    if (known) {
      revisited.add(location.href);
      arriveAt(known);
    } else revisited.clear();
    writeIn(SETTLE_MS);
  });
  // The event's own address, since a write that was due may have replaced it by now.
  addEventListener("hashchange", ({ newURL, isTrusted }) => {
    if (!linkIn(newURL) || (isTrusted && revisited.has(newURL))) return;
    cover.close();
    openOrExplain(linkIn(newURL));
    entry = entryFor(newVisit());
    write();
  });
}

export function followAddress(over: Cover): void {
  cover = over;
  openFirstLink();
  opened = [runnable.value, cursor.value];
  // After a reload, the entries before this one are still of the same visit.
  const before = entryIn(history.state);
  entry = entryFor(before?.visit ?? newVisit(), before?.isSpare);
  write();
  followBrowser();
  effect(() => {
    if (isAddressHeld.value) return;
    if ([runnable.value, cursor.value].some((now, i) => now !== opened[i])) opened = [];
    const isPlaying = playing.value;
    writeIn(SETTLE_MS);
    // A move cannot wait, or two quick ones would share an entry. It may be made in parts, though.
    if (cover.isOpen() || !isSame(place.value, entry.place)) queueMicrotask(() => write(isPlaying));
  });
  // Its round can change with the scenario alone, when a worker's run arrives.
  title.subscribe(() => writeIn(SETTLE_MS));
}
