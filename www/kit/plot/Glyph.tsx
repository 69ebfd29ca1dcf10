// Draws one mark.
import { classes } from "../../core/helpers/words.ts";
import { memo } from "../layout/memo.ts";
import type { Shape } from "./drawing/marks.ts";
import { pathOf } from "./shapes.ts";

interface Props {
  shape: Shape;
  tone: string;
  x: number;
  y: number;
  radius: number;
  rem: number;
  faint?: boolean;
  glow?: "picked" | "feeds";
  /** How far down a dotted line runs. */
  tie?: number;
  label?: string | number;
  /** How far to the right of the mark its label is centred. */
  shift?: number;
}

/** One mark, in pixels. */
export const Glyph = memo(
  ({ shape, tone, x, y, radius, rem, faint, glow, tie, label, shift }: Props) => {
    const baseline = (shape === "hoop" ? -2 : -1.4) * radius - (glow ? 0.4 : 0.25) * rem;
    const aboveLabel = baseline - 0.8 * rem;
    // A line that runs up starts above the label. One too short for that lifts the label over its end.
    const rise = label === undefined ? 0 : Math.min(0, tie ?? 0);
    const clearsLabel = rise < aboveLabel - 1.4 * radius;
    return (
      <g
        class={classes("mark", shape, `tone-${tone}`, faint && "faint")}
        style={{ transform: `translate(${x}px, ${y}px)` }}
      >
        {glow && (
          <circle
            class={`halo ${glow}`}
            r={glow === "picked" ? radius + 0.4 * rem : 2.1 * radius}
          />
        )}
        {tie !== undefined && <line class="tie" y1={clearsLabel ? aboveLabel : 0} y2={tie} />}
        <path d={pathOf(shape, radius)} />
        {label !== undefined && (
          <text x={shift} y={shape === "chip" ? 0.27 * rem : baseline + (clearsLabel ? 0 : rise)}>
            {label}
          </text>
        )}
      </g>
    );
  },
);
