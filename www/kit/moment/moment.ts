// A moment is a run as seen from one step and one focus. It holds every number that the stage draws.
import type {
  Closeup,
  Derived,
  Interpolant,
  Overview,
  Scenario,
  Summary,
} from "../../../pkg/internal.js";
import { type Cursor, focusOf, type Spot, START } from "../../core/cursor.ts";
import { type Reply, runner } from "../../core/engine/runner.ts";
import { clamp, nth } from "../../core/helpers/lists.ts";
import type { Spelling } from "../typesetting/elements.ts";

export interface Moment extends Overview, Derived, Spelling {
  scenario: Scenario;
  view: Closeup;
  /** The cursor, with each index clamped to what exists in this run. */
  at: Cursor;
  q: number;
  /** G(K+X−1). */
  coding: number;
  /** G(K+X−1) + T, the number of symbols that fix a round's mask. */
  d: number;
  round: Summary;
  /** The first and last column that the current round reads. */
  columns: [number, number];
  /** The rounds that the user has decoded by this step. */
  decodedRounds: number;
}

export function momentOf(run: Reply & { scenario: Scenario }, cursor: Cursor): Moment {
  const { scenario, overview, view } = run;
  const { delta, s } = overview.derived;
  const { k, x } = scenario;
  const { round } = view.focus;
  const column = Math.min(cursor.column, cursor.pick === "beta" ? k + x : k);
  const decoded = {
    files: 0,
    points: 0,
    store: 0,
    query: round - 1,
    answer: round - 1,
    decode: round,
    result: s,
  };
  return {
    ...overview,
    ...overview.derived,
    scenario,
    view,
    at: { ...cursor, ...view.focus, column },
    q: overview.field.q,
    coding: overview.budget.coding,
    d: overview.budget.d,
    round: nth(view.rounds, round),
    columns: [(round - 1) * delta + 1, round * delta],
    decodedRounds: decoded[cursor.phase],
  };
}

const offstage = runner(() => {});

/** A moment of a small run that need not be the one on the stage. */
export function momentAt(scenario: Scenario, place: Partial<Cursor> = {}): Moment {
  const cursor = { ...START, ...place };
  return momentOf({ scenario, ...offstage({ scenario, focus: focusOf(cursor) }) }, cursor);
}

export const roundOf = (moment: Moment, column: number): number => Math.ceil(column / moment.delta);

/** The column in focus, or the nearest one that the round reads. */
export const columnInRound = ({ at, columns }: Moment): number => clamp(at.column, ...columns);

/** The mask ψ at one of the round's β's. Those are its first nodes, taken row by row. */
export const maskAt = ({ view, delta, columns }: Moment, row: number, column: number): number =>
  nth(view.mask.values, (row - 1) * delta + column - columns[0] + 1);

/** The polynomial whose nodes the step shows. */
export const curveOf = ({ at, view }: Moment): Interpolant =>
  at.phase === "query" ? view.query : view.storage;

interface CurveNode {
  name: string;
  role: "data" | "wanted" | "zero" | "noise";
  /** The public point that it sits at. */
  point: Spot;
}

/** Node `index` of φ, or of ρ in the Query step. */
export function nodeOf(moment: Moment, index: number): CurveNode {
  const { at, e, delta, columns, scenario } = moment;
  const beta = (row: number, column: number, role: CurveNode["role"]): CurveNode => ({
    name: `β_{${row},${column}}`,
    role,
    point: { kind: "beta", row, column },
  });
  if (at.phase !== "query") return beta(at.row, index, index <= scenario.k ? "data" : "noise");
  if (index > e) {
    return { name: `α_{${index - e}}`, role: "noise", point: { kind: "alpha", server: index - e } };
  }
  const row = Math.ceil(index / delta);
  return beta(row, columns[0] + ((index - 1) % delta), row === at.row ? "wanted" : "zero");
}

/** How many of these rounds came out each way. */
export function verdictsOf(rounds: readonly Summary[]) {
  const count = (wanted: Summary["verdict"]) =>
    rounds.filter(({ verdict }) => verdict === wanted).length;
  return { right: count("correct"), wrong: count("wrong"), failed: count("failed") };
}

export interface Degree {
  name: string;
  tone: string;
  actual: number | null;
  bound: number;
  /** The bound in symbols, and with this run's numbers. */
  rule: [string, string];
}

export function degreesOf({ scenario: { k, x, t }, view, g, e, coding, budget }: Moment): Degree[] {
  const codingRule = `${g}(${k}+${x}-1)`;
  const top = {
    bound: budget.bounds.answer,
    rule: ["G(K+X-1)+E+T-1", `${codingRule}+${e}+${t}-1`] as [string, string],
  };
  return [
    {
      name: "storage φ",
      tone: "storage",
      actual: view.storage.polynomial.degree,
      bound: budget.bounds.storage,
      rule: ["K+X-1", `${k}+${x}-1`],
    },
    {
      name: "query ρ",
      tone: "query",
      actual: view.query.polynomial.degree,
      bound: budget.bounds.query,
      rule: ["E+T-1", `${e}+${t}-1`],
    },
    { name: "mask ψ", tone: "mask", actual: view.mask.polynomial.degree, ...top },
    { name: "answer ζ", tone: "answer", actual: view.answerDegree, ...top },
    {
      name: "a candidate of φ",
      tone: "storage",
      actual: view.codedDegree,
      bound: coding,
      rule: ["G(K+X-1)", codingRule],
    },
  ];
}
