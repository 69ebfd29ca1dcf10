// Equation (11) as a race: honest answers fill the bar towards the mark, and each lie uses one of them up.
import { classes, counted } from "../../../core/helpers/words.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import type { LiveOutcome } from "./outcome.ts";

export function Spending({ n, outcome }: { n: number; outcome: LiveOutcome }) {
  const { lies, silent, spare } = outcome;
  const honest = n - lies - silent;
  const outvoting = Math.min(honest, lies);
  const spent = 2 * lies + silent;
  const parts = [
    ["counting", honest - outvoting, "honest left"],
    ["outvoting", outvoting, "to outvote"],
    ["lying", lies, lies === 1 ? "lie" : "lies"],
    ["silent", silent, "silent"],
  ] as const;
  return (
    <fieldset class="spent" aria-label="How the answers are spent">
      <div class="spent-bar" aria-hidden="true">
        {parts.map(([kind, count, words]) => (
          <div key={kind} class={kind} style={{ width: `${(100 * count) / n}%` }}>
            <span>
              {count}
              <span> {words}</span>
            </span>
          </div>
        ))}
        <i style={{ left: `${(100 * (n - spare)) / n}%` }} />
      </div>
      <div class="spent-words" style={{ "--needed": `${(100 * (n - spare)) / n}%` }}>
        <p>{n - spare} must be left, to fix the word</p>
        <p class={classes(spent > spare && silent <= spare && "tone-lie")}>
          <Rich text={`2B + U = ${spare} to spare.`} />{" "}
          <b>
            2 × {counted(lies, "lie")} + {silent} silent = {spent}
          </b>
        </p>
      </div>
    </fieldset>
  );
}
