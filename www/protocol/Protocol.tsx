import { useRef } from "preact/hooks";
import { cursor, focusKey, picture } from "../state/picture.ts";
import { isShown } from "../state/room.ts";
import { BudgetBar } from "./BudgetBar.tsx";
import { Caption } from "./Caption.tsx";
import { explain } from "./explain/index.ts";
import { Selected } from "./Num.tsx";
import { Parameters } from "./Parameters.tsx";
import { Plot } from "./plot/Plot.tsx";
import { Rail } from "./Rail.tsx";
import { Side } from "./Side.tsx";
import { sceneOf } from "./scene.ts";
import { Answer } from "./steps/Answer.tsx";
import { Decode } from "./steps/Decode.tsx";
import { Files } from "./steps/Files.tsx";
import { Points } from "./steps/Points.tsx";
import { Query } from "./steps/Query.tsx";
import { Result } from "./steps/Result.tsx";
import { Store } from "./steps/Store.tsx";
import { Trouble } from "./Trouble.tsx";

const WORKING = {
  files: Files,
  points: Points,
  store: Store,
  query: Query,
  answer: Answer,
  decode: Decode,
  result: Result,
};

export function Protocol() {
  // While the worker catches up with the cursor, the stage stays as a whole where it was.
  const shown = useRef(cursor.value);
  if (picture.value.asked === focusKey.value) shown.current = cursor.value;
  const scene = sceneOf(picture.value, shown.current);
  const explanation = explain(scene);
  const Working = WORKING[scene.at.phase];
  return (
    <Selected.Provider
      value={scene.at.pick ? { at: scene.at, inputs: explanation?.inputs ?? [] } : undefined}
    >
      <div
        id="protocol"
        role="tabpanel"
        aria-label="Protocol"
        style={{ "--digits": String(scene.q - 1).length }}
      >
        {isShown("Parameters") && (
          <Parameters q={scene.q} candidates={scene.candidates} theta={scene.scenario.theta} />
        )}
        {isShown("Budget") && <BudgetBar scene={scene} />}
        <Trouble />
        <div class="stage card">
          {isShown("Working") && (
            <div class={`working-out ${scene.at.phase}-step`}>
              <Working scene={scene} />
            </div>
          )}
          <Plot scene={scene} />
        </div>
        <Side scene={scene} hidden={!isShown("Side panel")} />
        <Caption scene={scene} explanation={explanation} />
        <Rail />
      </div>
    </Selected.Provider>
  );
}
