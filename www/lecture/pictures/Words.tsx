// A text slide or a question, in the largest type that fits its box.
import { useLayoutEffect, useRef } from "preact/hooks";
import { useSize } from "../../kit/layout/useSize.ts";
import { Markdown } from "../../kit/typesetting/Markdown.tsx";

/** The type shrinks by this factor at a time, and no further than this. The rest then scrolls. */
const [SHRINK, SMALLEST] = [0.92, 0.2];

function fit(box: HTMLElement): void {
  for (let size = 1; size >= SMALLEST; size *= SHRINK) {
    box.style.setProperty("--fit", String(size));
    if (box.scrollHeight <= box.clientHeight && box.scrollWidth <= box.clientWidth) return;
  }
}

interface Props {
  kind: "text" | "question";
  title?: string;
  text: string;
}

export function Words({ kind, title, text }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  useLayoutEffect(() => {
    const refit = () => box.current && fit(box.current);
    refit();
    // A formula changes its size when its fonts arrive.
    if (document.fonts.status === "loading") document.fonts.ready.then(refit);
  }, [title, text, size]);
  return (
    <div ref={box} class="slide-words" data-kind={kind}>
      <div>
        {title && (
          <h2>
            <Markdown text={title} isInline />
          </h2>
        )}
        <Markdown text={text} />
      </div>
    </div>
  );
}
