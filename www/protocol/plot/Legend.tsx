import { Above } from "../../common/Above.tsx";
import { amend } from "../../state/edits.ts";
import { everyRound } from "../../state/faults.ts";
import type { Scene } from "../scene.ts";
import type { Drawing } from "./drawing/marks.ts";
import { pathOf } from "./shapes.ts";

export function Legend({ scene, drawing }: { scene: Scene; drawing: Drawing }) {
  const entries = (fromAbove: boolean) =>
    drawing.legend
      .filter(({ above = false }) => above === fromAbove)
      .map(({ shape, tone, words }) => (
        <span key={words}>
          <svg class={`mark ${shape} tone-${tone}`} viewBox="-9 -9 18 18" aria-hidden="true">
            <path d={pathOf(shape, 5)} />
          </svg>
          {words}
        </span>
      ));
  const seenFromAbove = entries(true);
  return (
    <div class="legend">
      <div>
        {entries(false)}
        {seenFromAbove.length > 0 && (
          <span class="above">
            <Above /> {seenFromAbove}
          </span>
        )}
      </div>
      <div>
        <label>
          <Above /> Click a server: honest → Byzantine → silent, in{" "}
          <select
            aria-label="Rounds that a click on a server changes"
            value={everyRound.value ? "all" : "one"}
            onChange={({ currentTarget }) => {
              everyRound.value = currentTarget.value === "all";
            }}
          >
            <option value="one">round {scene.at.round}</option>
            <option value="all">all rounds</option>
          </select>
        </label>
        <button
          type="button"
          class="link"
          aria-label="Clear all faults"
          disabled={!scene.scenario.faults?.length}
          onClick={() => amend({ faults: [] })}
        >
          Clear
        </button>
      </div>
    </div>
  );
}
