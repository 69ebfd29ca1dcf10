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
