import { useMemo } from "preact/hooks";
import { ROUND_PHASES } from "../../core/cursor.ts";
import { capital } from "../../core/helpers/words.ts";
import { isShown } from "../../kit/display.ts";
import { BudgetBar } from "../../kit/scene/BudgetBar.tsx";
import { Caption } from "../../kit/scene/Caption.tsx";
import { explain } from "../../kit/scene/explain/index.ts";
import { Selected, Spelt, selectionOf } from "../../kit/scene/Num.tsx";
import type { Scene } from "../../kit/scene/scene.ts";
import { isWorking } from "./descriptor.ts";
import { shownOf } from "./looks.ts";
import { Rail } from "./Rail.tsx";
import { Side } from "./Side.tsx";
import { Stage, useScene } from "./Stage.tsx";
import { stepCount, stepNumber } from "./stepping.ts";

function placeOf({ at, s }: Scene): string {
  const round = ROUND_PHASES.includes(at.phase) ? `, round ${at.round}` : "";
  return `Step ${stepNumber(at, s)} of ${stepCount(s)}: ${capital(at.phase)}${round}.`;
}

export const Protocol = () => <Step scene={useScene()} />;

/** A component of its own, so that it is skipped while the scene stays the same. */
function Step({ scene }: { scene: Scene }) {
  const explanation = explain(scene);
  const { told, ...shown } = shownOf(scene);
  const { field, asPolynomials } = scene;
  const spelling = useMemo(
    () => (asPolynomials && field.modulus ? { field, asPolynomials } : undefined),
    [field, asPolynomials],
  );
  return (
    <Selected.Provider value={selectionOf(scene, explanation)}>
      {isShown("Budget") && <BudgetBar scene={scene} />}
      <Spelt.Provider value={spelling}>
        <Stage scene={scene} {...shown} />
        <Side scene={scene} hidden={!isShown("Side panel")} />
      </Spelt.Provider>
      <Caption
        told={explanation ?? told}
        place={placeOf(scene)}
        selected={!!explanation}
        brief={!explanation && !isWorking(scene.at) && !isShown("Formula")}
      />
      <Rail />
    </Selected.Provider>
  );
}
