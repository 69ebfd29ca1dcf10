// The type of what a caption says about a step or a selected number.
import type { Spot } from "../../core/cursor.ts";

/** What a caption shows. */
export interface Explanation {
  title: string;
  text: string;
  /** A suggestion of what to try, for a reader who has no lecturer. */
  hint?: string;
  tex: string;
  /** A sentence that needs a view of every party at once, so the user could not say it. */
  above?: string;
  /** The title is bad news. */
  alarm?: boolean;
  inputs?: Spot[];
}
