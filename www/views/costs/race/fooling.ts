// One server lies to every scheme, on the same servers and the same files.
import { _race, type Lane, run, type Scenario, type SchemeId } from "../../../../pkg/internal.js";
import { nth } from "../../../core/helpers/lists.ts";

/** Small enough for every scheme, with the two answers to spare that one liar costs. */
export const SETTING = {
  version: 1,
  n: 9,
  k: 3,
  x: 0,
  t: 1,
  b: 1,
  u: 0,
  m: 2,
  q: 29,
  candidates: ["x1*x2", "x1 + x2"],
  theta: 1,
  seed: "liar",
} satisfies Scenario;

/** These schemes cannot allow for a liar, so they run with B = 0. */
const UNPROTECTED = ["karpuk", "obead", "obead-systematic"] as const;

export interface Fetched {
  id: SchemeId;
  /** The number of liars that it allows for. */
  b: number;
  /** The first results, as many as the paper's scheme fetches at once. */
  values: Lane["values"];
  /** Its rate when nobody lies. Protection lowers it even then. */
  rate: Lane["rate"];
}

export interface Fooling {
  /** The server that lies, or 0 if none does. */
  liar: number;
  /** The true results, row by row. */
  truth: number[];
  /** The servers that the paper's decoder names. */
  named: number[];
  schemes: Fetched[];
}

export function fool(liar: number): Fooling {
  const faults: Scenario["faults"] = liar ? [{ server: liar, kind: "byzantine" }] : [];
  const { expected, rounds } = run({ ...SETTING, faults });
  const truth = expected.flat();
  const race = (rival: Exclude<SchemeId, "sppc">, b: number) => {
    const [lied, calm] = [
      _race(rival, { ...SETTING, b, faults }),
      _race(rival, { ...SETTING, b, faults: [] }),
    ];
    const fetched = (side: number): Fetched => {
      const { id, values } = nth(lied.lanes, side);
      return { id, b, values: values.slice(0, truth.length), rate: nth(calm.lanes, side).rate };
    };
    return { ours: fetched(1), theirs: fetched(2) };
  };
  const guarded = race("raviv-karpuk", SETTING.b);
  const unguarded = UNPROTECTED.map((id) => race(id, 0));
  return {
    liar,
    truth,
    named: [...new Set(rounds.flatMap(({ decoded }) => decoded?.liars ?? []))],
    schemes: [
      guarded.ours,
      ...unguarded.map(({ theirs }) => theirs),
      guarded.theirs,
      nth(unguarded, 1).ours,
    ],
  };
}
