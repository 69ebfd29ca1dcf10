// A tip with the meaning of the symbol under the pointer, or of those in what has the focus.
import "./Meaning.css";
import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../../core/helpers/lists.ts";
import { Glossary } from "./Glossary.tsx";
import { MEANINGS, SYMBOL } from "./meanings.ts";

const GAP_PX = 6;

const tip = signal<{ anchor: Element; symbols: string[] } | undefined>(undefined);

function explain(anchor: HTMLElement, holders: Element[]): void {
  const letters =
    anchor.dataset.symbol ??
    holders.map((one) => (one.children.length ? "" : one.textContent)).join("");
  const symbols = [...new Set(letters)].filter((letter) => letter in MEANINGS);
  tip.value = symbols.length > 0 ? { anchor, symbols } : undefined;
}

function hide(): void {
  tip.value = undefined;
}

export function followSymbols(): void {
  addEventListener("pointerover", ({ target }) => {
    const element = target as Element;
    const holder = element.closest<HTMLElement>(`${SYMBOL}, [data-symbol]`);
    // Not over a parameter's buttons, where it would hide what they change.
    if (holder && !element.closest("[data-symbol] button, dialog")) explain(holder, [holder]);
    else hide();
  });
  addEventListener("focusin", ({ target }) => {
    const element = target as HTMLElement;
    // A click focuses too, and so does the page when it moves the reader on.
    if (!element.matches(":focus-visible:not(h2, dialog *)")) return;
    const holder = element.closest<HTMLElement>("[data-symbol], label") ?? element;
    explain(holder, [...holder.querySelectorAll(SYMBOL)]);
  });
  // Any key may change what the tip points at. Tab brings a new one.
  for (const name of ["focusout", "keydown", "hashchange", "wheel", "touchmove"]) {
    addEventListener(name, hide, { capture: true, passive: true });
  }
}

export function Meaning() {
  const box = useRef<HTMLDivElement>(null);
  const shown = tip.value;
  useLayoutEffect(() => {
    if (!shown || !box.current) return undefined;
    const [anchor, { width, height }] = [shown.anchor, box.current].map((element) =>
      element.getBoundingClientRect(),
    ) as [DOMRect, DOMRect];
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
