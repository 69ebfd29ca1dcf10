import { ROUND_PHASES } from "../../core/cursor.ts";
import { capital } from "../../core/helpers/words.ts";
import { isShown } from "../../kit/display.ts";
import { BudgetBar } from "../../kit/scene/BudgetBar.tsx";
import { Caption } from "../../kit/scene/Caption.tsx";
import { explain } from "../../kit/scene/explain/index.ts";
import { narrate } from "../../kit/scene/explain/narration.ts";
import { Selected, selectionOf } from "../../kit/scene/Num.tsx";
import type { Scene } from "../../kit/scene/scene.ts";
import { Rail } from "./Rail.tsx";
import { Side } from "./Side.tsx";
import { Stage, useScene } from "./Stage.tsx";
import { stepCount, stepNumber } from "./stepping.ts";

function placeOf({ at, s }: Scene): string {
  const round = ROUND_PHASES.includes(at.phase) ? `, round ${at.round}` : "";
  return `Step ${stepNumber(at, s)} of ${stepCount(s)}: ${capital(at.phase)}${round}.`;
}

export function Protocol() {
  const scene = useScene();
  const explanation = explain(scene);
  return (
    <Selected.Provider value={selectionOf(scene, explanation)}>
      {isShown("Budget") && <BudgetBar scene={scene} />}
      <Stage scene={scene} working={isShown("Working")} />
      <Side scene={scene} hidden={!isShown("Side panel")} />
      <Caption
        told={explanation ?? narrate(scene)}
        place={placeOf(scene)}
        selected={!!explanation}
      />
      <Rail />
    </Selected.Provider>
  );
}
