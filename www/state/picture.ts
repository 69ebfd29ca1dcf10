// The run behind what is on screen, kept in step with the scenario and the cursor.
import { batch, computed, effect, signal, untracked } from "@preact/signals";

import { stageLane, submit } from "../engine/engine.ts";
import type { Reply, Request } from "../engine/runner.ts";
import { attackOf } from "./attack.ts";
import { type Cursor, focusOf, START } from "./cursor.ts";
import { good, propose } from "./history.ts";
import { complaint } from "./notices.ts";

export interface Picture extends Reply, Request {
  /** The focus and the attack that were asked for, as text. */
  asked: string;
  /** The part of the cursor that asked for the attack. */
  place: Pick<Cursor, "view" | "privacy">;
}

export const cursor = signal<Cursor>(START);

const latest = signal<Picture | undefined>(undefined);

/** The first picture is the example's, which is made before anything renders. */
export const picture = computed(() => latest.value as Picture);

export const view = computed(() => cursor.value.view);

export const askedKey = computed(() =>
  JSON.stringify({ focus: focusOf(cursor.value), attack: attackOf(good.value, cursor.value) }),
);

export function followScenario(): void {
  effect(() => {
    const [scenario, asked] = [good.value, askedKey.value];
    untracked(() => {
      if (latest.value?.scenario === scenario && latest.value.asked === asked)
        return stageLane.abandon();
      const request: Request = { scenario, ...JSON.parse(asked) };
      const place = { view: view.value, privacy: cursor.value.privacy };
      submit({
        request,
        done: (reply) => {
          latest.value = { ...reply, ...request, asked, place };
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
  const { scenario, focus, asked, place } = picture.value;
  stageLane.abandon();
  batch(() => {
    propose(scenario);
    cursor.value = { ...cursor.value, ...focus };
    if (askedKey.value !== asked) cursor.value = { ...cursor.value, ...place };
  });
}
