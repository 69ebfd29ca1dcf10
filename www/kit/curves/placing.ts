// Finds each label a place beside its thing, clear of marks, other labels and, if it can, curves.
import { clamp } from "../../core/helpers/lists.ts";
import { memoized } from "../../core/helpers/memoized.ts";
import type { Label, Side } from "./drawing.ts";
import { around, type Box, type Frame, type Geometry, type Pixel } from "./geometry.ts";

const SIDES: Record<Side, Pixel> = {
  n: [0, -1],
  s: [0, 1],
  e: [1, 0],
  w: [-1, 0],
  ne: [1, -1],
  nw: [-1, -1],
  se: [1, 1],
  sw: [-1, 1],
};
/** How far from its thing a label may go, in lines. */
const DISTANCES = [0, 0.6, 1.3, 2.2, 3.4, 5, 7];
const COST = { covering: 1e4, line: 22, side: 3, otherSide: 45, anchor: 4, shift: 0.4 };
export const LINE_HEIGHT = 1.15;

export interface Placed {
  label: Label;
  lines: string[];
  fontSize: number;
  box: Box;
  /** The thing that it names, if that is too far away to be plain. */
  leader?: Pixel;
}

/** A drawn line, and what it costs to write over it. */
export interface Trail {
  pixels: readonly Pixel[];
  cost: number;
}

const ruler = memoized(() => {
  const pen = document.createElement("canvas").getContext("2d");
  if (pen) pen.font = `700 100px ${getComputedStyle(document.body).fontFamily}`;
  return pen;
});

/** The width of a label's line, in ems. */
const widthOf = memoized((markup: string) => {
  const measured = ruler()?.measureText(markup.replace(/[_{}]/g, ""));
  return measured ? measured.width / 100 + 0.3 : markup.length;
}, 5000);

function wrapped(text: string, most: number): string[] {
  return text.split("\n").flatMap((paragraph) => {
    if (widthOf(paragraph) <= most) return [paragraph];
    return paragraph.split(" ").reduce<string[]>((lines, word) => {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && widthOf(longer) <= most) lines.splice(-1, 1, longer);
      else lines.push(word);
      return lines;
    }, []);
  });
}

const overlap = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a.right, b.right) - Math.max(a.left, b.left)) *
  Math.max(0, Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top));

/** A plain loop, since every place that is tried for a label is held against every curve. */
function crosses(pixels: readonly Pixel[], box: Box): boolean {
  let from = pixels[0];
  for (const to of pixels) {
    if (!from) break;
    const isBeside = Math.max(from[0], to[0]) < box.left || Math.min(from[0], to[0]) > box.right;
    if (!isBeside && Math.max(from[1], to[1]) >= box.top && Math.min(from[1], to[1]) <= box.bottom)
      return true;
    from = to;
  }
  return false;
}

export function placeLabels(geometry: Geometry, frame: Frame, trails: readonly Trail[]): Placed[] {
  const { rem, isNarrow, radius } = geometry;
  const { panel, box: bounds, pixelOf } = frame;
  const gripReach = (isNarrow ? 1.15 : 1.45) * rem;
  const taken = [
    ...(panel.marks ?? []).map(({ at }) => around(pixelOf(at), 1.4 * radius)),
    ...(panel.handles ?? []).map(({ at }) => around(pixelOf(at), gripReach)),
  ];
  return (panel.labels ?? []).map((label) => {
    const fontSize = rem * (isNarrow ? (label.isMain ? 0.98 : 0.86) : label.isMain ? 1.4 : 1.12);
    const lines = wrapped(label.text, ((isNarrow ? 0.7 : 0.42) * geometry.width) / fontSize);
    const width = fontSize * Math.max(...lines.map(widthOf));
    const height = fontSize * LINE_HEIGHT * lines.length;
    const sides = [...new Set([...(label.sides ?? []), ...(Object.keys(SIDES) as Side[])])];

    let best = { cost: Number.POSITIVE_INFINITY, box: bounds, anchor: [0, 0] as Pixel };
    for (const distance of DISTANCES) {
      for (const [i, place] of label.at.entries()) {
        const anchor = pixelOf(place);
        const isHandle = panel.handles?.some(({ at }) => at[0] === place[0] && at[1] === place[1]);
        const gap = (isHandle ? gripReach : 1.4 * radius) + 2 + distance * fontSize;
        for (const [j, side] of sides.entries()) {
          let cost = COST.line * distance + COST.anchor * i + COST.side * j;
          if (label.sides && j >= label.sides.length) cost += COST.otherSide;
          if (cost >= best.cost) break;
          const [dx, dy] = SIDES[side];
          const left = anchor[0] + dx * (dy ? radius : gap) + ((dx - 1) * width) / 2;
          const top = anchor[1] + dy * gap + ((dy - 1) * height) / 2;
          const x = clamp(left, bounds.left, bounds.right - width);
          const y = clamp(top, bounds.top, bounds.bottom - height);
          const box = { left: x, top: y, right: x + width, bottom: y + height };
          cost += COST.shift * (Math.abs(x - left) * (dx ? 1 : 0.2) + Math.abs(y - top));
          for (const other of taken) {
            const area = overlap(box, other);
            if (area > 0) cost += COST.covering + area;
          }
          for (const trail of trails) {
            if (cost < best.cost && crosses(trail.pixels, box)) cost += trail.cost;
          }
          if (cost < best.cost) best = { cost, box, anchor };
        }
      }
    }
    const { box, anchor } = best;
    taken.push({ ...box, left: box.left - 0.2 * rem, right: box.right + 0.2 * rem });
    const isFar = overlap(box, around(anchor, gripReach + 0.5 * rem)) === 0;
    return { label, lines, fontSize, box, leader: isFar ? anchor : undefined };
  });
}
