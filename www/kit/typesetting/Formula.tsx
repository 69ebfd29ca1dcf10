// A formula on a line of its own, and the button that copies it as LaTeX.
import { useLayoutEffect, useRef } from "preact/hooks";
import { remark } from "../../core/notices.ts";
import { Copyable } from "../controls/Copyable.tsx";
import { Dialog } from "../controls/Dialog.tsx";
import { closeDialog, openDialog } from "../display.ts";
import { useSize } from "../layout/useSize.ts";
import { asLatex } from "./copying.ts";
import { AND } from "./notation.ts";
import { Tex } from "./Tex.tsx";

/** A formula shrinks this far to stay on one line, and wraps after that. */
const LEAST_SCALE = 0.72;

export function Formula({ tex }: { tex: string }) {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);

  useLayoutEffect(() => {
    const line = box.current?.firstElementChild as HTMLElement | null;
    if (!line || !size) return;
    line.style.cssText = "flex: none; width: max-content";
    const scale = (0.98 * size.width) / line.offsetWidth;
    if (scale < 1) line.style.cssText = `font-size: ${Math.max(scale, LEAST_SCALE)}em`;
  }, [tex, size?.width, size?.rem]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long formula scrolls
    <div class="formula" ref={box} tabIndex={0}>
      <div>
        {tex.split(AND).map((statement, i) => (
          <Tex key={i} tex={statement} />
        ))}
      </div>
    </div>
  );
}

async function copy(latex: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(latex);
    remark("Copied as LaTeX.");
  } catch {
    // A frame in another site's page may be refused the clipboard.
    openDialog(() => (
      <Dialog title="Copy as LaTeX" onClose={closeDialog}>
        <p>The browser did not let the page copy this. Select it, and copy it yourself.</p>
        <Copyable label="Formula" text={latex} />
      </Dialog>
    ));
  }
}

export function CopyFormula({ tex, name = "the formula" }: { tex: string; name?: string }) {
  return (
    <button
      type="button"
      class="link copy-formula"
      aria-label={`Copy ${name} as LaTeX`}
      title="Copy as LaTeX"
      onClick={() => copy(asLatex(tex))}
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d="M7 7h10v10H7zM13 4V3H3v10h1" />
      </svg>
    </button>
  );
}
