// Whether this browser can run the page, and its host lets it. index.html holds both messages.
import { attempt } from "../core/helpers/attempt.ts";

/** The browser could do it, but the host's content security policy forbids it. */
export class Blocked extends Error {}

export function checkBrowser(): void {
  const needs = {
    dialogs: "HTMLDialogElement" in window,
    ResizeObserver: "ResizeObserver" in window,
    toSorted: "toSorted" in Array.prototype,
    // Safari before 17.2 accepts the wasm, but can corrupt its vectors (WebKit bug 258302), and only
    // in hot code. This easing came with the fix, and in other engines after all the CSS we need.
    "linear()": CSS.supports("transition-timing-function", "linear(0, 1)"),
  };
  for (const [name, isThere] of Object.entries(needs)) {
    if (!isThere) throw new Error(`This browser lacks ${name}.`);
  }
}

/** A module with nothing in it, which any browser that has WebAssembly can compile. */
const EMPTY_MODULE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);

export function checkPolicy(): void {
  if (document.styleSheets.length === 0) throw new Blocked("The page's styles were refused.");
  const { Module } = WebAssembly;
  if (!attempt(() => new Module(EMPTY_MODULE))) throw new Blocked("WebAssembly was refused.");
  // A policy that asks for Trusted Types throws here. Pasting and opening a saved page need the parser.
  if (!attempt(() => new DOMParser().parseFromString("", "text/html")))
    throw new Blocked("Parsing HTML was refused.");
}

/** Shows one of the two messages, or neither. */
export function showMessage(id?: "blocked" | "too-old"): void {
  for (const one of ["blocked", "too-old"]) {
    document.getElementById(one)?.toggleAttribute("hidden", one !== id);
  }
}
