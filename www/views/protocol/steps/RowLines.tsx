import "./RowLines.css";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { AnswerTerm } from "../../../../pkg/internal.js";
import { nth, pageOf } from "../../../core/helpers/lists.ts";
import { reveal } from "../../../kit/layout/reveal.ts";
import type { Scene } from "../../../kit/scene/scene.ts";

const MAX_CELLS = 150;

interface Props {
  scene: Scene;
  label: string;
  children(row: number, term: AnswerTerm, current: boolean): ComponentChildren;
}

/** A table line for each row of the focused server; with very many, those around the chosen row. */
export function RowLines({ scene: { at, l, f, view }, label, children }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => reveal(scroller.current, ".current > :first-child"), [at.row]);
  return (
    <div class="scroller" ref={scroller}>
      <table class="lines" aria-label={label} data-group>
        <tbody>
          {pageOf(at.row, l, Math.ceil(MAX_CELLS / f)).map((row) => (
            <tr key={row} class={row === at.row ? "current" : undefined}>
              {children(row, nth(view.terms, row), row === at.row)}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
