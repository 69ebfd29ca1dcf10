// An exercise's hint, and its links to the scenes that prepare it.
import type { ComponentChildren } from "preact";
import { Scrolling } from "../../kit/controls/Scrolling.tsx";
import { WhyLink } from "../../kit/controls/WhyLink.tsx";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { kindWithId } from "./kinds/index.ts";

interface Props {
  kind: string;
  hint: string;
  isHintShown?: boolean;
  showHint(isShown: boolean): void;
  /** Any other help on offer. */
  children: ComponentChildren;
}

export function Help({ kind, hint, isHintShown = false, showHint, children }: Props) {
  return (
    <section class="help" aria-label="Help">
      <div class="actions">
        <button
          type="button"
          class="pill"
          aria-pressed={isHintShown}
          onClick={() => showHint(!isHintShown)}
        >
          Hint
        </button>
        {children}
        {kindWithId(kind).scenes.map((scene) => (
          <WhyLink key={scene} to={`story/${scene}`} />
        ))}
      </div>
      <Scrolling class="told" label="Hint">
        <p class={isHintShown ? "hint" : "aside quiet"} aria-live="polite">
          <Rich
            text={isHintShown ? hint : "A pencil is enough. Point at any symbol for its meaning."}
          />
        </p>
      </Scrolling>
    </section>
  );
}
