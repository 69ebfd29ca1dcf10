// The comparison along one parameter, with the others as the scenario has them.
import { _budget, type Comparison, type Scenario } from "../../../pkg/internal.js";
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
  /** The costs of each scheme at this point, with the paper's first. */
  entries: Comparison[];
  current: boolean;
}

export const letterOf = (axis: Parameter): string => (axis === "q" ? axis : axis.toUpperCase());

export function sweep(scenario: Scenario, axis: Parameter, q: number): Stop[] {
  const { g, leastN, leastQ } = _budget(scenario);
  const now = { ...scenario, g, q }[axis];
  const [lowest, most] = limits().ranges[axis];
  const least = axis === "n" ? leastN : axis === "q" ? leastQ : lowest;
  const changeTo = (at: number): Partial<Scenario> => {
    if (at === now) return {};
    if (axis === "g") return { candidates: defaultCandidates(at, scenario.m) };
    return axis === "m" ? { m: at, candidates: defaultCandidates(g, at) } : { [axis]: at };
  };
  const first = now - ((now - least) % BLOCK);
  const last = axis === "g" || axis === "m" ? most : first + BLOCK + MARGIN - 1;
  return span(Math.max(least, first - MARGIN), last).flatMap((at) => {
    const entries = compareAfter(scenario, changeTo(at));
    return entries ? [{ at, change: changeTo(at), entries, current: at === now }] : [];
  });
}

/** A scheme's figure at a stop, if it has one in that very setting. Schemes count from 1. */
export function figureAt({ entries }: Stop, scheme: number, figure: CostFigure) {
  const entry = nth(entries, scheme);
  return isComparable(entry) ? figureOf(entry, figure) : undefined;
}

/** A line for each mark on the chart. A fraction gets two columns, lest a spreadsheet read a date. */
export function csvOf(stops: Stop[], axis: Parameter, figure: CostFigure): string {
  const lines = stops.flatMap((stop) =>
    stop.entries.flatMap(({ id, lacks }, i) => {
      const value = figureAt(stop, i + 1, figure);
      if (value === undefined) return [];
      const source =
        id === "sppc" ? "Theorem 2" : id === "download-all" ? "baseline" : "the paper's formula";
      return [
        [
          stop.at,
          id,
          sizeOf(value),
          ...(Array.isArray(value) ? value : ["", ""]),
          lacks.join(" "),
          source,
        ],
      ];
    }),
  );
  const head = [letterOf(axis), "scheme", figure, "numerator", "denominator", "lacks", "source"];
  return [head, ...lines].map((line) => `${line.join(",")}\r\n`).join("");
}
