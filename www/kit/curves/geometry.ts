// From a drawing's units to pixels.
import { type ScaleLinear, scaleLinear } from "d3-scale";
import { clamp, span } from "../../core/helpers/lists.ts";
import type { Size } from "../layout/useSize.ts";
import { type Drawing, heightOf, type Panel, type Position, type Stroke } from "./drawing.ts";

/** Every stroke has this many pieces, so that one can turn into another. */
const PIECES = 96;
const NARROW_PX = 560;
/** A phone on its side, which needs the small labels too. */
const LOW_WINDOW_PX = 440;

export type Pixel = readonly [x: number, y: number];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Frame {
  panel: Panel;
  /** The part of the panel that lies under its title. */
  box: Box;
  y: ScaleLinear<number, number>;
  /** A place beyond the scale is held at its edge. */
  pixelOf(place: Position): Pixel;
}

export interface Geometry extends Size {
  x: ScaleLinear<number, number>;
  isNarrow: boolean;
  column: number;
  /** The radius of a dot. */
  radius: number;
  /** The height at which the plot ends and the tiles begin. */
  axis: number;
  frames: Frame[];
}

export function geometryOf(drawing: Drawing, size: Size): Geometry {
  const { width, height, rem } = size;
  const isNarrow = width < NARROW_PX || innerHeight <= LOW_WINDOW_PX;
  const [first, last] = drawing.span;
  const x = scaleLinear([first - 0.5, last + 0.5], [(isNarrow ? 1.3 : 1.9) * rem, width]);
  const column = x(1) - x(0);
  const radius = Math.min((isNarrow ? 0.38 : 0.5) * rem, 0.3 * column);
  const axis = height - 3 * rem;

  let top = drawing.zones.some(({ title }) => title) ? 1.4 * rem : 0;
  const unit = (axis - top) / drawing.panels.reduce((sum, { size = 1 }) => sum + size, 0);
  const frames = drawing.panels.map((panel): Frame => {
    const bottom = top + unit * (panel.size ?? 1);
    const box = {
      left: x(first - 0.5),
      right: width,
      top: top + (panel.title ? (isNarrow && panel.title.includes("\n") ? 2.6 : 1.6) * rem : 0),
      bottom,
    };
    top = bottom;
    const y = scaleLinear(panel.range, [bottom - 0.7 * rem, box.top + 0.7 * rem]);
    return { panel, box, y, pixelOf: ([at, value]) => [x(at), y(clamp(value, ...panel.range))] };
  });
  return { ...size, x, isNarrow, column, radius, axis, frames };
}

export function trace(
  coefficients: readonly number[],
  between: Stroke["between"],
  { x }: Geometry,
  { y, box }: Frame,
): Pixel[] {
  const [from, to] = between ?? (x.domain() as [number, number]);
  // Far enough out that the slope at the edge is still the curve's own.
  const reach = 4 * (box.bottom - box.top);
  return span(0, PIECES).map((i) => {
    const point = from + ((to - from) * i) / PIECES;
    return [x(point), clamp(y(heightOf(coefficients, point)), box.top - reach, box.bottom + reach)];
  });
}

export const pathThrough = (pixels: readonly Pixel[]): string =>
  `M${pixels.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;

export const around = ([x, y]: Pixel, reach: number): Box => ({
  left: x - reach,
  right: x + reach,
  top: y - reach,
  bottom: y + reach,
});
