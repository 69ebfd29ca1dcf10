// How the page is shown: theme, present mode and embedding. None of it is part of a link's state.
import { batch, effect, signal } from "@preact/signals";
import { recall, remember } from "../common/stored.ts";
import type { Document } from "../paper/blocks.ts";
import { view } from "./picture.ts";

export const PANELS = ["Parameters", "Budget", "Working", "Side panel"] as const;
type Panel = (typeof PANELS)[number];

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export const embedded = [location.search, location.hash].some((part) =>
  new URLSearchParams(part.slice(1)).has("embed"),
);
export const dark = signal(false);
export const presenting = signal(false);
export const dialog = signal<"share" | "export" | "help" | "paste" | null>(null);
/** A document to print, which takes the place of the page. */
export const paper = signal<Document | null>(null);
// A 4:3 projector has room for large type or the side panel, not both.
const squarish = screen.width > screen.height && screen.width < 1.5 * screen.height;
const hidden = signal<Panel[]>(squarish ? ["Parameters", "Side panel"] : ["Parameters"]);

export function isShown(panel: Panel): boolean {
  if (presenting.value) return !hidden.value.includes(panel);
  return !(embedded && panel === "Parameters");
}

export function togglePanel(panel: Panel): void {
  const others = hidden.value.filter((other) => other !== panel);
  hidden.value = others.length < hidden.value.length ? others : [...others, panel];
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

export function followRoom(): void {
  const pickTheme = () => {
    const chosen = recall("theme");
    dark.value = chosen ? chosen === "dark" : prefersDark.matches;
  };
  pickTheme();
  prefersDark.addEventListener("change", pickTheme);
  addEventListener("hashchange", closePaper);
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) presenting.value = false;
  });
  effect(() => {
    const { dataset } = document.documentElement;
    dataset.theme = dark.value && !paper.value ? "dark" : "light";
    dataset.side = isShown("Side panel") || view.value !== "protocol" ? "shown" : "hidden";
    dataset.mode = presenting.value ? "present" : embedded ? "embed" : "page";
  });
}

export function openDialog(which: typeof dialog.value): void {
  dialog.value = which;
}

export function closeDialog(): void {
  dialog.value = null;
}

export function showPaper(document: Document): void {
  batch(() => {
    closeDialog();
    paper.value = document;
  });
}

export function closePaper(): void {
  paper.value = null;
}
