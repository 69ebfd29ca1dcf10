// The link format: v=1&s=<base64url of JSON {scenario, cursor}>&c=<checksum of s>. A short link,
// <view>/<page>, stands for that page as it starts, with the paper's example. ladder/<number>
// stands for a rung, and paper/<item> for a numbered item of the paper.

import { _check } from "../../pkg/internal.js";
import { type Cursor, KINDS, PHASES, START } from "./cursor.ts";
import { type Descriptor, wayTo } from "./descriptor.ts";
import { fromBase64, toBase64Url } from "./helpers/base64.ts";
import { isSame } from "./helpers/same.ts";
import { listed } from "./helpers/words.ts";
import { cursorAt, itemInLink } from "./paper/finding.ts";
import { mendedFields, unescaped } from "./rewritten.ts";
import { choice, index, shape } from "./saved.ts";
import { EXAMPLE } from "./scenario/presets.ts";
import { arrivalAt, RUNGS } from "./scenario/rungs.ts";

const VERSION = "1";
/** The slash may be escaped, and a sentence's closing punctuation may follow. */
const SHORT = /^([a-z]+)(?:(?:\/|%(?:25)*2f)([a-z]+))?_*(?:[^\w=]|$)/;
/** Only the ladder's pages are numbers. After a view's name, a number is not part of the link. */
const RUNG = /^ladder(?:\/|%(?:25)*2f)(\d+)/;

/** An item's name, such as eq-11, ends where a sentence's punctuation starts. */
const PAPER_ITEM = /^paper(?:(?:\/|%(?:25)*2f)([a-z\d]+(?:-[a-z\d]+)*))?_*(?:[^\w=]|$)/;

export interface Saved {
  /** The scenario as the link has it. Nothing has checked it yet. */
  scenario: unknown;
  cursor: Cursor;
  isShort?: boolean;
}

/** FNV-1a. A changed character can leave valid JSON with other numbers in it. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** The fields s and c that hold a value. A card's link has them too. */
export function writeState(value: unknown): string {
  const state = toBase64Url(new TextEncoder().encode(JSON.stringify(value)));
  return `s=${state}&c=${checksum(state)}`;
}

/** The words after a link may have been taken into its checksum. */
export const hasItsChecksum = (fields: URLSearchParams) =>
  fields.get("c")?.startsWith(checksum(fields.get("s") ?? ""));

/** The value in the field s. */
export const readState = (state: string) => JSON.parse(new TextDecoder().decode(fromBase64(state)));

const isGroup = (value: unknown): value is object => value?.constructor === Object;

/** A view's state without the groups of settings in it that are still as they start. */
const pruned = (state: unknown, start: unknown): unknown =>
  isGroup(state)
    ? Object.fromEntries(
        Object.entries(state).filter(
          ([key, part]) => !isGroup(part) || !isSame(part, Object(start)[key]),
        ),
      )
    : state;

export function writeLink({ scenario, cursor }: Saved, views: readonly Descriptor[]): string {
  // A view that is still as it starts would only lengthen the link.
  const start = Object.assign({ view: START.view }, ...views.map((view) => view.read({})));
  const changed = Object.entries(cursor)
    .filter(([key, value]) => !isSame(value, start[key]))
    .map(([key, value]) => [key, pruned(value, start[key])]);
  const saved = { scenario, cursor: Object.fromEntries(changed) };
  return `v=${VERSION}&${writeState(saved)}`;
}

/** The short link to this state, if it has one. */
export function shortLink(saved: Saved, views: readonly Descriptor[]): string | undefined {
  const view = views.find(({ name }) => name === saved.cursor.view);
  const link = `${view?.name}/${view?.pageOf(saved.cursor)}`;
  const meant = readShortLink(link, views);
  if (!isSame(meant?.cursor, readCursor(saved.cursor, views))) return undefined;
  return saved.scenario === EXAMPLE || isSame(_check(EXAMPLE), _check(saved.scenario))
    ? link
    : undefined;
}

function readRung(number: string, views: readonly Descriptor[]): Saved {
  const scenario = RUNGS[Number(number) - 1];
  if (!scenario) {
    throw new Error(`The ladder has no rung “${number}”. After ladder/ put 1 to ${RUNGS.length}.`);
  }
  return { scenario, cursor: readCursor(arrivalAt(Number(number)), views), isShort: true };
}

function readItem(name: string | undefined, views: readonly Descriptor[]): Saved {
  const item = itemInLink(name);
  const cursor = readCursor(cursorAt(item, START), views);
  return { scenario: item.need?.scenario ?? EXAMPLE, cursor, isShort: true };
}

function readShortLink(link: string, views: readonly Descriptor[]): Saved | undefined {
  const inPaper = PAPER_ITEM.exec(link.toLowerCase());
  if (inPaper) return readItem(inPaper[1], views);
  const [, name, page] = SHORT.exec(link.toLowerCase()) ?? [];
  const rung = RUNG.exec(link.toLowerCase())?.[1];
  if (rung || name === "ladder") return readRung(rung ?? page ?? "1", views);
  const view = views.find((one) => one.name === name);
  if (!view) return undefined;
  const way = page ? wayTo(view, page) : view.everyPage()[0];
  if (way) return { scenario: EXAMPLE, cursor: readCursor(way, views), isShort: true };
  const pages = view.everyPage().map((one) => view.pageOf({ ...START, ...one }));
  throw new Error(`${view.tab} has no page “${page}”. After ${name}/ put ${listed(pages, "or")}.`);
}

/** What follows an address's #, without the flag that embeds the page. */
export function linkInHash(hash: string): string {
  // The link stays as it came, unless the flag before it was rewritten.
  const text = /^embed(?!&(?!amp|#))/.test(hash) ? unescaped(hash) : hash;
  return text.replace(/^embed(?:=fixed)?(\W*&|[\W_]*$)/, "");
}

const isWhole = (fields: URLSearchParams) => fields.get("v") === VERSION && hasItsChecksum(fields);

/** Throws an error that says what is wrong with the link. */
export function readLink(link: string, views: readonly Descriptor[]): Saved {
  const short =
    readShortLink(link, views) ?? readShortLink(unescaped(link).replace(/^\W+/, ""), views);
  if (short) return short;
  // As it stands first, so that mending cannot change a link that needs none.
  const readings = [new URLSearchParams(link), mendedFields(link)];
  const state = readings.find(isWhole)?.get("s");
  if (!state) {
    throw new Error(
      readings.some((fields) => Number(fields.get("v")) > Number(VERSION))
        ? "It was made by a newer SPPC Lab. Open it with that one."
        : "It was cut short or changed on its way. Ask for it again, or copy all of it.",
    );
  }
  try {
    const saved = readState(state);
    return { scenario: saved.scenario, cursor: readCursor(saved.cursor, views) };
  } catch {
    throw new Error("It holds no scenario. Ask for it again.");
  }
}

function readCursor(saved: unknown, views: readonly Descriptor[]): Cursor {
  const names = views.map(({ name }) => name);
  const common = shape<Cursor>({
    phase: choice(PHASES, START.phase),
    round: index(START.round),
    row: index(START.row),
    column: index(START.column),
    file: index(START.file),
    server: index(START.server),
    coordinate: index(START.coordinate),
    index: index(START.index),
    pick: choice(KINDS, START.pick),
    view: choice(names, START.view),
  });
  return Object.assign(common(saved), ...views.map((view) => view.read(saved)));
}
