import { progress } from "../engine/engine.ts";
import { note } from "../state/notices.ts";
import { cancel } from "../state/picture.ts";

/** Passing news, and the progress of long work. It takes no room from the stage. */
export function Note() {
  return (
    <div class="note">
      {progress.value !== null && (
        <span class="working">
          <progress aria-label="Running the scheme" value={progress.value} />
          <button type="button" class="control" onClick={cancel}>
            Cancel
          </button>
        </span>
      )}
      <span aria-live="polite">{note.value}</span>
    </div>
  );
}
