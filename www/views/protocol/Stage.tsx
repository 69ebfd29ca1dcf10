import "../../kit/layout/working.css";
import "./Stage.css";
import { useMemo, useRef } from "preact/hooks";
import { cursor } from "../../core/cursor.ts";
import { classes } from "../../core/helpers/words.ts";
import { askedKey, shownRun } from "../../core/run.ts";
import { StepPlot } from "../../kit/plot/StepPlot.tsx";
import { type Scene, sceneOf } from "../../kit/scene/scene.ts";
import { isWorking, optionsOf } from "./descriptor.ts";
import { hasManyRows } from "./grids.tsx";
import type { Shown } from "./looks.ts";
import { Answer } from "./steps/Answer.tsx";
import { Decode } from "./steps/Decode.tsx";
import { Files } from "./steps/Files.tsx";
import { Query } from "./steps/Query.tsx";
import { Result } from "./steps/Result.tsx";
import { Store } from "./steps/Store.tsx";
import { Toolbar } from "./Toolbar.tsx";

const WORKING = {
  files: Files,
  points: undefined,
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
  const [run, at] = [shownRun.value, shown.current];
  return useMemo(
    () => ({ ...sceneOf(run, at), asPolynomials: optionsOf(at).asPolynomials }),
    [run, at],
  );
}

export function Stage({ scene, drawing, trial }: Omit<Shown, "told"> & { scene: Scene }) {
  const { phase } = scene.at;
  // The files are what the first step is about, and no working.
  const Working = (phase === "files" || isWorking(scene.at)) && WORKING[phase];
  return (
    <div class={classes("stage card", hasManyRows(scene) && "many-rows")}>
      <Toolbar scene={scene} />
      {Working && (
        <div class={`working-out ${phase}-step`}>
          <Working scene={scene} />
        </div>
      )}
      <StepPlot {...{ scene, drawing }} choice={trial} />
    </div>
  );
}
