// The run behind what is on screen, kept in step with the scenario and the cursor.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { type Cursor, cursor, focusOf, moveCursor, START } from "./cursor.ts";
import { type Reply, type Request, runKey } from "./engine/runner.ts";
import { runHere, stageQueue, submit } from "./engine/stage.ts";
import { isSame } from "./helpers/same.ts";
import { inputError } from "./notices.ts";
import { propose, runnable } from "./scenario/history.ts";
import { EXAMPLE } from "./scenario/presets.ts";
import { currentView, startedViews, type Work } from "./views.ts";

interface ShownRun extends Reply, Request {
  /** The focus and the attack that were asked for, as text. */
  asked: string;
  /** The part of the cursor that asked for the attack. */
  place: Partial<Cursor>;
}

const latest = signal<ShownRun | undefined>(undefined);

const FIRST: Request = { scenario: EXAMPLE, focus: focusOf(START) };
const FIRST_ASKED = JSON.stringify({ focus: FIRST.focus });

/** Until there is another, it is the example's, which is made only once it is read. */
export const shownRun = computed(
  (): ShownRun =>
    latest.value ?? {
      ...runHere(FIRST),
      ...FIRST,
      asked: FIRST_ASKED,
      place: { view: START.view },
    },
);

export const askedKey = computed(() =>
  JSON.stringify({
    focus: focusOf(cursor.value),
    attack: currentView.value.attack?.(runnable.value, cursor.value),
  }),
);

export function followScenario(): void {
  effect(() => {
    const [scenario, asked] = [runnable.value, askedKey.value];
    untracked(() => {
      // Not `shownRun`: the first screen reads no run, and opens sooner without one.
      const isShown = latest.value
        ? latest.value.scenario === scenario && latest.value.asked === asked
        : isSame(scenario, EXAMPLE) && asked === FIRST_ASKED;
      if (isShown) return stageQueue.abandon();
      const request: Request = { scenario, ...JSON.parse(asked) };
      const { view } = cursor.value;
      const place = { view, ...currentView.value.read(cursor.value) };
      submit({
        request,
        done: (reply) => {
          // A worker sends a copy of the overview each time, and what is drawn from it need not change.
          const old = latest.value;
          const { overview } = old && runKey(old.scenario) === runKey(scenario) ? old : reply;
          latest.value = { ...reply, overview, ...request, asked, place };
        },
        failed: (why) => {
          cancel();
          inputError.value = `${why} Try a smaller N.`;
        },
      });
    });
  });
}

/** Gives up the work in hand, and returns the controls to the run on screen. */
function cancel(): void {
  const { scenario, focus, asked, place } = shownRun.value;
  stageQueue.abandon();
  batch(() => {
    propose(scenario);
    moveCursor(focus);
    if (askedKey.value !== asked) moveCursor(place);
  });
}

const runWork: Work = { progress: stageQueue.progress, cancel };

/** The long work that is going on, if there is any. */
export const workInHand = computed(() =>
  [...startedViews.value.flatMap(({ work }) => work ?? []), runWork].find(
    ({ progress }) => progress.value !== null,
  ),
);
