// The stage: a step's plot, and its tables of working when they are open.
import { useMemo, useRef } from "preact/hooks";
import { cursor } from "../../core/cursor.ts";
import { classes } from "../../core/helpers/words.ts";
import { askedKey, shownRun } from "../../core/run.ts";
import { type Moment, momentOf } from "../../kit/moment/moment.ts";
import { StepPlot } from "../../kit/plot/StepPlot.tsx";
import { isWorking, optionsOf } from "./descriptor.ts";
import { hasManyRows } from "./grids.tsx";
import { isCalm } from "./ladder/climbing.ts";
import type { StepDisplay } from "./looks.ts";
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
export function useMoment(): Moment {
  const shown = useRef(cursor.value);
  if (shownRun.value.asked === askedKey.value) shown.current = cursor.value;
  const [run, at] = [shownRun.value, shown.current];
  return useMemo(
    () => ({ ...momentOf(run, at), asPolynomials: optionsOf(at).asPolynomials }),
    [run, at],
  );
}

export function Stage({ moment, drawing, trial }: Omit<StepDisplay, "told"> & { moment: Moment }) {
  const { phase } = moment.at;
  // The files are what the first step is about, and no working.
  const Working = (phase === "files" || isWorking(moment.at)) && WORKING[phase];
  return (
    <div class={classes("stage card", hasManyRows(moment) && "many-rows")}>
      <Toolbar moment={moment} />
      {Working && (
        <section aria-label="The working" class={`working-out ${phase}-step`}>
          <Working moment={moment} />
        </section>
      )}
      <StepPlot moment={moment} drawing={drawing} choice={trial} mayBeLarge isCalm={isCalm.value} />
    </div>
  );
}
