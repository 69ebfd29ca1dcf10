import { dataLane, stop } from "../data/work.ts";
import { stageLane } from "../engine/engine.ts";
import { note } from "../state/notices.ts";
import { cancel } from "../state/picture.ts";

/** Passing news, and the progress of long work. It takes no room from the stage. */
export function Note() {
  const progress = dataLane.progress.value ?? stageLane.progress.value;
  return (
    <div class="note">
      {progress !== null && (
        <span class="working">
          <progress aria-label="Running the scheme" value={progress} />
          <button type="button" class="control" onClick={dataLane.running ? stop : cancel}>
            Cancel
          </button>
        </span>
      )}
      <span aria-live="polite">{note.value}</span>
    </div>
  );
}
