// A table of field elements, which draws only the rows that are in sight.
import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Names } from "../../../pkg/internal.js";
import type { Indices } from "../../core/cursor.ts";
import { clamp, pageOf } from "../../core/helpers/lists.ts";
import { Chooser } from "../../kit/controls/Chooser.tsx";
import { Numbered } from "../../kit/typesetting/Numbered.tsx";
import { MAX_ROWS, Rows } from "./Rows.tsx";

const MAX_COLUMNS = 64;
/** Rows that are filled in above and below those in sight, for scrolling and the arrow keys. */
const MARGIN = 4;

/** An empty row, which keeps the height of a row that is out of sight. */
const BLANK = (
  <td>
    <span class="cell" />
  </td>
);

interface Props {
  label: string;
  rows: number;
  columns: number;
  at: Pick<Indices, "row" | "column">;
  /** Past this many cells, only the rows around the focus are drawn. */
  limit?: number;
  /** The index that a column stands for. */
  across?: keyof Indices;
  /** The words that head the rows and the columns, where the scenario has them. */
  names?: Names;
  children(row: number, column: number, tabStop: boolean): ComponentChildren;
}

export function Grid({
  label,
  rows,
  columns,
  at,
  limit = 600,
  across = "column",
  names,
  children,
}: Props) {
  const [row, column] = [Math.min(at.row, rows), clamp(at.column, 1, columns)];
  const shownColumns = pageOf(column, columns, MAX_COLUMNS);
  const shownRows = pageOf(row, rows, Math.ceil(limit / Math.min(columns, MAX_COLUMNS)));
  // A grid that needs pages is too large to read through, so only the part in sight is filled in.
  const isPaged = shownRows.length < rows;
  const [top, setTop] = useState(row);
  const held = useRef(row);
  const isFilled = (i: number) =>
    !isPaged ||
    i === row ||
    i === held.current ||
    (i >= top - MARGIN && i < top + MAX_ROWS + MARGIN);
  const paging = (isPaged || shownColumns.length < columns) && (
    <>
      {isPaged && <Chooser index="row" name="row" value={row} count={rows} />}
      {shownColumns.length < columns && (
        <Chooser index={across} name="column" value={column} count={columns} />
      )}
    </>
  );
  return (
    <Rows
      rows={{ drawn: shownRows, all: rows }}
      columns={{ drawn: shownColumns, all: columns }}
      focus={['[tabindex="0"]', `${row} ${column}`]}
      paging={paging}
      onSight={isPaged ? setTop : undefined}
      heads={names?.column ? 1 : 0}
    >
      <table class="grid" aria-label={label} aria-rowcount={isPaged ? rows : undefined} data-group>
        {names?.column && (
          <thead>
            <tr>
              {names.row && <td />}
              {shownColumns.map((j) => (
                <th key={j} scope="col">
                  <Numbered name={names.column} number={j} />
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody
          onFocusIn={({ target }) => {
            // The row with the keyboard's focus stays, wherever the wheel goes.
            held.current = Number((target as Element).closest("tr")?.getAttribute("aria-rowindex"));
          }}
        >
          {shownRows.map((i) => (
            <tr
              key={i}
              aria-rowindex={isPaged ? i : undefined}
              aria-hidden={isFilled(i) ? undefined : true}
            >
              {names?.row && (
                <th scope="row">
                  <Numbered name={names.row} number={i} />
                </th>
              )}
              {isFilled(i)
                ? shownColumns.map((j) => (
                    <td key={j}>{children(i, j, i === row && j === column)}</td>
                  ))
                : BLANK}
            </tr>
          ))}
        </tbody>
      </table>
    </Rows>
  );
}
