// The paper's example, and the other ready scenarios.
import type { Scenario } from "../../../pkg/internal.js";
import { span } from "../helpers/lists.ts";

/** Candidates of degree G that between them use all M files. */
export function defaultCandidates(g: number, m: number): string[] {
  const variables = span(1, m).map((i) => `x${i}`);
  if (g === 1) return m === 1 ? ["x1", "x1 + 1"] : variables;
  const factors = span(1, Math.min(g, m)).map((i) => {
    const power = Math.ceil((g - i + 1) / m);
    return power === 1 ? `x${i}` : `x${i}^${power}`;
  });
  return [factors.join("*"), `x1^${g} + x${m}`, m === 1 ? "x1 + 1" : variables.join(" + ")];
}

export const EXAMPLE: Scenario = {
  version: 1,
  n: 21,
  k: 4,
  x: 2,
  t: 2,
  b: 1,
  u: 1,
  m: 2,
  candidates: defaultCandidates(2, 2),
  theta: 1,
  q: 29,
  seed: "lecture",
  serverPrivacy: true,
  faults: [
    { round: 1, server: 7, kind: "byzantine", offset: 9 },
    { round: 1, server: 15, kind: "silent" },
    { round: 2, server: 12, kind: "byzantine", offset: 3 },
    { round: 2, server: 2, kind: "silent" },
  ],
};

const PLAIN: Scenario = { ...EXAMPLE, x: 0, b: 0, u: 0, faults: [] };

export const PIR: Scenario = {
  ...PLAIN,
  n: 2,
  k: 1,
  t: 1,
  q: 5,
  candidates: ["x1", "x2"],
  seed: "hand",
};
/** Hides both the data and the function, with few enough cases to draw them all. */
export const HIDDEN_PIR: Scenario = { ...PIR, n: 3, x: 1 };

export const PRESETS: Record<string, Scenario> = {
  "Paper example": EXAMPLE,
  "Paper, in GF(27)": { ...EXAMPLE, q: 27 },
  // The fewest servers that multiply hidden data, hide the function and catch a liar.
  "Smallest, by hand": {
    ...PLAIN,
    n: 6,
    k: 1,
    x: 1,
    t: 1,
    b: 1,
    q: 7,
    candidates: ["x1*x2", "x1 + x2"],
    seed: "desk",
    faults: [{ server: 4, kind: "byzantine", offset: 3 }],
  },
  "Two-server PIR": PIR,
  "PIR, hidden data": HIDDEN_PIR,
  "MDS-PPC": { ...PLAIN, n: 13, t: 1, q: 19, serverPrivacy: false },
  "MDS-TPPC": { ...PLAIN, n: 14, q: 23, serverPrivacy: false },
  "U-B-MDS-XTPPC": { ...EXAMPLE, serverPrivacy: false },
  "K > E": { ...EXAMPLE, n: 23, k: 6 },
  "Few candidates": {
    ...PLAIN,
    n: 4,
    k: 2,
    t: 1,
    q: 7,
    candidates: ["x1", "x2", "x1*x2"],
    theta: 3,
  },
  "Upload at N = 22": {
    ...EXAMPLE,
    n: 22,
    faults: [
      { server: 7, kind: "byzantine", offset: 9 },
      { server: 15, kind: "silent" },
    ],
  },
  "Few files": { ...EXAMPLE, m: 1, candidates: defaultCandidates(2, 1) },
  "200 servers": {
    ...EXAMPLE,
    n: 200,
    k: 40,
    x: 10,
    t: 12,
    b: 12,
    u: 6,
    q: 263,
    faults: [
      ...span(1, 12).map((i) => ({ server: 16 * i - 1, kind: "byzantine" as const })),
      ...span(1, 6).map((i) => ({ server: 32 * i - 10, kind: "silent" as const })),
    ],
  },
};

const settingsOf = ({ n, k, x, t, b, u, m, q, candidates, serverPrivacy }: Scenario) =>
  JSON.stringify([n, k, x, t, b, u, m, q, candidates, serverPrivacy]);

/**
 * The name of the preset with the same settings, even if its data, θ or faults have been changed.
 */
export const presetOf = (scenario: Scenario): string | undefined =>
  Object.entries(PRESETS).find(([, preset]) => settingsOf(preset) === settingsOf(scenario))?.[0];
