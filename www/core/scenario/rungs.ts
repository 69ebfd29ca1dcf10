// The ladder's seven scenarios, which lead from the Story's clinic to the paper's example with one
// change each, and what a link holds of the reader's place on them.
import type { Scenario } from "../../../pkg/internal.js";
import { type Cursor, START } from "../cursor.ts";
import { nth, span } from "../helpers/lists.ts";
import { choice, flag, shape } from "../saved.ts";

/** A row for each patient, and a column for each visit. No product wraps round its rung's field. */
const DOSES = [
  [2, 1, 4, 3],
  [3, 5, 2, 6],
  [2, 4, 7, 1],
];
const DAYS = [
  [3, 5, 2, 7],
  [4, 3, 7, 4],
  [5, 5, 4, 9],
];

const [LIAR, SILENT] = [4, 6];

type Counts = Pick<Scenario, "n" | "k" | "x" | "t" | "u" | "q"> & { patients: number };

const clinic = ({ n, k, x, t, u, q, patients }: Counts): Scenario => ({
  version: 1,
  n,
  k,
  x,
  t,
  b: 1,
  u,
  m: 2,
  candidates: ["x1 + x2", "x1*x2"],
  theta: 2,
  q,
  seed: "clinic",
  files: [DOSES, DAYS].map((file) => file.slice(0, patients).map((row) => row.slice(0, k))),
  serverPrivacy: true,
  faults: [
    { server: LIAR, kind: "byzantine" },
    ...(u > 0 ? [{ server: SILENT, kind: "silent" } as const] : []),
  ],
  names: { files: ["Dose", "Days"], row: "patient", column: "visit" },
});

export const RUNGS: Scenario[] = [
  { n: 7, k: 1, x: 1, t: 1, u: 0, q: 13, patients: 2 },
  { n: 8, k: 1, x: 1, t: 1, u: 1, q: 13, patients: 2 },
  { n: 10, k: 1, x: 2, t: 1, u: 1, q: 13, patients: 2 },
  { n: 11, k: 1, x: 2, t: 2, u: 1, q: 13, patients: 2 },
  { n: 12, k: 1, x: 2, t: 2, u: 1, q: 17, patients: 3 },
  { n: 17, k: 2, x: 2, t: 2, u: 1, q: 23, patients: 3 },
  { n: 21, k: 4, x: 2, t: 2, u: 1, q: 29, patients: 3 },
].map(clinic);

/** How many more servers the reader may guess that a rung takes. */
export const GUESSES = span(1, 6);

/**
 * A rung asks for a guess, shows what grew, and then shows the one step in which its change is
 * plainest. From any of these, the reader can also walk all its steps.
 */
const RUNG_PAGES = ["guess", "growth", "change", "steps"] as const;
export type RungPage = (typeof RUNG_PAGES)[number];

const read = shape({
  /** Counted from 1. It is 0 off the ladder. */
  rung: choice(span(0, RUNGS.length), 0),
  page: choice(RUNG_PAGES, "steps" as RungPage),
  guess: choice(GUESSES, null),
  /** Whether Protocol shows every control, and not only those that the ladder has introduced. */
  showsAll: flag,
});
export type LadderPlace = ReturnType<typeof read>;

export function readLadder(saved: unknown): LadderPlace {
  const place = read(saved);
  // The first rung has none below it to grow from.
  return place.rung > 1 ? place : { ...place, page: "steps" };
}

export const OFF_LADDER = readLadder(undefined);

export const ladderIn = (at: Partial<Cursor>): LadderPlace =>
  Reflect.get(at, "ladder") ?? OFF_LADDER;

export const showsStep = ({ page }: Pick<LadderPlace, "page">): boolean =>
  page === "change" || page === "steps";

/** The cursor on arrival at a rung. It follows the liar, and the coefficient of the wanted product. */
export const arrivalAt = (
  rung: number,
  place?: Partial<LadderPlace>,
): Cursor & { ladder: LadderPlace } => ({
  ...START,
  server: LIAR,
  coordinate: nth(RUNGS, rung).theta,
  ladder: readLadder({ rung, page: "guess", ...place }),
});
