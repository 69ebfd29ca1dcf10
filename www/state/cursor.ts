// Where the reader is: the view, the step, what is in focus, and the selected number. Links hold all of it.
import type { Focus } from "../../pkg/internal.js";

export const VIEWS = ["protocol", "privacy", "costs", "data", "exercises"] as const;
export type ViewName = (typeof VIEWS)[number];
export const VIEW_NAMES = {
  protocol: "Protocol",
  privacy: "Privacy",
  costs: "Costs",
  data: "Your data",
  exercises: "Exercises",
};

export const EXPERIMENTS = ["data", "function", "user", "liars", "census", "assumptions"] as const;
export const STRATEGIES = ["random", "value", "coordinated"] as const;
export const TARGETS = ["data", "function", "user"] as const;

export interface PrivacyCursor {
  experiment: (typeof EXPERIMENTS)[number];
  /** In the order in which they joined. Null for as many as the guarantee allows. */
  coalition: number[] | null;
  /** What was typed for a row of one file, and for row `otherRow` of all files. */
  otherData: number[];
  otherFiles: number[];
  otherRow: number;
  /** The candidate that is plotted beside the true one. */
  suspect: number;
  strategy: (typeof STRATEGIES)[number];
  lie: number;
  /** What is counted, and the two secrets that are drawn. */
  target: (typeof TARGETS)[number];
  secrets: number[];
}

export const SHEETS = ["theorem", "features", "tables", "chart", "planner"] as const;
export const TABLES = ["xtppc", "tppc", "ppc"] as const;
export const AXES = ["n", "k", "x", "t", "b", "u", "g", "m", "q"] as const;
// biome-ignore format: as in Theorem 2
export const FIGURES = [
  "rate", "secrecyRate", "upload", "fieldSize",
  "queryComplexity", "serverComplexity", "decodingComplexity",
] as const;
export type Figure = (typeof FIGURES)[number];
export type Axis = (typeof AXES)[number];

export interface CostsCursor {
  sheet: (typeof SHEETS)[number];
  table: (typeof TABLES)[number];
  /** What the chart draws, and against what. */
  figure: Figure;
  axis: Axis;
  /** The planner's rate, as typed. */
  target: string;
}

export const DATA_SHEETS = ["table", "pictures"] as const;
export const RECIPES = ["blend", "difference", "product", "typed"] as const;

/** Nothing in it comes from the user's own table or pictures. */
export interface DataCursor {
  sheet: (typeof DATA_SHEETS)[number];
  /** For the sample table. */
  formula: string;
  /** For pictures: what to compute, x1's part in a blend, and the function last typed. */
  recipe: (typeof RECIPES)[number];
  percent: number;
  typed: string;
  /** Null for those of the scenario's first round. */
  liars: number[] | null;
  silent: number[] | null;
  oneChunk: boolean;
  /** Without error correction. */
  plain: boolean;
}

// biome-ignore format: settings, messages, decoding
export const EXERCISES = [
  "shape", "servers", "field", "property",
  "share", "disguise", "answer",
  "recover", "liar", "fool",
] as const;
export type ExerciseKind = (typeof EXERCISES)[number];

/** A student's answers are not in it, so any link to a set is fit to hand out. */
export interface ExercisesCursor {
  /** The seed of all its exercises. */
  set: string;
  kind: ExerciseKind;
}

// biome-ignore format: storing, computing, faults
export const STOPS = [
  "problem", "sharing", "packing",
  "computing", "hiding", "rows", "mask",
  "silence", "liars", "example",
] as const;
export type StopName = (typeof STOPS)[number];

export const PHASES = ["files", "points", "store", "query", "answer", "decode", "result"] as const;
export type Phase = (typeof PHASES)[number];
export const ROUND_PHASES: readonly Phase[] = ["query", "answer", "decode"];

// biome-ignore format: grouped by step
export const KINDS = [
  "file", "expected",
  "beta", "alpha", "property",
  "node", "weight", "share", "query",
  "basis", "term", "mask", "answer", "sent",
  "arrived", "locator", "repaired", "recovered", "euclid",
  "degree", "budget", "cost", "field",
] as const;
export type Kind = (typeof KINDS)[number];

export interface Indices extends Focus {
  column: number;
  /** Which node, property, degree, cost, … as the kind has it. */
  index: number;
}

export interface Cursor extends Indices {
  view: ViewName;
  privacy: PrivacyCursor;
  costs: CostsCursor;
  data: DataCursor;
  exercises: ExercisesCursor;
  /** The stop of the tour, while it is on. */
  tour: StopName | null;
  phase: Phase;
  /** The kind of the selected number; the indices say which one. */
  pick: Kind | null;
  /** Whether Decode shows Gao's algorithm. */
  gao: boolean;
}

/** A number on the page. With indices left out, all the numbers that match the rest. */
export type Spot = { kind: Kind } & Partial<Indices>;

export const START: Cursor = {
  phase: "files",
  round: 1,
  row: 1,
  column: 1,
  file: 1,
  // Past the first few servers, which hold only noise.
  server: 7,
  coordinate: 1,
  index: 1,
  pick: null,
  gao: false,
  view: "protocol",
  privacy: {
    experiment: "data",
    coalition: null,
    otherData: [],
    otherFiles: [],
    otherRow: 1,
    suspect: 1,
    strategy: "random",
    lie: 0,
    target: "data",
    secrets: [],
  },
  costs: { sheet: "theorem", table: "xtppc", figure: "upload", axis: "n", target: "1/2" },
  data: {
    sheet: "table",
    formula: "2*weight + age^2",
    recipe: "blend",
    percent: 50,
    typed: "255 - x1",
    liars: null,
    silent: null,
    oneChunk: false,
    plain: false,
  },
  exercises: { set: "week 1", kind: "shape" },
  tour: null,
};

export const focusOf = ({ round, row, file, server, coordinate }: Cursor): Focus => ({
  ...{ round, row, file, server, coordinate },
});

export function pageName({ view, phase, tour, privacy, costs, data, exercises }: Cursor): string {
  const pages = { privacy: privacy.experiment, costs: costs.sheet, data: data.sheet };
  return { ...pages, protocol: tour ?? phase, exercises: exercises.kind }[view];
}

export type Step = Pick<Cursor, "phase" | "round">;

export const stepCount = (rounds: number): number => 4 + 3 * rounds;

/** Steps count from 1: three to set up, three for each round, and the result. */
export function stepNumber({ phase, round }: Step, rounds: number): number {
  if (phase === "result") return stepCount(rounds);
  const before = ROUND_PHASES.includes(phase) ? 3 * (Math.min(round, rounds) - 1) : 0;
  return before + PHASES.indexOf(phase) + 1;
}

export function stepAt(number: number, rounds: number): Step {
  if (number >= stepCount(rounds)) return { phase: "result", round: rounds };
  if (number <= 3) return { phase: PHASES[Math.max(0, number - 1)] as Phase, round: 1 };
  return { phase: ROUND_PHASES[(number - 4) % 3] as Phase, round: Math.floor((number - 1) / 3) };
}
