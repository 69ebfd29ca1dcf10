// A document in place of the page, as it will print.
import { useLayoutEffect, useRef } from "preact/hooks";
import { mayBeSandboxed } from "../../core/helpers/sandboxed.ts";
import { closePrintout } from "../display.ts";
import { Blocks } from "./Blocks.tsx";
import type { Document } from "./blocks.ts";

export function Printout({ title, sections, pages }: Document) {
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    // A browser names the PDF after the page.
    const before = document.title;
    document.title = title;
    scrollTo(0, 0);
    button.current?.focus();
    return () => {
      document.title = before;
    };
  }, [title]);
  return (
    <main class="preview">
      <div class="actions">
        <button type="button" class="control" onClick={closePrintout}>
          ← Back
        </button>
        <button type="button" class="control primary" ref={button} onClick={() => print()}>
          Print or save as PDF
        </button>
        {mayBeSandboxed() && <p class="quiet">If nothing prints, open this page in its own tab.</p>}
      </div>
      <article class="printout">
        <h1 class={pages ? "spoken" : undefined}>{title}</h1>
        {pages}
        {sections.map((blocks, i) => (
          <Blocks key={i} blocks={blocks} />
        ))}
      </article>
    </main>
  );
}
