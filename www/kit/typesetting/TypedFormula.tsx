// Renders a formula that a user typed. KaTeX trusts none of its commands, so it can load nothing.
import katex from "katex";
import { useLayoutEffect, useRef } from "preact/hooks";
import { memoized } from "../../core/helpers/memoized.ts";
import type { FormulaToken } from "./marked.ts";

/** No rule or space may be larger than this many ems. */
const MOST_EMS = 20;

const typeset = memoized((tex: string, displayMode: boolean): HTMLElement | string => {
  const formula = document.createElement("span");
  try {
    katex.render(tex, formula, { displayMode, strict: false, trust: false, maxSize: MOST_EMS });
    return formula;
  } catch (error) {
    return error instanceof katex.ParseError ? error.rawMessage : "It is nested too deeply";
  }
}, 300);

/** Why KaTeX cannot set a formula, if it cannot. */
export function mistakeIn({ tex, isDisplay }: FormulaToken): string | undefined {
  const formula = typeset(tex, isDisplay);
  return typeof formula === "string" ? formula : undefined;
}

/** A formula with a mistake in it is shown as it was typed. */
export function TypedFormula({ tex, isDisplay, raw }: FormulaToken) {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const formula = typeset(tex, isDisplay);
    element.current?.replaceChildren(typeof formula === "string" ? raw : formula.cloneNode(true));
  }, [tex, isDisplay, raw]);
  return <span ref={element} translate={false} />;
}
