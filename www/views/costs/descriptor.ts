// What a link holds of the Costs view.
import { describe } from "../../core/descriptor.ts";
import { choice, flag, type Reader, text, whole } from "../../core/saved.ts";
import { SETTING } from "./race/fooling.ts";

export const SHEETS = ["comparison", "race", "chart", "planner"] as const;
/** The reader's own setting, and those of the paper's three tables of costs. */
export const TABLES = ["yours", "xtppc", "tppc", "ppc"] as const;
export const AXES = ["n", "k", "x", "t", "b", "u", "g", "m", "q"] as const;
/** The costs, in the order of Theorem 2. */
export const FIGURES = [
  "rate",
  "secrecyRate",
  "upload",
  "fieldSize",
  "queryComplexity",
  "serverComplexity",
  "decodingComplexity",
] as const;
/** The other schemes, in the order in which `compare` gives them. */
export const RIVALS = [
  "raviv-karpuk",
  "karpuk",
  "obead",
  "obead-systematic",
  "download-all",
] as const;
export type Rival = (typeof RIVALS)[number];
/** The presets in which the paper loses, and to whom. */
export const WINNERS: Record<string, Rival> = {
  "Few candidates": "obead-systematic",
  "Upload at N = 22": "raviv-karpuk",
  "Few files": "download-all",
};
export type CostFigure = (typeof FIGURES)[number];
export type Parameter = (typeof AXES)[number];

const end: Reader<number | null> = (saved) =>
  Number.isInteger(saved) && Number(saved) >= 0 ? Number(saved) : null;

export const costsView = describe({
  name: "costs",
  tab: "Costs",
  pages: SHEETS,
  page: "sheet",
  forPreset: (name) => WINNERS[name] && { rival: WINNERS[name], facesLiar: false },
  // Released links name three pages that are now the comparison. Only one of them used `table`.
  migrate(saved) {
    if (saved.sheet === "tables") return { table: "xtppc", ...saved, sheet: "comparison" };
    const isFormer = saved.sheet === "theorem" || saved.sheet === "features";
    return isFormer ? { ...saved, sheet: "comparison", table: "yours" } : saved;
  },
  state: {
    sheet: choice(SHEETS, "comparison"),
    rival: choice(RIVALS, "raviv-karpuk"),
    /** Whether the race is the one against a liar, and which server that is. 0 is for none. */
    facesLiar: flag,
    liar: whole(2, SETTING.n),
    table: choice(TABLES, "yours"),
    /** What the chart draws, and against what. */
    figure: choice(FIGURES, "upload"),
    axis: choice(AXES, "n"),
    /** The ends of the chart's range. Null for a range around the scenario. */
    from: end,
    to: end,
    /** The planner's rate, as typed. */
    target: text("1/2"),
  },
});

export type CostsState = typeof costsView.start;
