// A named region that scrolls.
import type { ComponentChildren } from "preact";

interface Props {
  label: string;
  class?: string;
  children: ComponentChildren;
}

/** A tab stop, so that the keyboard can scroll it and have its symbols explained. */
export function Scrolling({ label, class: name = "scroller", children }: Props) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <section class={name} aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
