import { cursor, moveCursor } from "../core/cursor.ts";
import { redo, undo } from "../core/scenario/history.ts";
import { currentView, showView, turnBy } from "../core/views.ts";
import {
  closePrintout,
  openDialog,
  presenting,
  printout,
  togglePresenting,
  toggleTheme,
} from "../kit/display.ts";
import { Help } from "./Help.tsx";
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
  "?": () => openDialog(Help),
  Escape: () => {
    if (cursor.value.pick) moveCursor({ pick: null });
    else if (presenting.value) togglePresenting();
  },
};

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
  const target = event.target as Element;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  if (event.defaultPrevented || event.altKey || document.querySelector("dialog")) return undefined;
  if (printout.value) return key === "Escape" ? closePrintout : undefined;
  if (event.ctrlKey || event.metaKey) {
    if (target.matches("[data-typing], .reply input")) return undefined;
    return { z: event.shiftKey ? redo : undo, y: redo }[key];
  }
  const typing = target.matches('input:is([type="text"], [type="number"])');
  const sliding = target.matches('[type="range"]') && /^(Arrow|Home|End)/.test(key);
  const choosing = target.matches("select") && key.length === 1;
  const ofView = currentView.value.keys?.find((one) => one.key === key)?.press;
  return (
    ANYWHERE[key] ??
    rove(target, key) ??
    (typing || sliding || choosing ? undefined : (UNLESS_TYPING[key] ?? ofView))
  );
}

export function listenToKeys(): void {
  addEventListener("keydown", (event) => {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
