// The error and the remark that the page is showing to the reader.
import { signal } from "@preact/signals";

const NOTE_MS = 6000;

/** A refused input. It stays until dismissed, or until an edit succeeds. */
export const inputError = signal<string | null>(null);

/** A passing remark. */
export const note = signal<string | null>(null);

let timer: number | undefined;

export function remark(text: string | null): void {
  note.value = text;
  clearTimeout(timer);
  if (text) timer = window.setTimeout(remark, NOTE_MS, null);
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
