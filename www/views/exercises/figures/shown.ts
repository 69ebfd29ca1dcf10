import type { Marked } from "../../../../pkg/internal.js";
import type { Scene } from "../../../kit/scene/scene.ts";

/** What a figure draws: the exercise's run, and the student's answer once it is checked. */
export interface Shown {
  scene: Scene;
  marked?: Marked;
}

/** A count as the student gave it, or the blank that it will fill. */
export const signed = (count: number | undefined): string => `${count ?? "?"}`.replace("-", "−");
