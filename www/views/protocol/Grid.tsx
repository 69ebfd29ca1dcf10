import "./Grid.css";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Indices } from "../../core/cursor.ts";
import { clamp, pageOf } from "../../core/helpers/lists.ts";
import { Chooser } from "../../kit/controls/Chooser.tsx";
import { reveal } from "../../kit/layout/reveal.ts";

const MAX_COLUMNS = 64;

interface Props {
  label: string;
  rows: number;
  columns: number;
  at: Pick<Indices, "row" | "column">;
  /** Past this many cells, only the rows around the focus are drawn. */
  limit?: number;
  /** The index that a column stands for. */
  across?: keyof Indices;
  children(row: number, column: number, tabStop: boolean): ComponentChildren;
}

export function Grid({
  label,
  rows,
  columns,
  at,
  limit = 600,
  across = "column",
  children,
}: Props) {
  const [row, column] = [Math.min(at.row, rows), clamp(at.column, 1, columns)];
  const shownColumns = pageOf(column, columns, MAX_COLUMNS);
  const shownRows = pageOf(row, rows, Math.ceil(limit / Math.min(columns, MAX_COLUMNS)));
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => reveal(scroller.current, '[tabindex="0"]'), [row, column]);
  return (
    <div class="grid">
      <div class="scroller" ref={scroller}>
        <table aria-label={label} data-group>
          <tbody>
            {shownRows.map((i) => (
              <tr key={i}>
                {shownColumns.map((j) => (
                  <td key={j}>{children(i, j, i === row && j === column)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {(shownRows.length < rows || shownColumns.length < columns) && (
        <div class="paging">
          Rows {shownRows[0]}–{shownRows.at(-1)} of {rows}
          <Chooser index="row" name="go to" value={row} count={rows} />
          {shownColumns.length < columns && (
            <Chooser index={across} name="column" value={column} count={columns} />
          )}
        </div>
      )}
    </div>
  );
}
