// The ways in which a table could be meant, side by side.
import type { Choice } from "../refusal.ts";
import { decide } from "../sources.ts";

function Reading({ remedy: [label, change], names, rows, used }: Choice) {
  const kind = (column: number) => (used.includes(column) ? "used" : undefined);
  return (
    <div class="reading">
      <table aria-label={label}>
        <thead>
          <tr>
            {names.map((name, column) => (
              <th key={name} scope="col" class={kind(column)}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column} class={kind(column)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <button type="button" class="control" onClick={() => decide(change)}>
        {label}
      </button>
    </div>
  );
}

export const Readings = ({ choices }: { choices: Choice[] }) => (
  <div class="readings">
    {choices.map((choice, i) => (
      <Reading key={i} {...choice} />
    ))}
  </div>
);
