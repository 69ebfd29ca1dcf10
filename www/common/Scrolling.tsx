import type { ComponentChildren } from "preact";

/** A box with no control in it. It is a tab stop, so that the keyboard can scroll it. */
export function Scrolling({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <section class="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
