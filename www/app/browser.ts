// Whether this browser can run the page. index.html holds the message for one that cannot.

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

export function showTooOld(): void {
  document.getElementById("too-old")?.removeAttribute("hidden");
}
