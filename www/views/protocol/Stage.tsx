import "../../kit/layout/working.css";
import "./Stage.css";
import { useRef } from "preact/hooks";
import { cursor } from "../../core/cursor.ts";
import { askedKey, shownRun } from "../../core/run.ts";
import { StepPlot } from "../../kit/plot/StepPlot.tsx";
import { type Scene, sceneOf } from "../../kit/scene/scene.ts";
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

/** While the worker catches up with the cursor, the stage stays as a whole where it was. */
export function useScene(): Scene {
  const shown = useRef(cursor.value);
  if (shownRun.value.asked === askedKey.value) shown.current = cursor.value;
  return sceneOf(shownRun.value, shown.current);
}

interface Props {
  scene: Scene;
  /** Whether the step's working stands above its plot. */
  working: boolean;
}

export function Stage({ scene, working }: Props) {
  const Working = WORKING[scene.at.phase];
  return (
    <div class="stage card">
      {working && (
        <div class={`working-out ${scene.at.phase}-step`}>
          <Working scene={scene} />
        </div>
      )}
      <StepPlot scene={scene} />
    </div>
  );
}
