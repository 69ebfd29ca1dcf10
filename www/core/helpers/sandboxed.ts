// Detects a sandboxed frame, which may block downloads and printing.
import { attempt } from "./attempt.ts";

/**
 * A sandbox may ignore downloads and printing, and nothing tells the page that it did. Nor can a page
 * read the sandbox of its own frame, so any frame counts, as does a tab that a sandbox has opened.
 */
export const mayBeSandboxed = (): boolean =>
  window.top !== window || attempt(() => document.cookie) === undefined;
