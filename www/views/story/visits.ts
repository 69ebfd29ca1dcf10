// What Pack and Rounds both need: the patients with three visits each.
import type { Patient } from "../../../pkg/internal.js";
import type { Post } from "../../kit/curves/drawing.ts";
import { FIRST, SECOND } from "./clinic.ts";

export const VISITS = [1, 2, 3];

const visiting = (
  patient: Patient,
  first: number,
  records: [dose: number, days: number][],
): Patient => ({
  ...patient,
  visits: records.map(([dose, days], i) => ({ point: first + i, record: { dose, days } })),
});

export const FIRST_VISITING = visiting(FIRST, -2, [
  [2, 3],
  [4, 2],
  [5, 3],
]);
export const SECOND_VISITING = visiting(SECOND, 12, [
  [3, 4],
  [2, 5],
  [3, 3],
]);

export const visitPost = (point: number, visit: number): Post => ({
  point,
  kind: "visit",
  name: String(visit),
  tone: "result",
  look: "bare",
});

/** The names of a row of pills, one for each visit. */
export const named = (name: (count: number) => string) =>
  Object.fromEntries(VISITS.map((count) => [count, name(count)]));
