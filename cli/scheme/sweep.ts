// Makes the CSV of every scheme's costs at each combination of some parameters' values.
import Papa from "papaparse";
import { _budget, _outline, type Problem } from "../../pkg/internal.js";
import type { Comparison, Scenario } from "../../pkg/sppc.js";
import { mostOf } from "../../www/core/engine/limits.ts";
import { isRefusal } from "../../www/core/engine/refused.ts";
import { attempt } from "../../www/core/helpers/attempt.ts";
import { guardedRow } from "../../www/core/helpers/csv.ts";
import { listed } from "../../www/core/helpers/words.ts";
import { defaultCandidates } from "../../www/core/scenario/presets.ts";
import { compareOrRefuse, isComparable, lacking, SCHEMES } from "../../www/views/costs/schemes.ts";
import { readValues } from "./values.ts";

/** All but g are keys of a scenario. G is the largest degree among its candidates. */
const PARAMETERS = ["n", "k", "x", "t", "b", "u", "m", "g", "q", "serverPrivacy"] as const;
// biome-ignore format: the complexities belong together
const COSTS = [
  "rate", "secrecyRate", "upload", "fieldSize",
  "queryComplexity", "serverComplexity", "decodingComplexity",
] as const;
const COLUMNS = ["scheme", ...PARAMETERS, ...COSTS, "lacks", "why"];

/** The values that the varied parameters have at one point of the sweep. */
type Point = Partial<Scenario> & { g?: number };

interface Variation {
  name: (typeof PARAMETERS)[number];
  values: Iterable<number | boolean>;
}

function readVariation(text: string): Variation {
  const [, typed, values = ""] = /^([^=]*)=(.*)$/s.exec(text) ?? [];
  const name = PARAMETERS.find((one) => one.toLowerCase() === typed?.trim().toLowerCase());
  if (!name) {
    throw new Error(
      `--vary cannot use “${text}”. Name one of ${listed(PARAMETERS)}, and give its values, as in --vary n=16..40.`,
    );
  }
  if (name !== "serverPrivacy") return { name, values: readValues(`--vary ${name}`, values) };
  if (!/^(true|false)(,(true|false))?$/.test(values)) {
    throw new Error(`--vary serverPrivacy cannot use “${values}”. Give true, false or true,false.`);
  }
  return { name, values: values.split(",").map((value) => value === "true") };
}

export function readVariations(texts: string[]): Variation[] {
  const variations = texts.map(readVariation);
  const names = variations.map(({ name }) => name);
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice) {
    throw new Error(
      `${twice} is varied twice. List all its values once, as in --vary ${twice}=1..4,8.`,
    );
  }
  return variations;
}

/** The last variation changes fastest. */
function* pointsOf([first, ...rest]: Variation[], start: Point = {}): Generator<Point> {
  if (!first) yield start;
  else for (const value of first.values) yield* pointsOf(rest, { ...start, [first.name]: value });
}

/** A scheme that lacks a guarantee has costs only for an easier setting, and those would mislead. */
function costsOf(entry: Comparison) {
  const said = { scheme: entry.id, lacks: entry.lacks.join(" ") };
  if (!isComparable(entry)) return { ...said, why: `It lacks ${lacking(entry)}.` };
  const decimal = (cost: number | number[] | null) =>
    Array.isArray(cost) ? Number(cost[0]) / Number(cost[1]) : cost;
  return { ...said, ...Object.fromEntries(COSTS.map((name) => [name, decimal(entry[name])])) };
}

function rowsAt(scenario: Scenario, { g, ...change }: Point): object[] {
  const asked = { serverPrivacy: true, ...scenario, ...change };
  const infeasible = (why: string) => {
    const degree = g ?? attempt(() => _budget({ ...scenario, q: undefined }).g);
    const others = `It is not compared where sppc cannot run. ${why}`;
    return Object.keys(SCHEMES).map((scheme) => ({
      ...asked,
      g: degree,
      scheme,
      why: scheme === "sppc" ? why : others,
    }));
  };
  if (g !== undefined && (g < 1 || g > mostOf("g")))
    return infeasible(`G must be from 1 to ${mostOf("g")}.`);
  try {
    const candidates =
      g === undefined ? asked.candidates : defaultCandidates(g, Math.min(asked.m, mostOf("m")));
    const { setting, entries } = compareOrRefuse({ ...asked, candidates }, change);
    const { q, derived } = _outline(setting);
    return entries.map((entry) => ({ ...setting, q, g: derived.g, ...costsOf(entry) }));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return infeasible(error.message);
  }
}

/** A mistake that no point of the sweep would mend is a refusal, and not a table of infeasible rows. */
function checkScenario(scenario: Scenario, variations: Variation[]): void {
  try {
    compareOrRefuse(scenario, {});
  } catch (error) {
    const { field, fix } = error as Problem;
    if (fix === undefined && !variations.some(({ name }) => name === field)) throw error;
  }
}

/** The CSV in pieces, each of which is worked out only when it is asked for. */
export function* sweepCsv(scenario: Scenario, variations: Variation[]): Generator<string> {
  checkScenario(scenario, variations);
  yield `${COLUMNS.join(",")}\n`;
  for (const point of pointsOf(variations)) {
    const rows = rowsAt(scenario, point).map((row) =>
      guardedRow(COLUMNS.map((column) => Reflect.get(row, column))),
    );
    yield `${Papa.unparse(rows, { newline: "\n" })}\n`;
  }
}
