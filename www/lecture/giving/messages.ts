// What the lecture's window and the presenter's window say to each other. They use postMessage, which
// works between two pages on file://, where storage and broadcast channels may not be shared.
import type { Slide } from "../lecture.ts";

/** The presenter's window is this page, with this hash and a pass after it. */
export const PRESENTER_HASH = "#presenter/";

/** A page on file:// or in a sandbox has no origin that a message could name. */
export const OWN_ORIGIN = location.protocol === "file:" || origin === "null" ? "*" : origin;

export type Command =
  "hello" | "next" | "back" | "first" | "last" | "blank" | "start" | "leave" | "clock";

export interface FromPresenter {
  /** Shows that the lecturer opened this window. No other is told the notes, or obeyed. */
  pass: string;
  command: Command;
}

/** What the presenter's window shows while the lecture is being given. */
export interface Prompt {
  name: string;
  number: number;
  count: number;
  slide: Slide;
  next?: Slide;
  isAsking: boolean;
  isBlank: boolean;
  startedAt: number;
}

export interface ToPresenter {
  prompt: Prompt | null;
}
