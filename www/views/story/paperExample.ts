// The way out of the Story, into Protocol.
import { batch } from "@preact/signals";
import { type Phase, START } from "../../core/cursor.ts";
import { load } from "../../core/scenario/edits.ts";
import { EXAMPLE } from "../../core/scenario/presets.ts";
import { showRun } from "../../core/views.ts";

export function openPaperExample(phase: Phase): void {
  batch(() => {
    load(EXAMPLE);
    showRun({ ...START, phase });
  });
  scrollTo(0, 0);
}
