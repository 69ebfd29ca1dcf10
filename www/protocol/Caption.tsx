import { useLayoutEffect, useRef } from "preact/hooks";
import { Above } from "../common/Above.tsx";
import { Rich } from "../common/Rich.tsx";
import { Tex } from "../common/Tex.tsx";
import { useSize } from "../common/useSize.ts";
import { capital } from "../common/words.ts";
import { ROUND_PHASES, stepCount, stepNumber } from "../state/cursor.ts";
import { look } from "../state/navigation.ts";
import type { Explanation } from "./explain/index.ts";
import { narrate } from "./explain/narration.ts";
import { AND } from "./explain/notation.ts";
import type { Scene } from "./scene.ts";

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

export function Caption({ scene, explanation }: { scene: Scene; explanation?: Explanation }) {
  const { at, s } = scene;
  const told = explanation ?? narrate(scene);
  const round = ROUND_PHASES.includes(at.phase) ? `, round ${at.round}` : "";
  const step = `Step ${stepNumber(at, s)} of ${stepCount(s)}: ${capital(at.phase)}${round}.`;
  return (
    <div class={explanation ? "caption selected" : "caption"}>
      <p aria-live="polite" aria-atomic="true">
        <span class="spoken">{step} </span>
        <b class={told.alarm ? "tone-lie" : undefined}>
          <Rich text={told.title} />
        </b>{" "}
        <Rich text={told.text} />{" "}
        {told.above && (
          <span class="above">
            <Above /> <Rich text={told.above} />
          </span>
        )}
      </p>
      {explanation && (
        <button
          type="button"
          class="control"
          aria-label="Clear the selection"
          title="Back to the step (Esc)"
          onClick={() => look({ pick: null })}
        >
          ×
        </button>
      )}
      <Formula tex={told.tex} />
    </div>
  );
}
