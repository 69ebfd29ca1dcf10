// Decides what each key does, depending on where the focus is.
import { cursor, moveCursor } from "../core/cursor.ts";
import { redo, undo } from "../core/scenario/history.ts";
import { currentView, showView, turnBy } from "../core/views.ts";
import {
  closePrintout,
  enterFullScreen,
  openDialog,
  presenting,
  printout,
  togglePresenting,
  toggleTheme,
} from "../kit/display.ts";
import { clickerAction, followClicker } from "./clicker.ts";
import { Help } from "./Help.tsx";
import { PaperIndex } from "./PaperIndex.tsx";
import { VIEWS } from "./views.ts";

/** A clicker must work even when a text box has the focus. */
const ANYWHERE: Record<string, () => void> = {
  PageDown: () => turnBy(1),
  PageUp: () => turnBy(-1),
};

const UNLESS_TYPING: Record<string, () => void> = {
  ArrowRight: () => turnBy(1),
  ArrowLeft: () => turnBy(-1),
  Home: () => turnBy(Number.NEGATIVE_INFINITY),
  End: () => turnBy(Number.POSITIVE_INFINITY),
  ...Object.fromEntries(VIEWS.map(({ name }, i) => [i, () => showView(name)])),
  f: togglePresenting,
  d: toggleTheme,
  i: () => openDialog(PaperIndex),
  "?": () => openDialog(Help),
  Escape: () => {
    if (cursor.value.pick) moveCursor({ pick: null });
    else if (presenting.value) togglePresenting();
  },
};

const PUNCTUATION: Record<string, string> = { Period: ".", Slash: "?" };

/** A letter of another script, as on a Russian keyboard, stands for the Latin one on the same key. */
function keyOf({ key, code }: KeyboardEvent): string {
  if (!/^[^\p{Script=Latin}\0-\x7f]$/u.test(key)) return key.length === 1 ? key.toLowerCase() : key;
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1]?.toLowerCase() ?? PUNCTUATION[code] ?? key;
}

/** Left and right always step, so up and down walk through a group that is one tab stop. */
function rove(target: Element, key: string): (() => void) | undefined {
  const group = target.closest("[data-group]");
  const by = { ArrowDown: 1, ArrowUp: -1 }[key];
  if (!group || !by) return undefined;
  const stops = [...group.querySelectorAll<HTMLElement>("button, input")];
  const kin = stops.filter((stop) => stop.dataset.lane === (target as HTMLElement).dataset.lane);
  return () => kin[(kin.indexOf(target as HTMLElement) + by + kin.length) % kin.length]?.focus();
}

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const [target, key] = [event.target as Element, keyOf(event)];
  // A clicker's start button sends F5, and means "show the slides".
  if (key === "F5" && presenting.value && !event.ctrlKey) return enterFullScreen;
  const isTaken = event.defaultPrevented || event.altKey || event.isComposing;
  if (isTaken || document.querySelector("dialog")) return undefined;
  // An Esc that is still held from leaving full screen must not leave Present as well.
  if (key === "Escape" && event.repeat) return undefined;
  if (printout.value) return key === "Escape" ? closePrintout : undefined;
  if (event.ctrlKey || event.metaKey) {
    if (target.matches("[data-typing], .reply input")) return undefined;
    return { z: event.shiftKey ? redo : undo, y: redo }[key];
  }
  const typing = target.matches('input[type="text"]');
  const sliding = target.matches('[type="range"]') && /^(Arrow|Home|End)/.test(key);
  const choosing = target.matches("select") && /^(.|ArrowUp|ArrowDown)$/.test(key);
  if (typing || sliding || choosing) return ANYWHERE[key] ?? rove(target, key);
  const ofView = currentView.value.keys?.find((one) => one.key === key)?.press;
  return (
    ANYWHERE[key] ?? clickerAction(target, key) ?? rove(target, key) ?? UNLESS_TYPING[key] ?? ofView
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
