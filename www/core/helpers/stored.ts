// The browser's storage, which throws in a sandboxed iframe and may be full.
import { attempt } from "./attempt.ts";

type Shelf = "localStorage" | "sessionStorage";

export function recall(key: string, shelf: Shelf = "localStorage"): string | null {
  try {
    return window[shelf].getItem(`sppc-${key}`);
  } catch {
    return null;
  }
}

/** Nothing where the stored text is missing or is no JSON. */
export const recallJson = (key: string, shelf?: Shelf): unknown =>
  attempt(() => JSON.parse(recall(key, shelf) ?? ""));

/** Stores a value, or removes it if it is null. It returns false where the browser refuses. */
export function remember(
  key: string,
  value: string | null,
  shelf: Shelf = "localStorage",
): boolean {
  try {
    if (value === null) window[shelf].removeItem(`sppc-${key}`);
    else window[shelf].setItem(`sppc-${key}`, value);
    return true;
  } catch {
    return false;
  }
}

/** The rest of each stored key that starts in this way. */
export const storedUnder = (start: string): string[] =>
  (attempt(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(`sppc-${start}`))
    .map((key) => key.slice(`sppc-${start}`.length));

/** A key for this address alone, since the frames of one deck share their tab's storage. */
export const keyForAddress = (name: string): string =>
  `${name} ${location.pathname}${location.search}`;

/** Calls `changed` when another tab stores something under a key that starts in this way. */
export function onStoredElsewhere(start: string, changed: () => void): void {
  addEventListener("storage", ({ key }) => key?.startsWith(`sppc-${start}`) && changed());
}
