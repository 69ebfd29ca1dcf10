// The paper's names for things, which the page adds to its own words while the notation is on.
import type { Cursor } from "../../core/cursor.ts";
import { paperIn } from "../../core/paper/state.ts";

/** Puts the paper's name for a thing, in the page's markup, in front of our words for it. */
export const withName = (at: Cursor, name: string, words: string): string =>
  paperIn(at).notation ? `${name} · ${words}` : words;

/** A student can hardly tell the paper's ϕ from the storage polynomial φ, so it is f until she asks. */
export const candidateLetter = (at: Cursor): string => (paperIn(at).notation ? "ϕ" : "f");
export const candidateTex = (at: Cursor): string => (paperIn(at).notation ? "\\phi" : "f");
