import type { Spot } from "../../core/cursor.ts";

/** What a caption shows. */
export interface Explanation {
  title: string;
  text: string;
  /** For a reader who has no lecturer. */
  hint?: string;
  tex: string;
  /** A sentence that only we could say, not the user. */
  above?: string;
  /** The title is bad news. */
  alarm?: boolean;
  inputs?: Spot[];
}
