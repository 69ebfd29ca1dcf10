// The comparison along one parameter, with the others as the scenario has them.
import { _budget, _outline, type Comparison, type Scenario } from "../../../pkg/internal.js";
import { limits } from "../../core/engine/limits.ts";
import { nth, span } from "../../core/helpers/lists.ts";
import { defaultCandidates } from "../../core/scenario/presets.ts";
import type { CostFigure, Parameter } from "./descriptor.ts";
import { figureOf, sizeOf } from "./figures.ts";
import { compareAfter, isComparable } from "./schemes.ts";

/** The range moves in blocks of this many values, so that a click seldom shifts it. */
const BLOCK = 24;
/** The values shown past each end of the block, from which a click reaches the next. */
const MARGIN = 3;

export interface Stop {
  at: number;
  /** The change to the scenario that loads this point. */
  change: Partial<Scenario>;
  /** The scenario at this point, with a larger field if it has outgrown its own. */
  setting: Scenario;
  /** The costs of each scheme at this point, with the paper's first. */
  entries: Comparison[];
  current: boolean;
}

export const letterOf = (axis: Parameter): string => (axis === "q" ? axis : axis.toUpperCase());

/** The first and the last value of the parameter. */
export type Ends = [number, number];

/** More points than this would be thinner than two pixels each. */
export const MAX_STOPS = 400;

/** The least value that could run and the most that is allowed, the value that the scenario has, and its G. */
export function extentOf(scenario: Scenario, axis: Parameter, q: number) {
  const { g, leastN, leastQ } = _budget(scenario);
  const [lowest, most] = limits().ranges[axis];
  const least = axis === "n" ? leastN : axis === "q" ? leastQ : lowest;
  return { least, most, g, now: { ...scenario, g, q }[axis] };
}

/** The points between two values that can run. Without ends, it takes a range around the scenario. */
export function sweep(scenario: Scenario, axis: Parameter, q: number, ends?: Ends): Stop[] {
  const { least, most, now, g } = extentOf(scenario, axis, q);
  const changeTo = (at: number): Partial<Scenario> => {
    if (at === now) return {};
    if (axis === "g") return { candidates: defaultCandidates(at, scenario.m) };
    return axis === "m" ? { m: at, candidates: defaultCandidates(g, at) } : { [axis]: at };
  };
  const block = now - ((now - least) % BLOCK);
  const [from, to] = ends ?? [
    block - MARGIN,
    axis === "g" || axis === "m" ? most : block + BLOCK + MARGIN - 1,
  ];
  const first = Math.max(least, from);
  return span(first, Math.min(most, to, first + MAX_STOPS - 1)).flatMap((at) => {
    const compared = compareAfter({ ...scenario, q }, changeTo(at));
    return compared ? [{ at, change: changeTo(at), ...compared, current: at === now }] : [];
  });
}

/** Every parameter that a point's costs depend on, by the paper's letter. */
export function parametersAt({ setting }: Stop): Record<string, number> {
  const { n, k, x, t, b, u, m, candidates } = setting;
  const {
    q,
    derived: { g, f },
  } = _outline(setting);
  return { N: n, K: k, X: x, T: t, B: b, U: u, G: g, M: m, q, P: candidates.length, F: f };
}

/** A scheme's figure at a stop, if it has one in that very setting. Schemes count from 1. */
export function figureAt({ entries }: Stop, scheme: number, figure: CostFigure) {
  const entry = nth(entries, scheme);
  return isComparable(entry) ? figureOf(entry, figure) : undefined;
}

/** A line for each mark on the chart. A fraction gets two columns, lest a spreadsheet read a date. */
export function csvOf(stops: Stop[], axis: Parameter, figure: CostFigure): string {
  const others = (stop: Stop) => {
    const all = { ...parametersAt(stop), serverPrivacy: stop.setting.serverPrivacy };
    return Object.entries(all).filter(([letter]) => letter !== letterOf(axis));
  };
  const lines = stops.flatMap((stop) => {
    const fixed = others(stop).map(([, value]) => value);
    return stop.entries.flatMap(({ id, lacks }, i) => {
      const value = figureAt(stop, i + 1, figure);
      if (value === undefined) return [];
      const source =
        id === "sppc" ? "Theorem 2" : id === "download-all" ? "baseline" : "the paper's formula";
      const parts = Array.isArray(value) ? value : ["", ""];
      return [[stop.at, id, sizeOf(value), ...parts, lacks.join(" "), source, ...fixed]];
    });
  });
  const head = [
    letterOf(axis),
    "scheme",
    figure,
    "numerator",
    "denominator",
    "lacks",
    "source",
    ...others(nth(stops, 1)).map(([letter]) => letter),
  ];
  return [head, ...lines].map((line) => `${line.join(",")}\r\n`).join("");
}
