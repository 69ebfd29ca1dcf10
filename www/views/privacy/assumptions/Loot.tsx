// The table of what a recipe gives, over the truth. A column's heading shows that value's recipe.
import { Above } from "../../../kit/typesetting/Above.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { choose } from "./choice.ts";
import { isRight, isSpoiling, namesOf, type Shown, toneOf } from "./shown.ts";

export function LootTable({ shown }: { shown: Shown }) {
  const { haul, heist } = shown;
  const columns = haul.loot.map((loot) => {
    const [kind, place] = namesOf(shown, loot);
    return { loot, kind, place };
  });
  const starts = columns.flatMap(({ kind }, i) => (kind === columns[i - 1]?.kind ? [] : [i]));
  return (
    <div class="scroller loot">
      <table aria-label="Outcome and truth">
        <thead>
          <tr>
            <td />
            {starts.map((start, i) => (
              <th key={start} scope="col" colSpan={(starts[i + 1] ?? columns.length) - start}>
                <Rich text={columns[start]?.kind ?? ""} />
              </th>
            ))}
          </tr>
          <tr data-group>
            <td />
            {columns.map(({ loot, place }, i) => (
              <th key={i} scope="col">
                <button
                  type="button"
                  title="Show the recipe for this value"
                  aria-pressed={loot === shown.loot}
                  tabIndex={loot === shown.loot ? 0 : -1}
                  onClick={() => choose({ shown: i + 1 })}
                >
                  <Rich text={place} />
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">{isSpoiling(heist) ? "decoded" : "recipe"}</th>
            {haul.loot.map((loot, i) => (
              <td key={i} class={`tone-${toneOf(shown, loot)}`}>
                {isRight(loot) || loot.value === null ? (loot.value ?? "?") : <s>{loot.value}</s>}
              </td>
            ))}
          </tr>
          <tr class="truths">
            <th scope="row">
              <Above /> truth
            </th>
            {haul.loot.map(({ truth }, i) => (
              <td key={i}>{truth}</td>
            ))}
          </tr>
        </tbody>
      </table>
    </div>
  );
}
