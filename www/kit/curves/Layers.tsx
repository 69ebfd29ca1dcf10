// The SVG of a plot, from the back to the front.
import { clamp } from "../../core/helpers/lists.ts";
import { classes } from "../../core/helpers/words.ts";
import { Glyph } from "../plot/Glyph.tsx";
import type { Drawing, Stroke } from "./drawing.ts";
import { type Frame, type Geometry, type Pixel, pathThrough, trace } from "./geometry.ts";
import type { Placed } from "./placing.ts";

const DEPTH = { faint: 0, thin: 1, bold: 2 };

/** An element that is moved among its siblings would jump instead of gliding. */
export const byKey = <T extends { key: string }>(a: T, b: T): number => (a.key < b.key ? -1 : 1);

export function Ground({ drawing, geometry }: { drawing: Drawing; geometry: Geometry }) {
  const { x, column, axis, height, rem, frames } = geometry;
  const half = Math.min(column / 2, 2.3 * rem);
  const top = frames[0]?.box.top ?? 0;
  // A panel's title stands clear of the bands, unless they have titles of their own.
  const rim = drawing.zones.some(({ title }) => title) ? 0 : top;
  const stems = drawing.posts.map(({ point }) => `M${x(point)} ${top}V${axis}`);
  return (
    <g>
      {drawing.zones.map(({ key, from, to, spoilt }) => (
        <rect
          key={key}
          class={spoilt ? "band spoilt" : "band"}
          rx={0.4 * rem}
          y={rim}
          height={height - rim}
          width={x(to) - x(from) + 2 * half}
          style={{ transform: `translate(${x(from) - half}px, 0px)` }}
        />
      ))}
      <path class="rules" d={stems.join("")} />
      {frames.slice(0, -1).map(({ box }, i) => (
        <path key={i} class="divide" d={`M0 ${box.bottom}H${box.right}`} />
      ))}
      {frames.flatMap(({ panel, box, y }, i) =>
        panel.levels.map((level) => (
          <g key={`${i} ${level}`}>
            <path
              class={level === 0 ? "rules zero" : "rules"}
              d={`M${box.left} ${y(level)}H${box.right}`}
            />
            <text class="height" x={box.left - 0.25 * rem} y={y(level) + 0.3 * rem}>
              {String(level).replace("-", "−")}
            </text>
          </g>
        )),
      )}
    </g>
  );
}

export type Traced = Stroke & { pixels: Pixel[] };

interface StrokesProps {
  strokes: Traced[];
  geometry: Geometry;
  frame: Frame;
  clip: string;
}

export function Strokes({ strokes, geometry, frame, clip }: StrokesProps) {
  const { left, top, right, bottom } = frame.box;
  const sorted = [...strokes].sort((a, b) => DEPTH[a.weight] - DEPTH[b.weight] || byKey(a, b));
  return (
    <g>
      <clipPath id={clip}>
        <rect x={left} y={top} width={right - left} height={bottom - top} />
      </clipPath>
      <g clip-path={`url(#${clip})`}>
        {sorted.map(({ key, shadedTo, between, pixels }) => {
          const back = shadedTo && trace(shadedTo, between, geometry, frame).reverse();
          return back && <path key={key} class="shade" d={pathThrough([...pixels, ...back])} />;
        })}
        {sorted.map(({ key, tone, weight, dashed, pixels }) => (
          <path
            key={key}
            class={classes("stroke", `tone-${tone}`, weight, dashed && "dashed")}
            d={pathThrough(pixels)}
          />
        ))}
      </g>
    </g>
  );
}

function arrowPath([x0, y0]: Pixel, [x1, y1]: Pixel, gap: number, head: number): string {
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (length < 2 * gap + head) return "";
  const [dx, dy] = [(x1 - x0) / length, (y1 - y0) / length];
  const back = (by: number, aside = 0) =>
    `${x1 - by * dx - aside * dy} ${y1 - by * dy + aside * dx}`;
  const barb = (side: number) => back(gap + head, 0.6 * side * head);
  return `M${back(length - gap)}L${back(gap)}M${barb(1)}L${back(gap)}L${barb(-1)}`;
}

export function Pointers({ geometry, placed }: { geometry: Geometry; placed: Placed[] }) {
  const { frames, radius } = geometry;
  return (
    <g>
      {frames.flatMap(({ panel, pixelOf }) =>
        (panel.arrows ?? []).map(({ key, from, to, tone }) => (
          <path
            key={key}
            class={`stroke thin tone-${tone}`}
            d={arrowPath(pixelOf(from), pixelOf(to), 1.3 * radius, radius)}
          />
        )),
      )}
      {placed.map(({ label, box, leader }) => {
        if (!leader) return null;
        const [x, y] = leader;
        const end = [clamp(x, box.left, box.right), clamp(y, box.top, box.bottom)] as const;
        return (
          <path
            key={label.key}
            class={`leader tone-${label.tone}`}
            d={pathThrough([leader, end])}
          />
        );
      })}
    </g>
  );
}

export function Marks({ geometry: { frames, radius, rem } }: { geometry: Geometry }) {
  const all = frames.flatMap(({ panel, pixelOf }) =>
    (panel.marks ?? []).map((mark) => {
      const beyond = Math.sign(mark.at[1] - clamp(mark.at[1], ...panel.range));
      return { ...mark, pixel: pixelOf(mark.at), beyond };
    }),
  );
  return (
    <g>
      {all.sort(byKey).map(({ key, shape, tone, faint, pixel: [x, y], beyond }) =>
        beyond ? (
          // Off the scale, it points the way that it went.
          <path
            key={key}
            class={`stroke thin tone-${tone}`}
            d={`M${x - radius} ${y + beyond * radius}L${x} ${y}L${x + radius} ${y + beyond * radius}`}
          />
        ) : (
          <Glyph
            key={key}
            shape={shape}
            tone={tone}
            faint={faint}
            x={x}
            y={y}
            radius={radius}
            rem={rem}
          />
        ),
      )}
    </g>
  );
}
