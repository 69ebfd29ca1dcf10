import { capital } from "../common/words.ts";
import { ROUND_PHASES, stepCount, stepNumber } from "../state/cursor.ts";
import { ALL_FAULTS } from "../state/faults.ts";
import { isShown } from "../state/room.ts";
import { BudgetBar } from "./BudgetBar.tsx";
import { Caption } from "./Caption.tsx";
import { explain } from "./explain/index.ts";
import { narrate } from "./explain/narration.ts";
import { Selected, selectionOf } from "./Num.tsx";
import { Rail } from "./Rail.tsx";
import { Side } from "./Side.tsx";
import { Stage, useScene } from "./Stage.tsx";
import type { Scene } from "./scene.ts";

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
      <Stage scene={scene} working={isShown("Working")} faults={ALL_FAULTS} />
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
