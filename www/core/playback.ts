// Pages that turn by themselves, until the reader takes over.
import { signal } from "@preact/signals";
import { moveCursor, type Spot } from "./cursor.ts";

const PLAY_MS = 3500;

export const playing = signal(false);

let timer: number | undefined;

export function play(advance: () => void): void {
  playing.value = true;
  timer = window.setInterval(advance, PLAY_MS);
  advance();
}

export function pause(): void {
  clearInterval(timer);
  playing.value = false;
}

export function select({ kind, ...indices }: Spot): void {
  pause();
  moveCursor({ ...indices, pick: kind });
}
