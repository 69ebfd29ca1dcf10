// Shows the user's table with the results beside it.
import { counted, grouped } from "../../../core/helpers/words.ts";
import { Scrolling } from "../../../kit/controls/Scrolling.tsx";
import { memo } from "../../../kit/layout/memo.ts";
import { WRAPPED } from "../compute.ts";
import { Remedies } from "../controls.tsx";
import { page } from "../sources.ts";
import { roundingTo } from "./columns.ts";
import type { TableReply } from "./job.ts";
import type { TableLayout } from "./layout.ts";
import { PAGE_ROWS } from "./results.ts";

const PREVIEW_COLUMNS = 12;

type Done = NonNullable<TableReply["done"]>;

/** The characters from a number's decimal point on. */
const tail = (text = "") => text.match(/^-?\d+(\.\d+)$/)?.[1]?.length ?? 0;

/** Gives each number of a column the room that lines its decimal point up with the others'. */
function aligner(texts: (string | undefined)[]) {
  const longest = Math.min(8, Math.max(...texts.map(tail)));
  const width = (length: number) => Math.max(0, length - 0.5);
  return (text?: string) => ({ "--tail": Math.max(0, width(longest) - width(tail(text))) });
}

function Pager({ page: now, count }: Done) {
  const last = Math.ceil(count / PAGE_ROWS);
  const turn = (words: string, to: number) => (
    <button
      type="button"
      class="link"
      disabled={to === now || to < 1 || to > last}
      onClick={() => {
        page.value = to;
      }}
    >
      {words}
    </button>
  );
  return (
    <p class="pager">
      {turn("First", 1)}
      {turn("Previous", now - 1)}
      {grouped((now - 1) * PAGE_ROWS + 1)}–{grouped(Math.min(count, now * PAGE_ROWS))} of{" "}
      {grouped(count)}
      {turn("Next", now + 1)}
      {turn("Last", last)}
    </p>
  );
}

function Wrapping({ computed, places }: Done) {
  const fewer = [2, 0].filter((to) => to < places).slice(0, 1);
  return (
    <div class="wrap-warning" role="alert">
      <p>
        {counted(computed.marked[WRAPPED], "value")} could wrap around the largest field, and so
        cannot be shown. Use smaller numbers, fewer decimals or a lower degree.
      </p>
      <Remedies remedies={fewer.map(roundingTo)} />
    </div>
  );
}

export const Results = memo(
  ({ layout, formula, done }: { layout: TableLayout; formula: string; done: Done }) => {
    // The first column of text most likely says whose row it is.
    const label = layout.numeric.findIndex(
      (numeric, column) => !numeric && !done.used.includes(column),
    );
    const columns = [...(label >= 0 ? [label] : []), ...done.used];
    const kind = (column: number) => (column === label ? "words" : undefined);
    const aligned = columns.map((column) =>
      aligner(done.results.map(({ cells }) => cells[column])),
    );
    const alignedValue = aligner(done.results.map(({ value }) => value));
    return (
      <div class="rows">
        {done.computed.marked[WRAPPED] > 0 && <Wrapping {...done} />}
        <Scrolling key={done.page} label="Rows">
          <table aria-label="Results">
            <thead>
              <tr>
                <th scope="col">Row</th>
                {columns.map((column) => (
                  <th key={column} scope="col" class={kind(column)}>
                    {layout.names[column]}
                  </th>
                ))}
                <th scope="col" class="value">
                  {formula}
                </th>
              </tr>
            </thead>
            <tbody>
              {done.results.map(({ row, cells, value, note }) => (
                <tr key={row}>
                  <td>{row}</td>
                  {columns.map((column, i) => (
                    <td key={column} class={kind(column)} style={aligned[i]?.(cells[column])}>
                      {cells[column]}
                    </td>
                  ))}
                  <td
                    class={note ? "value unknown" : "value"}
                    style={note ? undefined : alignedValue(value)}
                  >
                    {note || value}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scrolling>
        {done.count > PAGE_ROWS && <Pager {...done} />}
      </div>
    );
  },
);

/** The first rows as they were parted, while there are no results. */
export function Preview({ layout: { names, preview } }: { layout: TableLayout }) {
  const shown = names.slice(0, PREVIEW_COLUMNS);
  return (
    <div class="rows">
      <Scrolling label="Rows">
        <table aria-label="The first rows">
          <thead>
            <tr>
              {["Row", ...shown].map((name, i) => (
                <th key={i} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {preview.map(({ number, cells }) => (
              <tr key={number}>
                <td>{number}</td>
                {shown.map((name, column) => (
                  <td key={name}>{cells[column]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scrolling>
    </div>
  );
}
