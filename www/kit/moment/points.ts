// The public points as the reader has typed them, and any clash among them.
import type { PointName, Points } from "../../../pkg/internal.js";
import { isSame } from "../../core/helpers/same.ts";
import { draft, problem } from "../../core/scenario/history.ts";
import type { Moment } from "./moment.ts";

/** The points as typed: during a clash, these are not the ones that the run uses. */
export function typedPoints({ points }: Moment): Points {
  const typed = problem.value?.clash && draft.value.points;
  const fits =
    typed?.alpha.length === points.alpha.length && typed.beta.length === points.beta.length;
  return fits && typed.beta[0]?.length === points.beta[0]?.length ? typed : points;
}

export const clashesAt = (place: PointName): boolean =>
  problem.value?.clash?.places.some((other) => isSame(other, place)) ?? false;
