// A tip with the meaning of the symbol that is pointed at or tapped, or of those in what has the focus.
import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../../core/helpers/lists.ts";
import { Glossary } from "./Glossary.tsx";
import { MEANINGS, SYMBOL } from "./meanings.ts";

const GAP_PX = 6;
/** A symbol is smaller than a fingertip, so a tap this near counts. */
const REACH_PX = 14;
const HOLDER = `${SYMBOL}, [data-symbol]`;
const CONTROL = "button, a, input, select, [role=slider]";

interface Tip {
  anchor: Element;
  /** Where it was: a tap on a button may redraw the symbol in it. */
  around: DOMRect;
  symbols: string[];
}

const tip = signal<Tip | undefined>(undefined);

function symbolsOf(anchor: HTMLElement, holders: Element[] = [anchor]): string[] {
  const letters =
    anchor.dataset.symbol ??
    holders.map((one) => (one.children.length ? "" : one.textContent)).join("");
  return [...new Set(letters)].filter((letter) => letter in MEANINGS);
}

function explain(anchor: HTMLElement, holders?: Element[]): void {
  const symbols = symbolsOf(anchor, holders);
  const around = anchor.getBoundingClientRect();
  tip.value = symbols.length > 0 ? { anchor, around, symbols } : undefined;
}

function hide(): void {
  tip.value = undefined;
}

/**
 * Not over a parameter's buttons, where it would hide what they change. The paper's own formulas
 * reuse letters with other meanings, so they explain their symbols themselves.
 */
const isExempt = (element: Element) =>
  element.closest("[data-symbol] button, dialog, .paper-formula");

/** By distance, since a plot's labels let a tap through to the plot. */
function symbolNear(target: Element, x: number, y: number, reach: number): HTMLElement | undefined {
  const within = target.closest(CONTROL) ?? target.closest(".view > *");
  // What describes a server's button lies over it.
  const over = document.getElementById(within?.getAttribute("aria-describedby") ?? "");
  const inside = [within, over].flatMap((one) => [...(one?.querySelectorAll(HOLDER) ?? [])]);
  const holders = [target.closest(HOLDER), ...inside];
  const near = (holders as (HTMLElement | null)[]).flatMap((holder) => {
    if (!holder || holder.closest(".paper-formula") || symbolsOf(holder).length === 0) return [];
    const { left, right, top, bottom } = holder.getBoundingClientRect();
    const miss = Math.hypot(x - clamp(x, left, right), y - clamp(y, top, bottom));
    // A letter's box reaches over its neighbours', so their middles settle it.
    const offCentre = Math.hypot(x - (left + right) / 2, y - (top + bottom) / 2);
    return miss > reach ? [] : [{ holder, distance: miss + offCentre / 10 }];
  });
  return near.sort((a, b) => a.distance - b.distance)[0]?.holder;
}

export function followSymbols(): void {
  /** The finger's last press, unless a mouse or a key has been used since. */
  let press: PointerEvent | undefined;
  /** The press was for a symbol alone, so it must not click what stands beside it. */
  let isSpent = false;
  const on = <Name extends keyof WindowEventMap>(
    name: Name,
    listener: (event: WindowEventMap[Name]) => void,
  ) => addEventListener(name, listener, { capture: true, passive: true });

  on("pointerdown", (event) => {
    press = event.pointerType === "mouse" ? undefined : event;
    isSpent = false;
    if (press) hide();
  });
  on("pointerup", ({ clientX: x, clientY: y }) => {
    if (!press || Math.hypot(x - press.clientX, y - press.clientY) > REACH_PX) return;
    const target = document.elementFromPoint(x, y);
    if (!target || isExempt(target)) return;
    // A browser gives a near miss to a control, which keeps it unless a symbol was hit squarely.
    const isDiverted = !target.closest(CONTROL) && (press.target as Element).closest(CONTROL);
    const holder = symbolNear(target, x, y, isDiverted ? 2 : REACH_PX);
    if (!holder) return;
    explain(holder);
    isSpent = !target.closest(`${CONTROL}, label`);
  });
  addEventListener("touchend", (event) => isSpent && event.cancelable && event.preventDefault(), {
    passive: false,
  });
  on("pointermove", ({ pointerType, movementX, movementY }) => {
    if (pointerType === "mouse" && (movementX || movementY)) press = undefined;
  });
  on("pointerover", ({ target, pointerType }) => {
    if (pointerType === "touch" || (press && pointerType === "mouse")) return;
    const holder = (target as Element).closest<HTMLElement>(HOLDER);
    if (holder && !isExempt(target as Element)) explain(holder);
    else hide();
  });
  // A tap moves the focus too, after it has had its tip.
  on("focusout", () => press || hide());
  on("focusin", ({ target }) => {
    const element = target as HTMLElement;
    // A click focuses too, and so does the page when it moves the reader on.
    if (press || !element.matches?.(":focus-visible:not(h2, dialog *, .paper-formula *)")) return;
    const holder = element.closest<HTMLElement>("[data-symbol], label") ?? element;
    explain(holder, [...holder.querySelectorAll(SYMBOL)]);
  });
  // Any key may change what the tip points at. Tab brings a new one.
  on("keydown", () => {
    press = undefined;
    hide();
  });
  for (const name of ["popstate", "hashchange", "wheel", "orientationchange"] as const) {
    on(name, hide);
  }
}

export function Meaning() {
  const box = useRef<HTMLDivElement>(null);
  const shown = tip.value;
  useLayoutEffect(() => {
    if (!shown || !box.current) return undefined;
    const [anchor, { width, height }] = [shown.around, box.current.getBoundingClientRect()];
    const [right, bottom] = [innerWidth - width - GAP_PX, innerHeight - height - GAP_PX];
    const above = anchor.top - height - GAP_PX;
    // Above it if there is room, else below, else beside.
    const top = above > 0 ? above : anchor.bottom + GAP_PX;
    const left =
      top > bottom ? anchor.left - width - GAP_PX : anchor.x + (anchor.width - width) / 2;
    box.current.style.translate = `${clamp(left, GAP_PX, right)}px ${clamp(top, 0, bottom)}px`;

    const focused = shown.anchor.contains(document.activeElement) ? document.activeElement : null;
    focused?.setAttribute("aria-describedby", "meaning");
    return () => focused?.removeAttribute("aria-describedby");
  }, [shown]);
  if (!shown) return null;
  return (
    <div id="meaning" role="tooltip" ref={box}>
      <Glossary symbols={shown.symbols} />
    </div>
  );
}
