// How the table was read, with the means to correct it.
import { counted, listed } from "../../../core/helpers/words.ts";
import { spelling } from "../formula.ts";
import { decide, options, ownTable, setTableFormula } from "../sources.ts";
import type { TableReply } from "./job.ts";
import type { TableLayout } from "./layout.ts";
import { DELIMITERS, type Delimiter, type TableOptions } from "./options.ts";

const SHOWN_COLUMNS = 200;

function Shape({ layout }: { layout: TableLayout }) {
  const rows = [...layout.above, ...layout.preview.slice(0, 5)];
  return (
    <>
      <label>
        Separated by
        <select
          class="control"
          value={layout.delimiter}
          onChange={({ currentTarget }) =>
            decide({
              delimiter: currentTarget.value as Delimiter,
              header: undefined,
              slips: undefined,
            })
          }
        >
          {Object.entries(DELIMITERS).map(([delimiter, name]) => (
            <option key={name} value={delimiter}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <label>
        Header
        <select
          class="control"
          value={layout.header}
          onChange={({ currentTarget }) =>
            decide({ header: Number(currentTarget.value), slips: undefined })
          }
        >
          <option value={0}>none</option>
          {rows.map(({ number }) => (
            <option key={number} value={number}>
              row {number}
            </option>
          ))}
        </select>
      </label>
    </>
  );
}

/** What the user decided, each with a way back. */
function Decisions({ gaps = 0, layout }: { gaps?: number; layout: TableLayout }) {
  const { marks, places, literal, slips, shortRows, gaps: filling } = options.value;
  const decisions: [keyof TableOptions, string | false | undefined][] = [
    ["gaps", filling === "skip" && `${counted(gaps, "row")} left out.`],
    ["gaps", filling === "zero" && `Gaps in ${counted(gaps, "row")} count as 0.`],
    ["literal", literal && "Quotes are ordinary text."],
    ["slips", slips && layout.slip && `${layout.slip.words}.`],
    ["shortRows", shortRows && "A short row lacks its last cells."],
    ["marks", marks?.map(([name, mark]) => `In ${name}, 1${mark}234 is a decimal.`).join(" ")],
    ["places", places !== undefined && `Rounded to ${counted(places, "decimal")}.`],
  ];
  return decisions.map(
    ([key, words]) =>
      words && (
        <p key={key} class="decided">
          {words}{" "}
          <button type="button" class="link" onClick={() => decide({ [key]: undefined })}>
            Take back
          </button>
        </p>
      ),
  );
}

export function Understood({
  layout,
  encoding,
  done,
  formula,
}: TableReply & { layout: TableLayout }) {
  const titles = layout.above.filter(({ number }) => number !== layout.header).length;
  const marks = done?.marks.map((mark) => (mark === "." ? "points" : "commas")) ?? [];
  const facts = [
    done && counted(done.count, "row"),
    encoding,
    marks.length > 0 && `decimal ${listed(marks)}`,
    titles > 0 && `${counted(titles, "title row")} skipped`,
    done?.comments && `${counted(done.comments, "comment")} skipped`,
  ];
  const add = (name: string) =>
    setTableFormula(
      `${formula.trimEnd()}${/(^|[-+*(])\s*$/.test(formula) ? " " : " + "}${spelling(name)}`.trim(),
    );
  return (
    <>
      {ownTable.value && (
        <>
          <p class="quiet">{facts.filter(Boolean).join(", ")}.</p>
          <Shape layout={layout} />
        </>
      )}
      <Decisions gaps={done?.gaps} layout={layout} />
      <h2>Each column used is a file</h2>
      <div class="columns">
        {layout.names.slice(0, SHOWN_COLUMNS).map((name, column) => {
          const file = (done?.used.indexOf(column) ?? -1) + 1;
          return layout.numeric[column] || file > 0 ? (
            <button
              key={name}
              type="button"
              class={file > 0 ? "pill used" : "pill"}
              title="Add to the function"
              onClick={() => add(name)}
            >
              {name} {file > 0 && <small>file {file}</small>}
            </button>
          ) : (
            <span key={name} class="pill quiet">
              {name} <small>text</small>
            </span>
          );
        })}
        {layout.names.length > SHOWN_COLUMNS && `and ${layout.names.length - SHOWN_COLUMNS} more`}
      </div>
    </>
  );
}
