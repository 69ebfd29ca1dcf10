// Draws how often each thing that an attacker might see comes up.
import type { Census } from "../../../pkg/internal.js";
import { nth, span } from "../../core/helpers/lists.ts";

interface Props {
  census: Census;
  q: number;
  /** The secret to draw and the one to compare it with, counted from 1. */
  secrets: [number, number];
  /** What the first and the second half of a view are. */
  axes: readonly [string, string];
}

/** Every view as a square: the first half of its symbols across, the second half up. */
export function Distribution({ census, q, secrets, axes }: Props) {
  const [counts, rival] = [nth(census.counts, secrets[0]), nth(census.counts, secrets[1])];
  const side = Math.sqrt(counts.length);
  const [unit, block] = [100 / side, 100 / q];
  const views = counts.flatMap((count, view) => (count ? [{ count, view }] : []));
  const chances = [...new Set(views.map(({ count }) => `${count}/${census.cases}`))];
  const summary = `${views.length} of ${counts.length} views, each ${chances.join(" or ")}`;
  const most = Math.max(...counts);
  return (
    <>
      <svg
        class={side === q ? "distribution wide-bins" : "distribution"}
        viewBox="-17 -1 118 118"
        role="img"
        aria-label={summary}
      >
        <rect class="ground" width="100" height="100" />
        {views.map(({ count, view }) => {
          const [x, y] = [Math.floor(view / side) * unit, 100 - ((view % side) + 1) * unit];
          return (
            <g
              key={view}
              class={count === rival[view] ? "shared" : "telling"}
              opacity={count / most}
            >
              <rect x={x} y={y} width={unit} height={unit} rx={count === rival[view] ? 0 : unit} />
              {side === q && (
                <text x={x + unit / 2} y={y + unit / 2 + 2}>
                  {count}/{census.cases}
                </text>
              )}
            </g>
          );
        })}
        {span(0, q - 1).map((digit) => {
          const [at, name] = [digit * block + unit / 2, side === q ? digit : `${digit},0`];
          return (
            <g key={digit}>
              <text x={at} y="106.5">
                {name}
              </text>
              <text x="-5" y={102 - at}>
                {name}
              </text>
            </g>
          );
        })}
        <text x="50" y="114">
          {axes[0]}
        </text>
        <text transform="translate(-11.5 50) rotate(-90)">{axes[1]}</text>
      </svg>
      <p class="quiet" aria-hidden="true">
        {summary}
      </p>
    </>
  );
}
