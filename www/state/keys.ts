import { VIEWS } from "./cursor.ts";
import { redo, undo } from "./history.ts";
import { look, showView, togglePlay } from "./navigation.ts";
import { tourStop, turnBy } from "./pages.ts";
import { cursor } from "./picture.ts";
import {
  closePaper,
  dialog,
  openDialog,
  paper,
  presenting,
  togglePresenting,
  toggleTheme,
} from "./room.ts";

export const KEY_HELP = [
  ["→  PageDown", "Next step"],
  ["←  PageUp", "Previous step"],
  ["Home  End", "First step, last step"],
  [VIEWS.map((_, i) => i + 1).join("  "), "The views, in the order of their tabs"],
  ["P", "Play or pause"],
  ["Tab", "Move between groups of numbers and controls"],
  ["↑  ↓", "Move within a group; change a parameter or a lie"],
  ["Enter", "Explain a number; flip a server"],
  ["Esc", "Leave a text box, a selection or present mode"],
  ["Ctrl+Z  Ctrl+Shift+Z", "Undo, redo (⌘ on a Mac)"],
  ["F", "Present"],
  ["D", "Light or dark"],
  ["?", "This list"],
] as const;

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
  ...Object.fromEntries(VIEWS.map((view, i) => [i + 1, () => showView(view)])),
  p: () => cursor.value.view === "protocol" && !tourStop.value && togglePlay(),
  f: togglePresenting,
  d: toggleTheme,
  "?": () => openDialog("help"),
  Escape: () => {
    if (cursor.value.pick) look({ pick: null });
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
  if (event.defaultPrevented || event.altKey || dialog.value) return undefined;
  if (paper.value) return key === "Escape" ? closePaper : undefined;
  if (event.ctrlKey || event.metaKey) {
    if (target.matches("[data-typing], .reply input")) return undefined;
    return { z: event.shiftKey ? redo : undo, y: redo }[key];
  }
  const typing = target.matches('input:is([type="text"], [type="number"])');
  const sliding = target.matches('[type="range"]') && /^(Arrow|Home|End)/.test(key);
  const choosing = target.matches("select") && key.length === 1;
  return (
    ANYWHERE[key] ??
    rove(target, key) ??
    (typing || sliding || choosing ? undefined : UNLESS_TYPING[key])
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
