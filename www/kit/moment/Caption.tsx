// The sentence and the formula under a plot.
import { moveCursor } from "../../core/cursor.ts";
import { classes } from "../../core/helpers/words.ts";
import { Above } from "../typesetting/Above.tsx";
import { CopyFormula, Formula } from "../typesetting/Formula.tsx";
import { Rich } from "../typesetting/Rich.tsx";
import type { Explanation } from "./explanation.ts";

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
      {!brief && told.tex && <CopyFormula tex={told.tex} />}
    </section>
  );
}
