// The true secrets and other ones, a line each, beside what the attacker sees of them.
import type { ComponentChildren } from "preact";
import { span } from "../../core/helpers/lists.ts";
import { classes } from "../../core/helpers/words.ts";
import { Entry } from "../../kit/controls/Entry.tsx";
import { withElement } from "../../kit/controls/input.ts";
import { Rich } from "../../kit/typesetting/Rich.tsx";

/** The most cells in a block. */
const MAX_CELLS = 64;

export interface ValueBlock {
  values: readonly (number | string)[];
  class: string | ((position: number) => string);
  edit?: { name: string; q: number; set(position: number, value: number): void };
}

interface Props {
  label: string;
  titles: string[];
  lines: { name: ComponentChildren; blocks: ValueBlock[] }[];
}

/** A block of blanks, for where no value would fit. */
export const nothing = (count: number): ValueBlock => ({
  values: span(1, count).map(() => "×"),
  class: "failed",
});

export function Cells({ values, class: tone, edit }: ValueBlock) {
  const cell = (value: number | string, i: number) => {
    const style = classes(edit && "num", "cell", typeof tone === "string" ? tone : tone(i + 1));
    return edit ? (
      <Entry
        key={i}
        class={style}
        aria-label={`${edit.name}, column ${i + 1}`}
        tabIndex={i === 0 ? 0 : -1}
        inputMode="numeric"
        value={String(value)}
        commit={(text) => withElement(text, edit.q, (typed) => edit.set(i + 1, typed))}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
    ) : (
      <span key={i} class={style}>
        {value}
      </span>
    );
  };
  return (
    <div class="cells" data-group={edit && ""}>
      {values.slice(0, MAX_CELLS).map(cell)}
      {values.length > MAX_CELLS && "…"}
    </div>
  );
}

export function Alternatives({ label, titles, lines }: Props) {
  const shown = titles.flatMap((_, i) => (lines[0]?.blocks[i]?.values.length ? [i] : []));
  return (
    <div class="scroller alternatives">
      <table aria-label={label}>
        <thead>
          <tr>
            <td />
            {shown.map((i) => (
              <th key={i} scope="col">
                <Rich text={titles[i] ?? ""} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map(({ name, blocks }, line) => (
            <tr key={line}>
              <th scope="row">{name}</th>
              {shown.map((i) => (
                <td key={i}>{blocks[i] && <Cells {...blocks[i]} />}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
