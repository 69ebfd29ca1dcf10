// Draws thousands of marks quickly.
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
  const looks = new Map<string, string>();
  let [name, outline, last]: [string, string, Member?] = ["", ""];
  for (const member of members) {
    const { shape, tone, x, y, faint } = member;
    if (shape !== last?.shape || tone !== last.tone || faint !== last.faint) {
      name = classes("mark", shape, `tone-${tone}`, faint && "faint");
      outline = pathOf(shape, Math.round(8 * radius) / 8);
    } else if (y === last.y && Math.abs(x - last.x) < radius / 2) {
      // It would add nothing to the line that its neighbours make.
      continue;
    }
    looks.set(name, `${looks.get(name) ?? ""}M${x.toFixed(1)} ${y.toFixed(1)}${outline}`);
    last = member;
  }
  return (
    <>
      {[...looks].map(([name, path]) => (
        <g key={name} class={name}>
          <path d={path} />
        </g>
      ))}
    </>
  );
}
