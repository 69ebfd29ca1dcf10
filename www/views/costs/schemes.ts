// How each scheme is named and drawn, and the settings that the paper compares them in.
import {
  type Comparison,
  compare,
  type Feature,
  type Problem,
  type Scenario,
  type SchemeId,
} from "../../../pkg/internal.js";
import { attempt } from "../../core/helpers/attempt.ts";
import { listed } from "../../core/helpers/words.ts";
import { bareOf, grownField } from "../../core/scenario/edits.ts";
import type { Shape } from "../../kit/plot/drawing/marks.ts";

export const SCHEMES: Record<SchemeId, { name: string; tone: string; shape: Shape }> = {
  sppc: { name: "This scheme", tone: "result", shape: "diamond" },
  "raviv-karpuk": { name: "Raviv–Karpuk", tone: "answer", shape: "dot" },
  karpuk: { name: "Karpuk", tone: "query", shape: "outline" },
  obead: { name: "Obead et al.", tone: "storage", shape: "triangle" },
  "obead-systematic": { name: "Obead et al., systematic", tone: "lie", shape: "cross" },
  "download-all": { name: "Download everything", tone: "mask", shape: "ring" },
};

const SHORT: Partial<Record<SchemeId, string>> = {
  obead: "Obead",
  "obead-systematic": "Obead, systematic",
  "download-all": "Download all",
};
export const shortName = (id: SchemeId): string => SHORT[id] ?? SCHEMES[id].name;

const FEATURES: Record<Feature, { name: string; without(scenario: Scenario): Partial<Scenario> }> =
  {
    collusion: { name: "privacy for T > 1", without: () => ({ t: 1 }) },
    security: { name: "X-security", without: () => ({ x: 0 }) },
    faults: { name: "fault tolerance", without: () => ({ b: 0, u: 0, faults: [] }) },
    serverPrivacy: { name: "server privacy", without: () => ({ serverPrivacy: false }) },
    fewServers: { name: "a way with so few servers", without: ({ n }) => ({ n: n + 1 }) },
  };

export const lacking = ({ lacks }: Comparison): string =>
  listed(lacks.map((feature) => FEATURES[feature].name));

/** The change that takes a scenario to the nearest setting that a scheme covers. */
export const covering = ({ lacks }: Comparison, scenario: Scenario): Partial<Scenario> =>
  Object.assign({}, ...lacks.map((feature) => FEATURES[feature].without(scenario)));

/** The mask changes no figure but the secrecy rate, so a scheme that lacks only that still compares. */
export const isComparable = ({ lacks }: Comparison): boolean =>
  lacks.every((feature) => feature === "serverPrivacy");

/** The scenario after a change, and its comparison. An outgrown field gives way as in `reshape`. */
export function compareOrRefuse(scenario: Scenario, change: Partial<Scenario>) {
  const compared = (setting: Scenario) => ({ setting, entries: compare(setting) });
  const bare = bareOf({ ...scenario, ...change });
  try {
    return compared(bare);
  } catch (error) {
    const refusal = error as Problem;
    if (refusal.field !== "q" || "q" in change) throw error;
    return compared({ ...bare, q: grownField(bare, refusal) });
  }
}

/** The same, or nothing if the change is infeasible. */
export const compareAfter = (scenario: Scenario, change: Partial<Scenario>) =>
  attempt(() => compareOrRefuse(scenario, change));
