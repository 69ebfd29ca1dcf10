// What a link holds of the Privacy view.
import { describe } from "../../core/descriptor.ts";
import { choice, flag, index, list, listOf, shape, whole } from "../../core/saved.ts";
import { SWITCH_IDS } from "./assumptions/switches.ts";

export const EXPERIMENTS = ["data", "function", "user", "liars", "census", "assumptions"] as const;
const STRATEGIES = ["random", "value", "coordinated"] as const;
const TARGETS = ["data", "function", "user"] as const;

export const privacyView = describe({
  name: "privacy",
  tab: "Privacy",
  pages: EXPERIMENTS,
  page: "experiment",
  state: {
    experiment: choice(EXPERIMENTS, "data"),
    /** Whether an experiment on privacy shows the attack, or the proof that it must fail. */
    shows: choice(["attack", "proof"] as const, "attack"),
    /** In the order in which they joined. Null for as many as the guarantee allows. */
    coalition: list(null),
    /** What was typed for a row of one file, and for row `otherRow` of all files. */
    otherData: list([]),
    otherFiles: list([]),
    otherRow: index(),
    /** The candidate that is plotted beside the true one. */
    suspect: index(),
    strategy: choice(STRATEGIES, "random"),
    lie: whole(0),
    /** What is counted, and the two secrets that are drawn. */
    target: choice(TARGETS, "data"),
    secrets: list([]),
    assumptions: shape({
      /** The assumption whose attack is shown. Every other one is kept. */
      chosen: choice(SWITCH_IDS, "fresh-storage-noise"),
      isOff: flag,
      /** Whether the attack is on the reader's scenario, and not on a small example. */
      isOwn: flag,
      /** The server that attacks, where one may be chosen. 0 is for the last. */
      attacker: whole(0),
      /** The stolen value whose recipe is written out. 0 leaves the choice to the attack. */
      shown: whole(0),
      /** The points of a clash that the reader made. */
      alpha: list([]),
      beta: listOf(list([])),
    }),
  },
});

export type PrivacyState = typeof privacyView.start;
