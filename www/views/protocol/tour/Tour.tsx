// The stage with all but one idea taken away, beside the words for that idea.

import "./Tour.css";
import { batch } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { showView, turnBy } from "../../../core/views.ts";
import { Pages } from "../../../kit/controls/Pages.tsx";
import { Scrolling } from "../../../kit/controls/Scrolling.tsx";
import { BudgetBar } from "../../../kit/scene/BudgetBar.tsx";
import { Caption } from "../../../kit/scene/Caption.tsx";
import { explain } from "../../../kit/scene/explain/index.ts";
import { narrate } from "../../../kit/scene/explain/narration.ts";
import { Selected, selectionOf } from "../../../kit/scene/Num.tsx";
import type { Scene } from "../../../kit/scene/scene.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { moveInProtocol } from "../descriptor.ts";
import { Stage, useScene } from "../Stage.tsx";
import { fits, goToStop, leaveTour } from "./journey.ts";
import { STOPS, type StopName, TOUR } from "./stops.ts";
import { Task } from "./Task.tsx";

const NAMES = Object.fromEntries(STOPS.map((name) => [name, TOUR[name].name]));

function Guide({ name, scene }: { name: StopName; scene: Scene }) {
  const [stop, number] = [TOUR[name], STOPS.indexOf(name) + 1];
  const [title, next] = [useRef<HTMLHeadingElement>(null), useRef<HTMLButtonElement>(null)];
  useLayoutEffect(() => {
    scrollTo(0, 0);
    title.current?.focus({ preventScroll: true });
  }, []);
  const toExercises = () =>
    batch(() => {
      leaveTour();
      showView("exercises");
    });
  return (
    <section class="guide card" aria-label="Tour">
      <div class="dialog-title">
        <span class="quiet">
          Tour · {number} of {STOPS.length}
        </span>
        <button type="button" class="link" onClick={leaveTour}>
          Leave the tour
        </button>
      </div>
      <h2 ref={title} tabIndex={-1}>
        <Rich text={stop.title} />
      </h2>
      <Scrolling class="told" label="This stop">
        {fits(stop, scene.scenario) ? (
          <>
            {stop.idea(scene).map((paragraph, i) => (
              <p key={i}>
                <Rich text={paragraph} />
              </p>
            ))}
            <Task
              {...{ stop, scene }}
              onward={() => next.current?.focus({ preventScroll: true })}
            />
          </>
        ) : (
          <p>The stage now holds another run. Reset this stop, or leave and keep the run.</p>
        )}
      </Scrolling>
      <div class="actions">
        <button type="button" class="control" onClick={() => goToStop(name)}>
          Reset stop
        </button>
        {number === STOPS.length && (
          <button
            type="button"
            class="control"
            onClick={() => moveInProtocol({ tour: null, phase: "files", round: 1, pick: null })}
          >
            Step through
          </button>
        )}
        <button
          type="button"
          class={fits(stop, scene.scenario) && stop.isDone(scene) ? "control primary" : "control"}
          ref={next}
          onClick={number < STOPS.length ? () => turnBy(1) : toExercises}
        >
          {number < STOPS.length ? "Next →" : "Exercises →"}
        </button>
      </div>
    </section>
  );
}

export function Tour({ name }: { name: StopName }) {
  const scene = useScene();
  const stop = TOUR[name];
  // A β is selected in order to type over it, and its rule needs symbols that come later.
  const explanation = scene.at.pick === "beta" ? undefined : explain(scene);
  const { shows = [], caption } = stop;
  return (
    <Selected.Provider value={selectionOf(scene, explanation)}>
      <Guide key={name} {...{ name, scene }} />
      {shows.includes("budget") && <BudgetBar scene={scene} />}
      <Stage scene={scene} working={shows.includes("working")} faults={stop.faults} />
      <Caption
        told={explanation ?? (fits(stop, scene.scenario) ? caption : narrate)(scene)}
        place=""
        selected={!!explanation}
      />
      <Pages
        label="Stops"
        names={NAMES}
        page={name}
        footnote="Point at a symbol for its meaning."
      />
    </Selected.Provider>
  );
}
