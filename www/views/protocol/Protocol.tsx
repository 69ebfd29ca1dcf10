// The body of the Protocol view: the budget, the stage, the side panel and the caption.
import { useMemo } from "preact/hooks";
import { ROUND_PHASES } from "../../core/cursor.ts";
import { capital } from "../../core/helpers/words.ts";
import { isShown } from "../../kit/display.ts";
import { BudgetBar } from "../../kit/moment/BudgetBar.tsx";
import { Caption } from "../../kit/moment/Caption.tsx";
import { explain } from "../../kit/moment/explain/index.ts";
import type { Moment } from "../../kit/moment/moment.ts";
import { Selected, Spelt, selectionOf } from "../../kit/moment/Num.tsx";
import { isWorking } from "./descriptor.ts";
import { shownOf } from "./looks.ts";
import { Rail } from "./Rail.tsx";
import { Side } from "./Side.tsx";
import { Stage, useMoment } from "./Stage.tsx";
import { stepCount, stepNumber } from "./stepping.ts";

function placeOf({ at, s }: Moment): string {
  const round = ROUND_PHASES.includes(at.phase) ? `, round ${at.round}` : "";
  return `Step ${stepNumber(at, s)} of ${stepCount(s)}: ${capital(at.phase)}${round}.`;
}

export const Protocol = () => <Step moment={useMoment()} />;

/** A component of its own, so that it is skipped while the moment stays the same. */
function Step({ moment }: { moment: Moment }) {
  const explanation = explain(moment);
  const { told, ...shown } = shownOf(moment);
  const { field, asPolynomials } = moment;
  const spelling = useMemo(
    () => (asPolynomials && field.modulus ? { field, asPolynomials } : undefined),
    [field, asPolynomials],
  );
  return (
    <Selected.Provider value={selectionOf(moment, explanation)}>
      {isShown("Budget") && <BudgetBar moment={moment} />}
      <Spelt.Provider value={spelling}>
        <Stage moment={moment} {...shown} />
        <Side moment={moment} hidden={!isShown("Side panel")} />
      </Spelt.Provider>
      <Caption
        told={explanation ?? told}
        place={placeOf(moment)}
        selected={!!explanation}
        brief={!explanation && !isWorking(moment.at) && !isShown("Formula")}
      />
      <Rail />
    </Selected.Provider>
  );
}
