// How the page is shown: theme, present mode and embedding. None of it is part of a link's state.

import { batch, effect, signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { embedded } from "../core/address.ts";
import { toggled } from "../core/helpers/lists.ts";
import { keyForAddress, recall, recallJson, remember } from "../core/helpers/stored.ts";
import type { Cover } from "../core/navigation.ts";
import { remark } from "../core/notices.ts";
import { flag, listOf, shape, text } from "../core/saved.ts";
import { currentView } from "../core/views.ts";
import { dismissDialog } from "./controls/Dialog.tsx";
import type { Document } from "./documents/blocks.ts";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const forcedColours = matchMedia("(forced-colors: active)");

export const dark = signal(false);
export const presenting = signal(false);
export const isFullScreen = signal(false);
/** The screen is black, so that the room looks at the lecturer. */
export const blanked = signal(false);
export const dialog = signal<ComponentType | null>(null);
/** A document to print, which takes the place of the page. */
export const printout = signal<Document | null>(null);
const hidden = signal(["Parameters", "Formula"]);

export function isShown(panel: string): boolean {
  if (presenting.value) return !hidden.value.includes(panel);
  return !(embedded && panel === "Parameters");
}

export function togglePanel(panel: string): void {
  hidden.value = toggled(hidden.value, panel);
}

export function toggleTheme(): void {
  if (forcedColours.matches) {
    remark("Your system’s contrast theme sets the colours.");
    return;
  }
  dark.value = !dark.value;
  remember("theme", dark.value ? "dark" : "light");
}

/** Where full screen is refused or missing, the large type still helps. */
export function enterFullScreen(): void {
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function leaveFullScreen(): void {
  document.exitFullscreen?.().catch(() => {});
}

export function togglePresenting(): void {
  presenting.value = !presenting.value;
  if (!presenting.value) {
    leaveFullScreen();
    return;
  }
  enterFullScreen();
  // Otherwise a clicker's Space would press the same button again.
  if (document.activeElement instanceof HTMLButtonElement) document.activeElement.blur();
}

/** Present outlasts a reload, which would otherwise put a class's cards on the projector. */
function keepPresenting(): void {
  const key = keyForAddress("presenting");
  const read = shape({ presenting: flag, blanked: flag, hidden: listOf(text("")) });
  const kept = read(recallJson(key, "sessionStorage"));
  if (kept.presenting) {
    [presenting.value, blanked.value, hidden.value] = [true, kept.blanked, kept.hidden];
  }
  effect(() => {
    remember(key, JSON.stringify({ presenting, blanked, hidden }), "sessionStorage");
  });
}

export function followDisplay(): void {
  const pickTheme = () => {
    // A forced palette brings its own paper, and the roles' colours must suit that.
    const chosen = !forcedColours.matches && recall("theme");
    dark.value = chosen ? chosen === "dark" : prefersDark.matches;
  };
  pickTheme();
  for (const query of [prefersDark, forcedColours]) query.addEventListener("change", pickTheme);
  // The browser takes Esc for itself in full screen, whatever it was meant for, so Present goes on.
  document.addEventListener("fullscreenchange", () => {
    isFullScreen.value = Boolean(document.fullscreenElement);
  });
  keepPresenting();
  effect(() => {
    const { dataset } = document.documentElement;
    dataset.theme = dark.value && !printout.value ? "dark" : "light";
    dataset.shows = printout.value ? "printout" : "view";
    dataset.sheets = printout.value?.sheets ?? (printout.value?.pages ? "full" : "usual");
    const canHideSide = currentView.value.panels?.includes("Side panel");
    dataset.side = isShown("Side panel") || !canHideSide ? "shown" : "hidden";
    dataset.mode = presenting.value ? "present" : embedded ? "embed" : "page";
  });
}

export function openDialog(which: ComponentType): void {
  dialog.value = which;
}

export function closeDialog(): void {
  dialog.value = null;
}

export function showPrintout(document: Document): void {
  batch(() => {
    closeDialog();
    printout.value = document;
  });
}

export function closePrintout(): void {
  printout.value = null;
}

export const cover: Cover = {
  isOpen: () => Boolean(dialog.value ?? printout.value),
  close() {
    dismissDialog();
    batch(() => {
      closeDialog();
      closePrintout();
    });
  },
};
