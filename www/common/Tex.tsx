import katex from "katex";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Typesets TeX that the page built from numbers. What a user typed never comes here. */
export function Tex({ tex }: { tex: string }) {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!element.current) return;
    katex.render(tex, element.current, {
      strict: false,
      trust: ({ command }) => command === "\\htmlClass",
    });
  }, [tex]);
  return <span ref={element} />;
}
