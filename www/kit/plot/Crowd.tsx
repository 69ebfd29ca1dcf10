import "./Glyph.css";
import { classes } from "../../core/helpers/words.ts";
import type { Shape } from "./drawing/marks.ts";
import { pathOf } from "./shapes.ts";

export interface Member {
  shape: Shape;
  tone: string;
  x: number;
  y: number;
  faint?: boolean;
}

/** Many bare marks, as one path for each look. Being SVG still, they export and theme as the rest. */
export function Crowd({ members, radius }: { members: Member[]; radius: number }) {
  const looks = new Map<string, { outline: string; path: string; last?: string }>();
  for (const { shape, tone, x, y, faint } of members) {
    const name = classes("mark", shape, `tone-${tone}`, faint && "faint");
    const look = looks.get(name) ?? {
      outline: pathOf(shape, Math.round(8 * radius) / 8),
      path: "",
    };
    // Marks within half a pixel of each other are drawn once.
    const place = `M${Math.round(2 * x) / 2} ${Math.round(2 * y) / 2}`;
    if (place !== look.last) look.path += place + look.outline;
    look.last = place;
    looks.set(name, look);
  }
  return (
    <>
      {[...looks].map(([name, { path }]) => (
        <g key={name} class={name}>
          <path d={path} />
        </g>
      ))}
    </>
  );
}
