// What a link holds of Your data. It never holds the user's own files.
import { describe } from "../../core/descriptor.ts";
import { choice, flag, list, text, whole } from "../../core/saved.ts";

export const DATA_SHEETS = ["table", "pictures"] as const;
const RECIPES = ["blend", "difference", "product", "typed"] as const;

export const dataView = describe({
  name: "data",
  tab: "Your data",
  pages: DATA_SHEETS,
  page: "sheet",
  // Nothing in it comes from the user's own table or pictures.
  forPreset: () => ({ liars: null, silent: null }),
  state: {
    sheet: choice(DATA_SHEETS, "table"),
    /** The function for the sample table. That for a user's own table never enters a link. */
    formula: text("2*weight + age^2"),
    /** For pictures: what to compute, x1's part in a blend, and the function last typed. */
    recipe: choice(RECIPES, "blend"),
    percent: whole(50, 100),
    typed: text("255 - x1"),
    /** The servers that lie. Null stands for those that lie in the scenario's first round. */
    liars: list(null),
    silent: list(null),
    oneChunk: flag,
    /** Whether to decode without error correction. */
    plain: flag,
  },
});

export type DataState = typeof dataView.start;
