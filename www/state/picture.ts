// The run behind what is on screen, kept in step with the scenario and the cursor.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Focus, Scenario } from "../../pkg/sppc.js";
import { abandon, submit } from "../engine/engine.ts";
import type { Reply } from "../engine/runner.ts";
import { type Cursor, START } from "./cursor.ts";
import { good, propose } from "./history.ts";
import { complaint } from "./notices.ts";

export interface Picture extends Reply {
  scenario: Scenario;
  /** The focus that was asked for, before the view clamped it. */
  asked: string;
}

export const cursor = signal<Cursor>(START);

const latest = signal<Picture | undefined>(undefined);

/** The first picture is the example's, which is made before anything renders. */
export const picture = computed(() => latest.value as Picture);

export const focusKey = computed(() => {
  const { round, row, file, server, coordinate } = cursor.value;
  return JSON.stringify({ round, row, file, server, coordinate } satisfies Focus);
});

export function followScenario(): void {
  effect(() => {
    const [scenario, asked] = [good.value, focusKey.value];
    untracked(() => {
      if (latest.value?.scenario === scenario && latest.value.asked === asked) return abandon();
      submit({
        request: { scenario, focus: JSON.parse(asked) },
        done: (reply) => {
          latest.value = { ...reply, scenario, asked };
        },
        failed: (why) => {
          cancel();
          complaint.value = `This run was too much for the browser (${why}). Try a smaller N.`;
        },
      });
    });
  });
}

/** Gives up the work in hand, and returns the controls to the picture on screen. */
export function cancel(): void {
  const { scenario, asked } = picture.value;
  abandon();
  batch(() => {
    propose(scenario);
    cursor.value = { ...cursor.value, ...JSON.parse(asked) };
  });
}
