// The short cut from the first scene to the paper's example.
import { batch } from "@preact/signals";
import { START } from "../../core/cursor.ts";
import { setAside } from "../../core/scenario/aside.ts";
import { load } from "../../core/scenario/edits.ts";
import { EXAMPLE } from "../../core/scenario/presets.ts";
import { showRun } from "../../core/views.ts";

export function openPaperExample(): void {
  batch(() => {
    setAside();
    load(EXAMPLE);
    showRun(START);
  });
  scrollTo(0, 0);
}
