// What the page knows about one numbered item of the paper, and the places where items run.
import type { Derived, Scenario } from "../../../pkg/internal.js";
import type { Cursor, Indices, Phase } from "../cursor.ts";

export const PAPER = {
  title: "Symmetric Private Polynomial Computation From Lagrange Encoding",
  authors: "Jinbao Zhu, Qifa Yan, Xiaohu Tang and Songze Li",
};

/** A view, and as much of its state as an item depends on, written as a link holds them. */
export type Site = Pick<Cursor, "view"> & Record<string, unknown>;

/** A condition on the scenario, and a scenario to load if the reader's does not meet it. */
export interface Need {
  holds(scenario: Scenario, sizes: Derived): boolean;
  scenario: Scenario;
}

export interface PaperItem {
  /** Its name in links, such as "eq-11". */
  id: string;
  /** Its number as the paper prints it, such as "(11)". */
  label: string;
  name: string;
  /** What it says, in our words and in the page's markup. */
  line: string;
  site: Site;
  /** Where to look on arrival. The item still shows when the reader looks elsewhere. */
  focus?: Partial<Indices> | Record<string, object>;
  need?: Need;
  /** Its site shows this item when the reader has not chosen another. */
  leads?: true;
  /** It is prose alone, so its site merely carries its line. */
  hasNothingToRun?: true;
}

export const isSection = ({ id }: PaperItem): boolean => /^(section|appendix)/.test(id);

export const inStep = (phase: Phase): Site => ({ view: "protocol", phase });

/** The Answer step plots either the answers or the mask. */
export const inAnswer = (answer: "values" | "mask"): Site => ({
  ...inStep("answer"),
  protocol: { answer },
});

export const inPrivacy = (experiment: string, shows: "attack" | "proof"): Site => ({
  view: "privacy",
  privacy: { experiment, shows },
});

export const inCosts = (costs: object): Site => ({ view: "costs", costs });

export const inTable = (table: string): Site => inCosts({ sheet: "comparison", table });
