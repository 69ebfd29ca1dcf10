// The rail at the foot of a view, which turns its pages.
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { turnBy } from "../../core/views.ts";
import { reveal } from "../layout/reveal.ts";

interface Props {
  label: string;
  /** In the order in which the arrow keys turn them. */
  names: Record<string, string>;
  page: string;
  footnote: string;
  /** Anything to put at the end of the rail. */
  children?: ComponentChildren;
}

/** The rail of a view that shows one page at a time. */
export function Pages({ label, names, page, footnote, children }: Props) {
  const pages = Object.keys(names);
  const now = pages.indexOf(page);
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    reveal(list.current, "[aria-current]");
    // On a phone the rail is within reach from anywhere on the page before.
    scrollTo(0, 0);
  }, [page]);
  return (
    <nav class="rail" aria-label={label}>
      <div class="actions">
        <Turn by={-1} atEnd={now === 0} />
        <Turn by={1} atEnd={now === pages.length - 1} />
      </div>
      <div class="steps" ref={list}>
        <div>
          {pages.map((other, i) => (
            <button
              key={other}
              type="button"
              class="pill"
              aria-current={i === now ? "step" : undefined}
              onClick={() => turnBy(i - now)}
            >
              {names[other]}
            </button>
          ))}
        </div>
      </div>
      <p class="footnote">{footnote}</p>
      {children}
    </nav>
  );
}

export function Turn({ by, atEnd, label }: { by: 1 | -1; atEnd: boolean; label?: string }) {
  return (
    <button
      type="button"
      class="control"
      aria-label={label ?? (by > 0 ? "Next step" : "Previous step")}
      aria-disabled={atEnd}
      onClick={() => turnBy(by)}
    >
      {by > 0 ? "→" : "←"}
    </button>
  );
}
