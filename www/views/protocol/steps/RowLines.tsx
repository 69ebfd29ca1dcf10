// The table in which a step's working has a line for each row of a file.
import type { ComponentChildren } from "preact";
import type { AnswerTerm } from "../../../../pkg/internal.js";
import { nth, pageOf } from "../../../core/helpers/lists.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import { Rows } from "../Rows.tsx";

const MAX_CELLS = 150;

interface Props {
  moment: Moment;
  label: string;
  children(row: number, term: AnswerTerm, current: boolean): ComponentChildren;
}

/** A table line for each row of the focused server; with very many, those around the chosen row. */
export function RowLines({ moment: { at, l, f, view }, label, children }: Props) {
  const drawn = pageOf(at.row, l, Math.ceil(MAX_CELLS / f));
  return (
    <Rows rows={{ drawn, all: l }} focus={[".current > :first-child", at.row]}>
      <table class="lines" aria-label={label} data-group>
        <tbody>
          {drawn.map((row) => (
            <tr key={row} class={row === at.row ? "current" : undefined}>
              {children(row, nth(view.terms, row), row === at.row)}
            </tr>
          ))}
        </tbody>
      </table>
    </Rows>
  );
}
