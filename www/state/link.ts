// The link format: v=1&s=<base64url of JSON {scenario, cursor}>&c=<checksum of s>.
import { fromBase64, toBase64Url } from "../common/base64.ts";
import { type Cursor, KINDS, PHASES, START } from "./cursor.ts";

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

export function writeLink(saved: Saved): string {
  const state = toBase64Url(new TextEncoder().encode(JSON.stringify(saved)));
  return `v=${VERSION}&s=${state}&c=${checksum(state)}`;
}

/** Throws an error that says what is wrong with the link. */
export function readLink(link: string): Saved {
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
    return { scenario: saved.scenario, cursor: readCursor(saved.cursor ?? {}) };
  } catch {
    throw new Error("It holds no scenario. Ask for it again.");
  }
}

function readCursor(saved: Record<string, unknown>): Cursor {
  const index = (key: keyof Cursor) => {
    const value = Number(saved[key]);
    return Number.isInteger(value) && value >= 1 && value <= 4096 ? value : Number(START[key]);
  };
  return {
    phase: PHASES.find((phase) => phase === saved.phase) ?? START.phase,
    round: index("round"),
    row: index("row"),
    column: index("column"),
    file: index("file"),
    server: index("server"),
    coordinate: index("coordinate"),
    index: index("index"),
    pick: KINDS.find((kind) => kind === saved.pick) ?? null,
    gao: saved.gao === true,
  };
}
