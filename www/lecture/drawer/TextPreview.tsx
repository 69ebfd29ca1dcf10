// Shows the chosen text slide over the page, until the lecturer returns to the page.
import { useMemo, useState } from "preact/hooks";
import { cursor } from "../../core/cursor.ts";
import type { Slide } from "../lecture.ts";
import { SlideSheet } from "../pictures/SlideSheet.tsx";

export function TextPreview({ slide }: { slide: Slide }) {
  // Typing gives a new slide, and so brings the preview back. Any move on the page sends it away.
  const cursorWhenChosen = useMemo(() => cursor.value, [slide]);
  const [dismissed, dismiss] = useState<Slide>();
  if (dismissed === slide || cursor.value !== cursorWhenChosen) return null;
  return (
    <section class="text-preview" aria-label="Preview">
      <SlideSheet slide={slide} shows="both" />
      <button type="button" class="control" onClick={() => dismiss(slide)}>
        Back to the page
      </button>
    </section>
  );
}
