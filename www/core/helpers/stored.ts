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

export function remember(key: string, value: string, shelf: Shelf = "localStorage"): void {
  try {
    window[shelf].setItem(`sppc-${key}`, value);
  } catch {
    // Then it lasts only as long as the page.
  }
}

/** Calls `changed` when another tab stores something under this key. */
export function onStoredElsewhere(key: string, changed: () => void): void {
  addEventListener("storage", (event) => event.key === `sppc-${key}` && changed());
}
