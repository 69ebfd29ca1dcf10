import "./Glyph.css";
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
}

/** One mark, in pixels. */
export const Glyph = memo(({ shape, tone, x, y, radius, rem, faint, glow, tie, label }: Props) => (
  <g
    class={classes("mark", shape, `tone-${tone}`, faint && "faint")}
    style={{ transform: `translate(${x}px, ${y}px)` }}
  >
    {glow && (
      <circle class={`halo ${glow}`} r={glow === "picked" ? radius + 0.4 * rem : 2.1 * radius} />
    )}
    {tie !== undefined && <line class="tie" y2={tie} />}
    <path d={pathOf(shape, radius)} />
    {label !== undefined && (
      <text
        // Beside a line that runs up through its place.
        x={tie !== undefined && tie < 0 ? 0.6 * rem : 0}
        y={shape === "chip" ? 0.27 * rem : -1.4 * radius - (glow ? 0.4 : 0.25) * rem}
      >
        {label}
      </text>
    )}
  </g>
));
