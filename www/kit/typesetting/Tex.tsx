// Renders a formula with KaTeX.
import katex from "katex";
import { useLayoutEffect, useRef } from "preact/hooks";
import { memoized } from "../../core/helpers/memoized.ts";

/** The commands with which the page colours a part of a formula, or names it for pointing. */
const MARKS = ["\\htmlClass", "\\htmlData"];

/** Typesetting takes a good part of a frame, and the same formulas keep coming back. */
const typeset = memoized((tex: string) => {
  const formula = document.createElement("span");
  katex.render(tex, formula, { strict: false, trust: ({ command }) => MARKS.includes(command) });
  return formula;
}, 300);

/** Typesets TeX that the page built from numbers. What a user typed never comes here. */
export function Tex({ tex }: { tex: string }) {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => element.current?.replaceChildren(typeset(tex).cloneNode(true)), [tex]);
  return <span ref={element} translate={false} />;
}
