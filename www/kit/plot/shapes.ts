import type { Shape } from "./drawing/marks.ts";

/** An SVG path for a mark of radius `r` around the origin. */
export function pathOf(shape: Shape, r: number): string {
  const box = (half: number) => `M${-half} ${-half}H${half}V${half}H${-half}z`;
  const circle = (radius: number) =>
    `M${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
  const diamond = (tip: number) => `M0 ${-tip}L${tip} 0 0 ${tip} ${-tip} 0z`;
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
      return `M${-bold} ${-bold}L${bold} ${bold}M${bold} ${-bold}L${-bold} ${bold}`;
    case "triangle":
      return `M0 ${-1.3 * bold}L${1.2 * bold} ${0.9 * bold}H${-1.2 * bold}z`;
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
