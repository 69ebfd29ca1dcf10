// Every way to change the scenario, except its faults.

import { batch, computed } from "@preact/signals";
import {
  _budget,
  _check,
  _grownField,
  _nextField,
  _refit,
  type Points,
  type Problem,
  type Scenario,
} from "../../../pkg/internal.js";
import { cursor, moveCursor } from "../cursor.ts";
import { attempt } from "../helpers/attempt.ts";
import { isSame } from "../helpers/same.ts";
import { counted } from "../helpers/words.ts";
import { inputError, remark } from "../notices.ts";
import { currentView } from "../views.ts";
import { draft, edition, problemIn, propose, record, runnable, settings } from "./history.ts";
import { ladderIn, OFF_LADDER } from "./rungs.ts";

/** A scenario without the parts that must fit its shape. */
export const bareOf = (scenario: Scenario): Scenario => ({
  ...scenario,
  theta: 1,
  files: undefined,
  points: undefined,
  faults: [],
});

/** What an outgrown field gives way to: the default prime, or an extension if a formula uses `a`. */
export const grownField = (bare: Scenario, { fix = 2 }: Problem) => _grownField(bare, fix);

/** Changes what the shape of a run depends on, and fits the files, points and faults to it. */
export function reshape(
  change: Partial<Scenario>,
  from = edition.value.unfitted ?? draft.value,
): void {
  const unfitted = { ...from, ...change };
  const bare = bareOf(unfitted);
  const refusal = "q" in change ? null : problemIn(bare);
  const outgrown = refusal?.field === "q" && attempt(() => _budget(bare));
  const q = outgrown ? grownField(bare, refusal) : unfitted.q;
  const fitted = attempt(() => _refit({ ...unfitted, q }));
  const before = runnable.value;
  propose(fitted ?? { ...unfitted, q }, unfitted);
  if (!fitted || currentView.value.hasOwnFiles) return;

  const lost = (before.faults?.length ?? 0) - (fitted.faults?.length ?? 0);
  const remarks = [
    outgrown && before.q === unfitted.q && `GF(${unfitted.q}) is too small now, so the field grew.`,
    before.points && !fitted.points && "Your points do not fit now; these are the standard ones.",
    lost > 0 &&
      !change.faults &&
      `${counted(lost, "fault")} fell outside these servers and rounds.`,
  ];
  remark(remarks.filter(Boolean).join(" ") || null);
}

/** Changes what is on the stage, leaving an infeasible draft of the parameters as it is. */
export function amend(change: Partial<Scenario>, gesture?: unknown): void {
  const next = _refit({ ...runnable.value, ...change });
  const edited = draft.value === runnable.value ? next : { ...draft.value, ...change };
  record({ draft: edited, runnable: next }, gesture);
}

export const draftBudget = computed(() => attempt(() => _budget(settings.value)));

/** G as the candidates have it. */
export const degreeOfDraft = (): number => (draftBudget.value ?? _budget(runnable.value)).g;

/** The next field size up or down that exists, whether or not it is large enough. */
export function stepField(from: number, by: 1 | -1): void {
  const q = _nextField(from, by);
  if (q) reshape({ q });
}

export function setPoints(points: Points | undefined): void {
  propose({ ...runnable.value, points });
}

export function freshSeed(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

/**
 * Replaces the scenario with one from outside, and leaves the ladder unless it is given a place there.
 * Throws if the scenario cannot run.
 */
export function load(scenario: unknown, ladder = OFF_LADDER): void {
  const checked = _check(scenario);
  const [from, to]: [object, object] = [{ ladder: ladderIn(cursor.value) }, { ladder }];
  const current = attempt(() => _check(draft.value));
  batch(() => {
    // Otherwise Undo would get a step that changes nothing.
    if (isSame(checked, current)) inputError.value = null;
    else {
      const next = { ...checked, seed: checked.seed ?? freshSeed() };
      record({ draft: next, runnable: next }, undefined, [from, to]);
    }
    moveCursor(to);
  });
}
