// The progress bar of long work, and its Cancel button.
import type { Work } from "../../core/views.ts";

/** The progress of long work, with a way to give it up. Nothing while there is none. */
export const Working = ({
  progress,
  cancel,
  label = "Running the scheme",
}: Work & { label?: string }) =>
  progress.value === null ? null : (
    <span class="working">
      <progress aria-label={label} value={progress.value} />
      <button type="button" class="control" onClick={cancel}>
        Cancel
      </button>
    </span>
  );
