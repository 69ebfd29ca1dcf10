import "katex/dist/katex.css";
import "./Tex.css";
import katex from "katex";
import { useLayoutEffect, useRef } from "preact/hooks";

const KEPT = 300;

/** Typesetting takes a good part of a frame, and the same formulas keep coming back. */
const typeset = new Map<string, HTMLElement>();

function copyOf(tex: string): Node {
  let formula = typeset.get(tex);
  if (!formula) {
    formula = document.createElement("span");
    katex.render(tex, formula, {
      strict: false,
      trust: ({ command }) => command === "\\htmlClass",
    });
    if (typeset.size === KEPT) typeset.clear();
    typeset.set(tex, formula);
  }
  return formula.cloneNode(true);
}

/** Typesets TeX that the page built from numbers. What a user typed never comes here. */
export function Tex({ tex }: { tex: string }) {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => element.current?.replaceChildren(copyOf(tex)), [tex]);
  return <span ref={element} translate={false} />;
}
