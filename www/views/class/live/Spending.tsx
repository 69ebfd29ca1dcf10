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
    ["counting", honest - outvoting, `${honest - outvoting} honest, and left over`],
    ["outvoting", outvoting, `${outvoting} honest, used to outvote`],
    ["lying", lies, counted(lies, "lie")],
    ["silent", silent, `${silent} silent`],
  ] as const;
  const needed = `${(100 * (n - spare)) / n}%`;
  return (
    <fieldset class="spent" aria-label="How the answers are spent">
      <p class="spent-key">
        {parts.map(([kind, , words]) => (
          <span key={kind}>
            <i class={kind} /> {words}
          </span>
        ))}
      </p>
      <div class="spent-bar" aria-hidden="true">
        {parts.map(([kind, count]) => (
          <div key={kind} class={kind} style={{ width: `${(100 * count) / n}%` }} />
        ))}
        <i style={{ left: needed }} />
      </div>
      <p class="spent-words">
        <span>The word needs {n - spare} left over, up to the mark.</span>{" "}
        <span class={classes(spent > spare && silent <= spare && "tone-lie")}>
          <b>
            2 × {counted(lies, "lie")} + {silent} silent = {spent}
          </b>
          , {spent > spare ? "over" : "within"} the budget{" "}
          <span class="unbroken">
            <Rich text={`2B + U = ${spare}`} />
          </span>
        </span>
      </p>
    </fieldset>
  );
}
