// The link format: v=1&s=<base64url of JSON {scenario, cursor}>&c=<checksum of s>.

import { type Cursor, KINDS, PHASES, START } from "./cursor.ts";
import type { Descriptor } from "./descriptor.ts";
import { fromBase64, toBase64Url } from "./helpers/base64.ts";
import { choice, index, shape } from "./saved.ts";

const VERSION = "1";

export interface Saved {
  /** Not yet checked. */
  scenario: unknown;
  cursor: Cursor;
}

/** FNV-1a. A changed character can leave valid JSON with other numbers in it. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

export function writeLink({ scenario, cursor }: Saved, views: readonly Descriptor[]): string {
  // A view that is still as it starts would only lengthen the link.
  const start = Object.assign({ view: START.view }, ...views.map((view) => view.read({})));
  const changed = Object.entries(cursor).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(start[key]),
  );
  const saved = { scenario, cursor: Object.fromEntries(changed) };
  const state = toBase64Url(new TextEncoder().encode(JSON.stringify(saved)));
  return `v=${VERSION}&s=${state}&c=${checksum(state)}`;
}

/** Throws an error that says what is wrong with the link. */
export function readLink(link: string, views: readonly Descriptor[]): Saved {
  const parts = new URLSearchParams(link);
  const [version, state] = [parts.get("v"), parts.get("s") ?? ""];
  if (Number(version) > Number(VERSION)) {
    throw new Error("It was made by a newer SPPC Lab. Open it with that one.");
  }
  // Mail programs take a sentence's closing punctuation into the link.
  if (version !== VERSION || !parts.get("c")?.startsWith(checksum(state))) {
    throw new Error("It was cut short or changed on its way. Ask for it again, or copy all of it.");
  }
  try {
    const saved = JSON.parse(new TextDecoder().decode(fromBase64(state)));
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
