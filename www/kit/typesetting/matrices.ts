// TeX for matrices, which are abridged where they would not fit on the page.
import { span } from "../../core/helpers/lists.ts";
import { tex } from "./notation.ts";

/** Rows and columns. */
export type Dimensions = [number, number];

export const isAbridged = (size: Dimensions, most: Dimensions): boolean =>
  size[0] > most[0] || size[1] > most[1];

type Cells = (string | number)[][];

/** A matrix larger than `most` keeps its top left corner, and dots. Rows and columns count from 1. */
export function abridged(
  size: Dimensions,
  most: Dimensions,
  entry: (row: number, column: number) => string | number,
): Cells {
  // 0 stands for the row or the column of dots.
  const shown = (count: number, room: number) =>
    count > room ? [...span(1, room - 1), 0] : span(1, count);
  return shown(size[0], most[0]).map((row) =>
    shown(size[1], most[1]).map((column) =>
      row && column ? entry(row, column) : row ? "⋯" : column ? "⋮" : "⋱",
    ),
  );
}

const DOTS: Record<string, string> = { "⋯": tex`\cdots`, "⋮": tex`\vdots`, "⋱": tex`\ddots` };

export function matrixTex(cells: Cells): string {
  const lines = cells.map((row) => row.map((one) => DOTS[one] ?? one).join(" & "));
  return tex`\begin{bmatrix} ${lines.join(tex` \\ `)} \end{bmatrix}`;
}
