// Decides what each key does, depending on where the focus is.
import { cursor, moveCursor } from "../core/cursor.ts";
import { redo, undo } from "../core/scenario/history.ts";
import { currentView, showView } from "../core/views.ts";
import { dismissDialog } from "../kit/controls/Dialog.tsx";
import { keyOf } from "../kit/controls/input.ts";
import {
  closePrintout,
  cover,
  enterFullScreen,
  openDialog,
  presenting,
  printout,
  togglePresenting,
  toggleTheme,
} from "../kit/display.ts";
import { isDrawerOpen, openLecture } from "../lecture/editing.ts";
import { endLecture, giving, isGiving, pressStart } from "../lecture/giving/giving.ts";
import { openPresenter } from "../lecture/giving/presenting.ts";
import { printLecture } from "../lecture/pictures/printing.tsx";
import { clickerAction, followClicker } from "./clicker.ts";
import { blankDeck, turn } from "./deck.ts";
import { Help } from "./Help.tsx";
import { PaperIndex } from "./PaperIndex.tsx";
import { VIEWS } from "./views.ts";

/** A clicker must work even when a text box has the focus. */
const ANYWHERE: Record<string, () => void> = {
  PageDown: () => turn(1, { isPageKey: true }),
  PageUp: () => turn(-1, { isPageKey: true }),
};

const ARROWS: Record<string, () => void> = {
  ArrowRight: () => turn(1),
  ArrowLeft: () => turn(-1),
};

const UNLESS_TYPING: Record<string, () => void> = {
  ...ARROWS,
  Home: () => turn(Number.NEGATIVE_INFINITY),
  End: () => turn(Number.POSITIVE_INFINITY),
  d: toggleTheme,
  i: () => openDialog(PaperIndex),
  "?": () => openDialog(Help),
  Escape: () => {
    if (cursor.value.pick) moveCursor({ pick: null });
    else if (isGiving.value) endLecture();
    else if (presenting.value) togglePresenting();
  },
};

const OUTSIDE_LECTURE: Record<string, () => void> = {
  ...Object.fromEntries(VIEWS.map(({ name }, i) => [i, () => showView(name)])),
  f: togglePresenting,
  b: blankDeck,
  ".": blankDeck,
};

const IN_LECTURE: Record<string, () => void> = { f: enterFullScreen, s: openPresenter };

/** Left and right always step, so up and down walk through a group that is one tab stop. */
function rove(target: Element, key: string): (() => void) | undefined {
  const group = target.closest("[data-group]");
  const by = { ArrowDown: 1, ArrowUp: -1 }[key];
  if (!group || !by) return undefined;
  const stops = [...group.querySelectorAll<HTMLElement>("button, input")];
  const kin = stops.filter((stop) => stop.dataset.lane === (target as HTMLElement).dataset.lane);
  return () => kin[(kin.indexOf(target as HTMLElement) + by + kin.length) % kin.length]?.focus();
}

/** A clicker's start button sends F5 or Shift+F5, and means "show the slides". */
function startAction({ shiftKey }: KeyboardEvent): (() => void) | undefined {
  if (presenting.value) return enterFullScreen;
  const canPlay = isDrawerOpen.value && openLecture.value.slides.length > 0 && !cover.isOpen();
  return canPlay ? () => pressStart(shiftKey) : undefined;
}

function commandAction(event: KeyboardEvent, key: string): (() => void) | undefined {
  const lecture = giving.value?.lecture ?? (isDrawerOpen.value && openLecture.value);
  if (key === "p" && lecture) return () => printLecture(lecture);
  if ((event.target as Element).matches("[data-typing], .reply input")) return undefined;
  return { z: event.shiftKey ? redo : undo, y: redo }[key];
}

const isAtEdge = ({ selectionStart, selectionEnd, value }: HTMLInputElement, key: string) =>
  key === "ArrowLeft" ? selectionEnd === 0 : selectionStart === value.length;

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const [target, key] = [event.target as Element, keyOf(event)];
  if (key === "F5") return event.ctrlKey ? undefined : startAction(event);
  const isTaken = event.defaultPrevented || event.altKey || event.isComposing;
  if (isTaken) return undefined;
  // A lecturer who has only the clicker must be able to get past a dialog.
  if (document.querySelector("dialog"))
    return isGiving.value && ANYWHERE[key] ? dismissDialog : undefined;
  // An Esc that is still held from leaving full screen must not leave Present as well.
  if (key === "Escape" && event.repeat) return undefined;
  if (printout.value) return key === "Escape" ? closePrintout : undefined;
  if (event.ctrlKey || event.metaKey) return commandAction(event, key);
  if (target.matches("textarea")) return undefined;
  const typing = target instanceof HTMLInputElement && /^(text|password)$/.test(target.type);
  const sliding = target.matches('[type="range"]') && /^(Arrow|Home|End)/.test(key);
  const choosing = target.matches("select") && /^(.|ArrowUp|ArrowDown)$/.test(key);
  // A clicker that sends arrows must get past a slider, and past the end of the text in a box.
  const passes = isGiving.value && (sliding || (typing && !event.repeat && isAtEdge(target, key)));
  if (passes && ARROWS[key]) return ARROWS[key];
  if (typing || sliding || choosing) return ANYWHERE[key] ?? rove(target, key);
  const ofMode = (isGiving.value ? IN_LECTURE : OUTSIDE_LECTURE)[key];
  const ofView = currentView.value.keys?.find((one) => one.key === key)?.press;
  return (
    ANYWHERE[key] ??
    clickerAction(target, key) ??
    rove(target, key) ??
    UNLESS_TYPING[key] ??
    ofMode ??
    ofView
  );
}

export function listenToKeys(): void {
  followClicker();
  addEventListener("keydown", (event) => {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
