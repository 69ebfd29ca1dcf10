// The header's place for passing remarks, and for the progress of long work.
import { note } from "../core/notices.ts";
import { workInHand } from "../core/run.ts";
import { Working } from "../kit/controls/Working.tsx";

/** Passing news, and the progress of long work. It takes no room from the stage. */
export function Note() {
  const busy = workInHand.value;
  return (
    <div class="note">
      {busy && <Working {...busy} />}
      <span aria-live="polite">{note.value}</span>
    </div>
  );
}
