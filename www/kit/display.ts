// How the page is shown: theme, present mode and embedding. None of it is part of a link's state.

import { batch, effect, signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { embedded } from "../core/address.ts";
import { toggled } from "../core/helpers/lists.ts";
import { recall, remember } from "../core/helpers/stored.ts";
import type { Cover } from "../core/navigation.ts";
import { currentView } from "../core/views.ts";
import { dismissDialog } from "./controls/Dialog.tsx";
import type { Document } from "./documents/blocks.ts";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export const dark = signal(false);
export const presenting = signal(false);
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
  dark.value = !dark.value;
  remember("theme", dark.value ? "dark" : "light");
}

export function togglePresenting(): void {
  presenting.value = !presenting.value;
  // Where full screen is refused or missing, the large type still helps.
  const change = presenting.value
    ? document.documentElement.requestFullscreen?.()
    : document.exitFullscreen?.();
  change?.catch(() => {});
}

export function followDisplay(): void {
  const pickTheme = () => {
    const chosen = recall("theme");
    dark.value = chosen ? chosen === "dark" : prefersDark.matches;
  };
  pickTheme();
  prefersDark.addEventListener("change", pickTheme);
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) presenting.value = false;
  });
  effect(() => {
    const { dataset } = document.documentElement;
    dataset.theme = dark.value && !printout.value ? "dark" : "light";
    dataset.shows = printout.value ? "printout" : "view";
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
