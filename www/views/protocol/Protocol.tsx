// The body of the Protocol view: the budget, the stage, the side panel and the caption.
import { useMemo } from "preact/hooks";
import { ROUND_PHASES } from "../../core/cursor.ts";
import { capital } from "../../core/helpers/words.ts";
import { ladder } from "../../core/ladder.ts";
import { paperIn } from "../../core/paper/state.ts";
import { showsStep } from "../../core/scenario/rungs.ts";
import { isShown } from "../../kit/display.ts";
import { BudgetBar } from "../../kit/moment/BudgetBar.tsx";
import { explain } from "../../kit/moment/explain/index.ts";
import type { Moment } from "../../kit/moment/moment.ts";
import { Selected, Spelt, selectionOf } from "../../kit/moment/Num.tsx";
import { PaperCaption } from "../../kit/paper/PaperCaption.tsx";
import { pointed } from "../../kit/paper/PaperFormula.tsx";
import { whereIs } from "../../kit/paper/symbols.ts";
import { isWorking } from "./descriptor.ts";
import { Climb } from "./ladder/Climb.tsx";
import { isCalm } from "./ladder/climbing.ts";
import { retold } from "./ladder/narration.ts";
import { Rungs } from "./ladder/Rungs.tsx";
import { shownOf } from "./looks.ts";
import { FORMULAS } from "./paper/formulas.ts";
import { lighting } from "./paper/lighting.ts";
import { Rail } from "./Rail.tsx";
import { Side } from "./Side.tsx";
import { Stage, useMoment } from "./Stage.tsx";
import { stepCount, stepNumber } from "./stepping.ts";

function placeOf({ at, s }: Moment): string {
  const round = ROUND_PHASES.includes(at.phase) ? `, round ${at.round}` : "";
  return `Step ${stepNumber(at, s)} of ${stepCount(s)}: ${capital(at.phase)}${round}.`;
}

export function Protocol() {
  const moment = useMoment();
  return (
    <>
      {ladder.value.rung > 0 && <Rungs />}
      {showsStep(ladder.value) ? <Step moment={moment} /> : <Climb />}
      <Rail />
    </>
  );
}

/** A component of its own, so that it is skipped while the moment stays the same. */
function Step({ moment }: { moment: Moment }) {
  const explanation = explain(moment);
  const { told, ...shown } = shownOf(moment);
  const { field, asPolynomials } = moment;
  const spelling = useMemo(
    () => (asPolynomials && field.modulus ? { field, asPolynomials } : undefined),
    [field, asPolynomials],
  );
  const hasFormula = isWorking(moment.at) || (isShown("Formula") && !isCalm.value);
  const where = !explanation && pointed.value && whereIs(pointed.value, moment);
  const selection = where
    ? { at: moment.at, inputs: where.spots }
    : selectionOf(moment, explanation);
  // The paper's formulas need the bar's room, except in the step where (11) is.
  const hasBudget =
    isShown("Budget") &&
    !isCalm.value &&
    (!paperIn(moment.at).notation || moment.at.phase === "points");
  const caption = (
    <PaperCaption
      write={(id) => FORMULAS[id]?.(moment)}
      told={explanation ?? (isCalm.value && !shown.trial ? retold(moment, told) : told)}
      place={placeOf(moment)}
      selected={!!explanation}
      brief={!explanation && !hasFormula}
    />
  );
  return (
    <Selected.Provider value={selection}>
      {hasBudget && <BudgetBar moment={moment} />}
      {isCalm.value && caption}
      <Spelt.Provider value={spelling}>
        <Stage
          moment={moment}
          {...shown}
          drawing={where ? lighting(moment, shown.drawing, where) : shown.drawing}
        />
        <Side moment={moment} hidden={!isShown("Side panel")} />
      </Spelt.Provider>
      {!isCalm.value && caption}
    </Selected.Provider>
  );
}
