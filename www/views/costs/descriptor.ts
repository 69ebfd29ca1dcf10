import { describe } from "../../core/descriptor.ts";
import { choice, text } from "../../core/saved.ts";

export const SHEETS = ["theorem", "race", "features", "tables", "chart", "planner"] as const;
export const TABLES = ["xtppc", "tppc", "ppc"] as const;
export const AXES = ["n", "k", "x", "t", "b", "u", "g", "m", "q"] as const;
// biome-ignore format: as in Theorem 2
export const FIGURES = [
  "rate", "secrecyRate", "upload", "fieldSize",
  "queryComplexity", "serverComplexity", "decodingComplexity",
] as const;
// biome-ignore format: as in `compare`
export const RIVALS = [
  "raviv-karpuk", "karpuk", "obead", "obead-systematic", "download-all",
] as const;
export type Rival = (typeof RIVALS)[number];
/** The presets in which the paper loses, and to whom. */
export const WINNERS: Record<string, Rival> = {
  "Few candidates": "obead-systematic",
  "Upload at N = 22": "raviv-karpuk",
  "Few files": "download-all",
};
export type Figure = (typeof FIGURES)[number];
export type Axis = (typeof AXES)[number];

export const costsView = describe({
  name: "costs",
  tab: "Costs",
  pages: SHEETS,
  page: "sheet",
  forPreset: (name) => WINNERS[name] && { rival: WINNERS[name] },
  state: {
    sheet: choice(SHEETS, "theorem"),
    rival: choice(RIVALS, "raviv-karpuk"),
    table: choice(TABLES, "xtppc"),
    /** What the chart draws, and against what. */
    figure: choice(FIGURES, "upload"),
    axis: choice(AXES, "n"),
    /** The planner's rate, as typed. */
    target: text("1/2"),
  },
});

export type CostsState = typeof costsView.start;
