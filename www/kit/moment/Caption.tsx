// The sentence and the formula under a plot.
import { useLayoutEffect, useRef } from "preact/hooks";
import { moveCursor } from "../../core/cursor.ts";
import { classes } from "../../core/helpers/words.ts";
import { useSize } from "../layout/useSize.ts";
import { Above } from "../typesetting/Above.tsx";
import { AND } from "../typesetting/notation.ts";
import { Rich } from "../typesetting/Rich.tsx";
import { Tex } from "../typesetting/Tex.tsx";
import type { Explanation } from "./explanation.ts";

/** A formula shrinks this far to stay on one line, and wraps after that. */
const LEAST_SCALE = 0.72;

function Formula({ tex }: { tex: string }) {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);

  useLayoutEffect(() => {
    const line = box.current?.firstElementChild as HTMLElement | null;
    if (!line || !size) return;
    line.style.cssText = "flex: none; width: max-content";
    const scale = (0.98 * size.width) / line.offsetWidth;
    if (scale < 1) line.style.cssText = `font-size: ${Math.max(scale, LEAST_SCALE)}em`;
  }, [tex, size?.width, size?.rem]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long formula scrolls
    <div class="formula" ref={box} tabIndex={0}>
      <div>
        {tex.split(AND).map((statement, i) => (
          <Tex key={i} tex={statement} />
        ))}
      </div>
    </div>
  );
}

interface Props {
  told: Explanation;
  /** Where the reader now is, for a screen reader. */
  place: string;
  /** Whether it tells of a selected number. */
  selected?: boolean;
  /** Leaves the formula out. */
  brief?: boolean;
}

export function Caption({ told, place, selected, brief }: Props) {
  return (
    <section
      aria-label="Explanation"
      class={classes("caption", selected && "selected", brief && "brief")}
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the focus explains its symbols */}
      <p aria-live="polite" aria-atomic="true" tabIndex={0}>
        <span class="spoken">{place} </span>
        <b class={told.alarm ? "tone-lie" : undefined}>
          <Rich text={told.title} />
        </b>{" "}
        <Rich text={told.text} />{" "}
        {told.hint && (
          <span class="aside">
            <Rich text={told.hint} />{" "}
          </span>
        )}
        {told.above && (
          <span class="above">
            <Above /> <Rich text={told.above} />
          </span>
        )}
      </p>
      {selected && (
        <button
          type="button"
          class="control"
          aria-label="Clear the selection"
          title="Back to the step (Esc)"
          onClick={() => moveCursor({ pick: null })}
        >
          ×
        </button>
      )}
      {!brief && <Formula tex={told.tex} />}
    </section>
  );
}
