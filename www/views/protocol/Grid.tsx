import type { ComponentChildren } from "preact";
import type { Indices } from "../../core/cursor.ts";
import { clamp, pageOf } from "../../core/helpers/lists.ts";
import { Chooser } from "../../kit/controls/Chooser.tsx";
import { Rows } from "./Rows.tsx";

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
  const paging = (shownRows.length < rows || shownColumns.length < columns) && (
    <>
      {shownRows.length < rows && <Chooser index="row" name="row" value={row} count={rows} />}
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
    >
      <table class="grid" aria-label={label} data-group>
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
    </Rows>
  );
}
