// The assumptions that the reader can switch off, each with a scenario small enough to rob by hand.
import type { Scenario, Switch } from "../../../../pkg/internal.js";
import { nth } from "../../../core/helpers/lists.ts";
import { listed } from "../../../core/helpers/words.ts";
import { RUNGS } from "../../../core/scenario/rungs.ts";

export interface SwitchEntry {
  name: string;
  /** What the parties do with the switch on, and with it off. */
  kept: string;
  dropped: string;
  /** The ids of two items of the paper: the one that asks for this, and the guarantee that needs it. */
  items: [string, string];
  /** The scene of the Story that explains it. */
  scene: string;
  /** In this scenario the attack works, and gives no right value once the switch is on again. */
  example: Scenario;
}

/** The ladder's first rung, with records whose differences and sums do not wrap round its field. */
const CLINIC: Scenario = {
  ...nth(RUNGS, 1),
  candidates: ["x1*x2", "x1 + x2"],
  theta: 1,
  seed: "clinic 40",
  files: [
    [[4], [2]],
    [[2], [1]],
  ],
  faults: [],
};

/** The user asks for one file of two. What the mask hides can be counted exactly only when G = 1. */
const LINEAR: Scenario = {
  ...CLINIC,
  n: 2,
  x: 0,
  b: 0,
  candidates: ["x1", "x2"],
  seed: "clinic 676",
  files: [[[4]], [[2]]],
};

export const SWITCHES: Record<Switch, SwitchEntry> = {
  "fresh-storage-noise": {
    name: "Fresh noise for each file",
    kept: "Each file is stored under noise of its own.",
    dropped: "Every file is stored under the first file’s noise.",
    items: ["eq-14", "eq-2"],
    scene: "guess",
    example: CLINIC,
  },
  "fresh-query-noise": {
    name: "Fresh noise for each query",
    kept: "Each row’s query has noise of its own.",
    dropped: "Every row’s query has the first row’s noise.",
    items: ["eq-19", "eq-7"],
    scene: "question",
    example: CLINIC,
  },
  p2: {
    name: "Each row has its own β’s",
    kept: "The results of a round lie at different β’s, as P2 asks.",
    dropped: "Every row uses the first row’s β’s, against P2.",
    items: ["section-3a", "eq-6"],
    scene: "switch",
    example: CLINIC,
  },
  p4: {
    name: "No server stands at a β",
    kept: "No server stands where data lies, as P4 asks.",
    dropped: "The last server stands at β_{1,1}, against P4.",
    items: ["section-3a", "eq-2"],
    scene: "line",
    example: CLINIC,
  },
  mask: {
    name: "Answers are masked",
    kept: "Each server adds the mask ψ to its answer.",
    dropped: "The servers add no mask.",
    items: ["eq-26", "eq-8"],
    scene: "leak",
    example: LINEAR,
  },
  "full-mask": {
    name: "The mask has full degree",
    kept: "The mask has the same degree as the answers.",
    dropped: "The mask has one random symbol too few.",
    items: ["eq-24", "eq-8"],
    scene: "mask",
    example: { ...LINEAR, n: 3, t: 2 },
  },
  "fresh-mask": {
    name: "A fresh mask each round",
    kept: "Each round’s mask has new random symbols.",
    dropped: "Every round uses round 1’s random symbols.",
    items: ["eq-22", "eq-8"],
    scene: "mask",
    example: { ...LINEAR, n: 3, k: 2, seed: "clinic 1833", files: [[[4, 5]], [[2, 3]]] },
  },
  "honest-user": {
    name: "The user keeps to the list",
    kept: "The user asks for one of the candidates.",
    dropped: "The user asks for one candidate minus another.",
    items: ["eq-18", "eq-8"],
    scene: "question",
    example: { ...CLINIC, candidates: ["x1*x2 + x1", "x1*x2"], theta: 1 },
  },
  "blind-liars": {
    name: "Lies reveal nothing",
    kept: "Byzantine servers add random errors.",
    dropped: "Byzantine servers answer with their shares.",
    items: ["eq-47", "eq-8"],
    scene: "liar",
    example: { ...CLINIC, n: 9, b: 2 },
  },
  // It is offered only after a clash, and runs on the reader's scenario alone.
  points: {
    name: "Your points all differ",
    kept: "The run uses your last points that did not clash.",
    dropped: "The run goes ahead on the points that you typed.",
    items: ["section-3a", "theorem-1"],
    scene: "switch",
    example: CLINIC,
  },
};

export const SWITCH_IDS = Object.keys(SWITCHES) as Switch[];

/** Says what a switch's small example stores and asks, since the examples differ. */
export function aboutExample(id: Switch): string {
  const { n, candidates, theta, names } = SWITCHES[id].example;
  const files = names?.files ?? [];
  const asked = nth(candidates, theta)
    .replaceAll("*", " × ")
    .replace(/x(\d)/g, (_, file) => nth(files, Number(file)));
  return `A clinic stores ${listed(files)} on ${n} servers. The user wants ${asked}.`;
}
