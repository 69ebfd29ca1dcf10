import { describe } from "../../core/descriptor.ts";
import { choice, text } from "../../core/saved.ts";

export const SHEETS = ["theorem", "features", "tables", "chart", "planner"] as const;
export const TABLES = ["xtppc", "tppc", "ppc"] as const;
export const AXES = ["n", "k", "x", "t", "b", "u", "g", "m", "q"] as const;
// biome-ignore format: as in Theorem 2
export const FIGURES = [
  "rate", "secrecyRate", "upload", "fieldSize",
  "queryComplexity", "serverComplexity", "decodingComplexity",
] as const;
export type Figure = (typeof FIGURES)[number];
export type Axis = (typeof AXES)[number];

export const costsView = describe({
  name: "costs",
  tab: "Costs",
  pages: SHEETS,
  page: "sheet",
  state: {
    sheet: choice(SHEETS, "theorem"),
    table: choice(TABLES, "xtppc"),
    /** What the chart draws, and against what. */
    figure: choice(FIGURES, "upload"),
    axis: choice(AXES, "n"),
    /** The planner's rate, as typed. */
    target: text("1/2"),
  },
});

export type CostsState = typeof costsView.start;
