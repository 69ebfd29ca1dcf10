// The further keys that clickers send. They act only in Present, and elsewhere scroll the page.
import { blanked, presenting } from "../kit/display.ts";
import { turn } from "./deck.ts";

const STEPS: Record<string, number> = { " ": 1, ArrowDown: 1, ArrowUp: -1 };

let wasPointerLast = false;
/** A control that the keyboard has reached keeps Space, ↑ and ↓. One that was clicked does not. */
let isFocusByKeyboard = false;

function blank(): void {
  blanked.value = true;
}

export function clickerAction(target: Element, key: string): (() => void) | undefined {
  if (!presenting.value) return undefined;
  if (key === "b" || key === ".") return blank;
  const by = STEPS[key];
  return by && (target === document.body || !isFocusByKeyboard) ? () => turn(by) : undefined;
}

function notePointer(): void {
  [wasPointerLast, isFocusByKeyboard] = [true, false];
}

function noteFocus(): void {
  isFocusByKeyboard = !wasPointerLast;
}

function noteKey(event: KeyboardEvent): void {
  wasPointerLast = false;
  if (!blanked.value || event.repeat || /^(Shift|Control|Alt|Meta)$/.test(event.key)) return;
  // The key that ends a blank screen does nothing else.
  event.preventDefault();
  event.stopImmediatePropagation();
  blanked.value = false;
}

export function followClicker(): void {
  addEventListener("pointerdown", notePointer, { capture: true });
  addEventListener("focusin", noteFocus, { capture: true });
  addEventListener("keydown", noteKey, { capture: true });
}
