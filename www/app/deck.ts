// Turns the lecture or the view for a key. Inside a deck of other slides, a key that has nothing left
// to turn goes on to the deck, as a call of reveal.js's postMessage API.
import { isFixedSlide } from "../core/address.ts";
import { isSame } from "../core/helpers/same.ts";
import { place } from "../core/place.ts";
import { turnBy } from "../core/views.ts";
import { isGiving, turnLecture } from "../lecture/giving/giving.ts";

const isFramed = window.parent !== window;

function tellDeck(method: "next" | "prev" | "togglePause"): void {
  if (isFramed) parent.postMessage(JSON.stringify({ method, args: [] }), "*");
}

export const blankDeck = () => tellDeck("togglePause");

/** Says whether there was anywhere to go. */
function turnHere(by: number): boolean {
  if (isGiving.value) return turnLecture(by);
  const before = place.value;
  turnBy(by);
  return !isSame(before, place.value);
}

export function turn(by: number, { isPageKey = false } = {}): void {
  const hasTurned = !(isFramed && isFixedSlide) && turnHere(by);
  if (hasTurned || !isFramed || Math.abs(by) !== 1) return;
  tellDeck(by > 0 ? "next" : "prev");
  // A host that does not know the call at least gets the clicker's next press. The arrows stay, since
  // a student on a course site who goes one step too far must be able to step back.
  if (isPageKey) parent.focus();
}

/** reveal.js says when it has left a frame's slide. The hidden frame would otherwise keep the keys. */
export function followDeck(): void {
  addEventListener("message", ({ source, data }) => {
    if (isFramed && source === parent && data === "slide:stop" && document.hasFocus())
      parent.focus();
  });
}
