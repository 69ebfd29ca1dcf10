// The sign for a fact that no single party could know.
import { memo } from "../layout/memo.ts";

const MEANING = "Seen from above: the user cannot know this";

/** Marks what only we can know, since we see every party at once. */
export const Above = memo(() => (
  <svg class="above-mark" viewBox="0 0 20 14" role="img" aria-label={MEANING}>
    <title>{MEANING}</title>
    <path d="M1 7Q10-4 19 7 10 18 1 7z" />
    <circle cx="10" cy="7" r="2.8" />
  </svg>
));
