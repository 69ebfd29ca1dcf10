// Which assumption the reader is trying, on which scenario, and the ways to change that.
import { batch } from "@preact/signals";
import type { Attack, Points, Scenario } from "../../../../pkg/internal.js";
import { type Cursor, cursor, moveCursor } from "../../../core/cursor.ts";
import { pause } from "../../../core/playback.ts";
import { setPoints } from "../../../core/scenario/edits.ts";
import { problemIn, record, runnable } from "../../../core/scenario/history.ts";
import { showRun } from "../../../core/views.ts";
import { type PrivacyState, privacyView } from "../descriptor.ts";

type SavedChoice = PrivacyState["assumptions"];

export interface SwitchChoice extends SavedChoice {
  /** The reader's points clash, and still fit her scenario. */
  hasClash: boolean;
}

export function choiceIn(scenario: Scenario, at: Cursor): SwitchChoice {
  const saved = privacyView.of(at).assumptions;
  const { alpha, beta } = saved;
  const hasClash = alpha.length > 0 && !!problemIn({ ...scenario, points: { alpha, beta } })?.clash;
  if (saved.chosen !== "points") return { ...saved, hasClash };
  const { chosen, isOff } = hasClash ? saved : privacyView.start.assumptions;
  return { ...saved, chosen, isOff, isOwn: true, hasClash };
}

export const choiceNow = (): SwitchChoice => choiceIn(runnable.value, cursor.value);

/** One attack gives both runs, so the switch itself asks nothing of the engine. */
export const heistOf = ({ chosen, alpha, beta, attacker, shown }: SwitchChoice): Attack => ({
  kind: "heist",
  switch: chosen,
  alpha,
  beta,
  attacker,
  shown,
});

export function choose(change: Partial<SavedChoice>): void {
  const { hasClash, ...now } = choiceNow();
  privacyView.change({ assumptions: { ...now, ...change } });
}

export const attackScenario = (isOwn: boolean, also?: Partial<SavedChoice>): void =>
  choose({ isOwn, attacker: 0, shown: 0, ...also });

/** The clash moves from the controls into this page's state, so that a link or a slide holds it. */
export function showClash({ alpha, beta }: Points): void {
  const assumptions: SavedChoice = {
    ...privacyView.start.assumptions,
    chosen: "points",
    isOff: true,
    isOwn: true,
    alpha,
    beta,
  };
  const { view } = cursor.value;
  const from = { view, [privacyView.name]: privacyView.now() };
  const state = { ...privacyView.now(), experiment: "assumptions", assumptions };
  const to = { view: privacyView.name, pick: null, [privacyView.name]: state };
  batch(() => {
    pause();
    // Undo then returns to the clash where it was typed.
    record({ draft: runnable.value, runnable: runnable.value }, undefined, [from, to]);
    moveCursor(to);
  });
}

/** Takes the clash back to the Points step. */
export function editClash({ alpha, beta }: Points): void {
  batch(() => {
    setPoints({ alpha, beta });
    showRun({ phase: "points", pick: null });
  });
}
