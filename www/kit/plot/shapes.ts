// The outlines of the marks.
import type { Shape } from "./drawing/marks.ts";

/** An SVG path for a mark of radius `r`, around the origin or wherever the path before it ends. */
export function pathOf(shape: Shape, r: number): string {
  const box = (half: number) => `m${-half} ${-half}h${2 * half}v${2 * half}h${-2 * half}z`;
  const circle = (radius: number) =>
    `m${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
  const diamond = (tip: number) => `m0 ${-tip}l${tip} ${tip} ${-tip} ${tip} ${-tip} ${-tip}z`;
  // The marks that matter most stay visible on a condensed plot.
  const bold = Math.max(r, 4);
  switch (shape) {
    case "dot":
      return circle(r);
    case "ring":
      return circle(0.9 * bold);
    case "hoop":
      return circle(1.65 * r);
    case "cross":
      return `m${-bold} ${-bold}l${2 * bold} ${2 * bold}m0 ${-2 * bold}l${-2 * bold} ${2 * bold}`;
    case "triangle":
      return `m0 ${-1.3 * bold}l${1.2 * bold} ${2.2 * bold}h${-2.4 * bold}z`;
    case "diamond":
      return diamond(1.4 * r);
    case "outline":
      return diamond(1.25 * r);
    case "square":
      return box(r + 3);
    case "chip":
      return box(1.5 * r);
  }
}
