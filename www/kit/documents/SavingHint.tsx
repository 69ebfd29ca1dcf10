// Warns that a sandboxed frame may block a download.
import { mayBeSandboxed } from "../../core/helpers/sandboxed.ts";

/** For a dialog with buttons that save, since it covers the remark that follows a download. */
export const SavingHint = () =>
  mayBeSandboxed() ? (
    <p class="quiet">
      The site around this page may block saving and printing. If a button does nothing, open the
      page in its own tab.
    </p>
  ) : null;
