// Where things go on the plot: β points in a zone on the left, then a column for each server.
import { scaleLinear } from "d3-scale";
import type { Points } from "../../../pkg/internal.js";
import { clamp } from "../../core/helpers/lists.ts";
import type { Size } from "../layout/useSize.ts";
import type { StepDrawing } from "./drawing/marks.ts";

/** On a narrow screen, up to this many servers wrap into rows; more go on a strip. */
const MAX_WRAPPED = 35;
/** A column this wide has room for the word "server", and for large marks. */
const LARGE_REM = 4.3;
/** The height of a row of votes. */
export const VOTE_REM = 1.3;

interface ColumnBand {
  left: number;
  width: number;
  /** The width of one column. */
  unit: number;
}

/** What the axes hold: the public points, and the elements of a field of size q. */
export interface Axes {
  points: Points;
  q: number;
}

export interface PlotLayout extends Size, Axes {
  /** How the server buttons sit under the plot. */
  mode: "aligned" | "wrapped" | "strip";
  beta: ColumnBand;
  alpha: ColumnBand;
  /** The β points that are no server's, in order. */
  betas: number[];
  top: number;
  bottom: number;
  /** The columns are wide enough for larger marks and words. */
  isLarge: boolean;
  /** Half the size of a mark. */
  radius: number;
  /** The width of a number's text. */
  textWidth: number;
  /** An element, as the reader has them written. */
  write(element: number): string;
  x(point: number): number;
  serverX(server: number): number;
}

export function layoutOf(
  { points, q }: Axes,
  size: Size,
  write: PlotLayout["write"] = String,
  mayBeLarge = false,
): PlotLayout {
  const { width, height, rem } = size;
  const servers = new Map(points.alpha.map((point, i) => [point, i]));
  const betas = [...new Set(points.beta.flat())]
    .filter((point) => !servers.has(point))
    .sort((a, b) => a - b);

  const digits = String(q - 1).length;
  const textWidth = 0.48 * digits * rem;
  const left = Math.max(0.48 * write(q - 1).length + 0.7, 1.7) * rem;
  const available = width - left;
  const fair = (available * betas.length) / (betas.length + servers.size);
  // Evenly spaced, unless so many servers would squeeze the results out of sight.
  const tile = Math.max(1.55 * rem, textWidth + 0.45 * rem);
  const isRoomy = available / (betas.length + servers.size) >= tile;
  const betaWidth = isRoomy
    ? fair
    : clamp(fair, Math.min(10.4 * rem, 0.3 * available), 0.4 * available);
  const zone = (left: number, width: number, count: number) => ({
    left,
    width,
    unit: width / count,
  });
  const beta = zone(left, betaWidth, betas.length);
  const alpha = zone(left + betaWidth, available - betaWidth, servers.size);

  const fits = isRoomy || alpha.unit >= tile;
  const mode = fits
    ? "aligned"
    : width < 36 * rem && servers.size <= MAX_WRAPPED
      ? "wrapped"
      : "strip";
  const centre = ({ left, unit }: ColumnBand, index: number) => left + (index + 0.5) * unit;
  const places = new Map(betas.map((point, i) => [point, centre(beta, i)]));
  for (const [point, i] of servers) places.set(point, centre(alpha, i));
  const isLarge = mayBeLarge && alpha.unit >= Math.max(LARGE_REM * rem, 2 * textWidth);
  return {
    ...size,
    isLarge,
    points,
    q,
    mode,
    beta,
    alpha,
    betas,
    textWidth,
    write,
    // A narrow zone's title takes two lines, and the highest mark's label must stay under them.
    top: (isLarge || (mayBeLarge && betaWidth < 7 * rem) ? 4 : 3) * rem,
    bottom: height - (isLarge ? 1.2 : fits ? 0.8 : 1.8) * rem,
    radius: clamp(
      0.42 * Math.min(alpha.unit, 1.4 * beta.unit),
      0.14 * rem,
      (isLarge ? 0.62 : 0.42) * rem,
    ),
    x: (point) => places.get(point) ?? centre(beta, 0),
    serverX: (server) => centre(alpha, server - 1),
  };
}

export interface LaidOut {
  drawing: StepDrawing;
  layout: PlotLayout;
}

/** From a mark's value to a height on the plot. */
export function yScale({ drawing: { lanes, flat, votes = [] }, layout }: LaidOut) {
  const { bottom, q, rem } = layout;
  const top = layout.top + (votes.length && (votes.length * VOTE_REM + 1) * rem);
  if (!flat) return scaleLinear([0, (lanes?.length ?? q) - 1], [bottom, top]);
  // In a field, to miss by 1 is no nearer than any other miss, so the axis jumps from 0 to 1.
  const up = (part: number) => bottom + part * (top - bottom);
  return scaleLinear([0, 1, Math.max(2, q - 1)], [up(0.1), up(0.4), top]);
}

/** Round server numbers to label a condensed axis with. */
export function serverTicks({ alpha, rem, points }: PlotLayout): number[] {
  const spacing = (points.alpha.length < 1000 ? 3.5 : 5) * rem;
  const ticks = scaleLinear([1, points.alpha.length], [0, 1]).ticks(alpha.width / spacing);
  return ticks.filter(Number.isInteger);
}
