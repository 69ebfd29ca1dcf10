import type { Place, Points } from "../../../pkg/internal.js";
import { isSame } from "../../core/helpers/same.ts";
import { draft, problem } from "../../core/scenario/history.ts";
import type { Scene } from "./scene.ts";

/** The points as typed: during a clash, these are not the ones that the run uses. */
export function typedPoints({ points }: Scene): Points {
  const typed = problem.value?.clash && draft.value.points;
  const fits =
    typed?.alpha.length === points.alpha.length && typed.beta.length === points.beta.length;
  return fits && typed.beta[0]?.length === points.beta[0]?.length ? typed : points;
}

export const clashesAt = (place: Place): boolean =>
  problem.value?.clash?.places.some((other) => isSame(other, place)) ?? false;
