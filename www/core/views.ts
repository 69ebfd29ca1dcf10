// What the shell asks of a view, and the list that it was given.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { ComponentType } from "preact";
import type { Attack, Points, Scenario } from "../../pkg/internal.js";
import { type Cursor, cursor, moveCursor, START } from "./cursor.ts";
import { type Descriptor, wayTo } from "./descriptor.ts";
import { pause } from "./playback.ts";

/** Something that may be running in a worker. */
export interface Work {
  progress: ReadonlySignal<number | null>;
  cancel(): void;
}

export interface View extends Descriptor {
  Body: ComponentType;
  /** Moves by so many pages, as the arrow keys and a clicker do. */
  turn(by: number): void;
  /** What the title, and a link from another view, call a page. By default, its name in links. */
  nameOf?(page: string): string;
  /** Whether the parameters apply to the page in sight. By default they do. */
  hasParameters?(): boolean;
  /** The letters of the only parameters to show, where the rest would be too much at once. */
  fewParameters?(): readonly string[] | undefined;
  /** Names the arrangement of panels that its style sheets should use now, if it has several. */
  layout?(): string | undefined;
  /** It brings its own files, field and function, so the scenario's do not count. */
  hasOwnFiles?: boolean;
  /** It has an example of its own, and shows nothing of the scenario. */
  ignoresScenario?: boolean;
  /** Its pictures glide from page to page, so a lecture does not draw it afresh for each slide. */
  glides?: boolean;
  /** A remark on something on screen that a link, and so a slide, does not hold. */
  leftOutOfLink?(): string | undefined;
  /** Called when a slide has put it on the page, to reset anything that a link does not hold. */
  onSlide?(): void;
  /** What Present can hide, besides the parameters. */
  panels?: readonly string[];
  /** Selectors for the figure to export: the first that matches. By default, the plot or the stage. */
  figures?: readonly string[];
  keys?: readonly { key: string; help: string; press(): void }[];
  /** The experiment that this view needs the engine to make on the run. */
  attack?(scenario: Scenario, at: Cursor): Attack | undefined;
  /** Opens the page that runs the scenario on points that clash, in the one view that has it. */
  showClash?(points: Points): void;
  work?: Work;
  /** Called when the page has opened, whichever view is shown. A lecture's other windows do not call it. */
  onOpen?(): void;
  /** Called when it is first shown. */
  onStart?(): void;
}

export let views: readonly View[] = [];
/** The views that have been shown so far. */
export const startedViews = signal<View[]>([]);

export function installViews(list: readonly View[]): void {
  views = list;
}

export function followViews(): void {
  currentView.subscribe((view) => {
    if (startedViews.value.includes(view)) return;
    startedViews.value = [...startedViews.value, view];
    view.onStart?.();
  });
}

const named = (name: string) => views.find((view) => view.name === name) as View;

export const currentView = computed(() => named(cursor.value.view));
export const hasParameters = computed(() => currentView.value.hasParameters?.() ?? true);

export const turnBy = (by: number): void => currentView.value.turn(by);

export function showView(view: string): void {
  pause();
  moveCursor({ view, pick: null });
}

/** Opens a page of a view as it starts, and leaves the scenario as it is. */
export function showPage(view: string, page: string): void {
  pause();
  moveCursor({ ...wayTo(named(view), page), pick: null });
}

/** Opens a step of the run, in the view that shows runs, as that view is when it starts. */
export function showRun(place: Partial<Cursor>): void {
  moveCursor({ ...named(START.view).read({}), view: START.view, ...place });
}
