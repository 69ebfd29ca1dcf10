import { useRef } from "preact/hooks";
import { capital } from "../common/words.ts";
import { ROUND_PHASES, stepCount, stepNumber } from "../state/cursor.ts";
import { askedKey, cursor, picture } from "../state/picture.ts";
import { isShown } from "../state/room.ts";
import { BudgetBar } from "./BudgetBar.tsx";
import { Caption } from "./Caption.tsx";
import { explain } from "./explain/index.ts";
import { narrate } from "./explain/narration.ts";
import { Selected, selectionOf } from "./Num.tsx";
import { StepPlot } from "./plot/StepPlot.tsx";
import { Rail } from "./Rail.tsx";
import { Side } from "./Side.tsx";
import { type Scene, sceneOf } from "./scene.ts";
import { Answer } from "./steps/Answer.tsx";
import { Decode } from "./steps/Decode.tsx";
import { Files } from "./steps/Files.tsx";
import { Points } from "./steps/Points.tsx";
import { Query } from "./steps/Query.tsx";
import { Result } from "./steps/Result.tsx";
import { Store } from "./steps/Store.tsx";

const WORKING = {
  files: Files,
  points: Points,
  store: Store,
  query: Query,
  answer: Answer,
  decode: Decode,
  result: Result,
};

function placeOf({ at, s }: Scene): string {
  const round = ROUND_PHASES.includes(at.phase) ? `, round ${at.round}` : "";
  return `Step ${stepNumber(at, s)} of ${stepCount(s)}: ${capital(at.phase)}${round}.`;
}

export function Protocol() {
  // While the worker catches up with the cursor, the stage stays as a whole where it was.
  const shown = useRef(cursor.value);
  if (picture.value.asked === askedKey.value) shown.current = cursor.value;
  const scene = sceneOf(picture.value, shown.current);
  const explanation = explain(scene);
  const Working = WORKING[scene.at.phase];
  return (
    <Selected.Provider value={selectionOf(scene, explanation)}>
      {isShown("Budget") && <BudgetBar scene={scene} />}
      <div class="stage card">
        {isShown("Working") && (
          <div class={`working-out ${scene.at.phase}-step`}>
            <Working scene={scene} />
          </div>
        )}
        <StepPlot scene={scene} />
      </div>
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
