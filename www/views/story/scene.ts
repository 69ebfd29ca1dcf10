// What a scene is made of, and how it reads its handles and gets its numbers.
import { batch } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { _story, type SceneNumbers, type Spent } from "../../../pkg/internal.js";
import { type Phase, START } from "../../core/cursor.ts";
import { load } from "../../core/scenario/edits.ts";
import { EXAMPLE } from "../../core/scenario/presets.ts";
import { showRun } from "../../core/views.ts";
import type { Drawing } from "../../kit/curves/drawing.ts";
import { type Handles, type SceneName, storyView } from "./descriptor.ts";

export interface Scene {
  /** The lesson. */
  headline: string;
  words: string;
  controls?: ComponentChildren;
  /** The servers that the Story has needed so far, and what this scene adds. */
  meter?: { spent: Spent; news: string };
  drawing?: Drawing;
  /** Beside the drawing, or in its place. */
  more?: ComponentChildren;
  /** On a phone it takes the paragraph's room too. */
  isTall?: boolean;
}

export const handlesOf = <Name extends SceneName>(name: Name): Handles<Name> =>
  storyView.now()[name];

export function adjust<Name extends SceneName>(
  name: Name,
  change: Partial<Handles<Name>>,
  gesture?: object,
): void {
  storyView.edit({ [name]: { ...Object(handlesOf(name)), ...change } }, gesture);
}

export const numbersOf = <Name extends SceneName>(scene: Name, handles: object) =>
  _story({ ...handles, scene }) as Extract<SceneNumbers, { scene: Name }>;

export function openPaperExample(phase: Phase): void {
  batch(() => {
    load(EXAMPLE);
    showRun({ ...START, phase });
  });
  scrollTo(0, 0);
}
