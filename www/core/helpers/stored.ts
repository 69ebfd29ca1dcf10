// The browser's storage, which throws in a sandboxed iframe and may be full.

type Shelf = "localStorage" | "sessionStorage";

export function recall(key: string, shelf: Shelf = "localStorage"): string | null {
  try {
    return window[shelf].getItem(`sppc-${key}`);
  } catch {
    return null;
  }
}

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
