// The table of every student's marks. An id or a mark in it opens that work.
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { nth } from "../../../core/helpers/lists.ts";
import { memo } from "../../../kit/layout/memo.ts";
import { exercisesView } from "../descriptor.ts";
import { kindWithId } from "../kinds/index.ts";
import { inspected } from "./desk.ts";
import { type Gradebook, pointsOf, type Script } from "./marks.ts";

/** A large class is drawn this many rows at a time, so that no frame is long. */
const ROWS_AT_ONCE = 50;

export const SIGNS = { right: "✓", wrong: "✗", empty: "–" };

/** The row whose work was opened last, to which the table returns. */
let lastOpened = 0;

const Row = memo(({ script, row }: { script: Script; row: number }) => {
  const { handIn, grades } = script;
  const open = (exercise: number) => () => {
    lastOpened = row;
    inspected.value = { script, kind: nth(handIn.homework.kinds, exercise + 1) };
    exercisesView.change({ kind: "work" });
  };
  return (
    <tr>
      <th scope="row">
        <button type="button" title={script.name} onClick={open(0)}>
          {handIn.student}
        </button>
      </th>
      {grades.map((grade, i) => (
        <td key={i} class={grade}>
          <button type="button" tabIndex={-1} onClick={open(i)}>
            {SIGNS[grade]}
          </button>
        </td>
      ))}
      <td>{pointsOf(script)}</td>
    </tr>
  );
});

export function MarksTable({ book: { homework, scripts } }: { book: Gradebook }) {
  const [drawn, setDrawn] = useState(lastOpened + ROWS_AT_ONCE);
  useEffect(() => {
    if (drawn < scripts.length) setDrawn(drawn + ROWS_AT_ONCE);
  }, [drawn, scripts]);
  const body = useRef<HTMLTableSectionElement>(null);
  useLayoutEffect(() => {
    if (lastOpened > 0) body.current?.rows[lastOpened]?.querySelector("button")?.focus();
    lastOpened = 0;
  }, []);
  return (
    <div class="scroller marks">
      <table aria-label="Marks">
        <thead>
          <tr>
            <th scope="col">Student</th>
            {homework.kinds.map((kind, i) => (
              <th key={i} scope="col" title={kindWithId(kind).title}>
                {i + 1}
              </th>
            ))}
            <th scope="col">Total</th>
          </tr>
        </thead>
        <tbody ref={body}>
          {scripts.slice(0, drawn).map((script, row) => (
            <Row key={row} script={script} row={row} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
