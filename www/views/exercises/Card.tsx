// The card of one exercise, which practice, homework and marking all show: its question, its blanks
// and its figure.
import type { ComponentChildren } from "preact";
import type { Marked } from "../../../pkg/internal.js";
import { replaced } from "../../core/helpers/lists.ts";
import { Scrolling } from "../../kit/controls/Scrolling.tsx";
import { Blocks } from "../../kit/documents/Blocks.tsx";
import { heading, words } from "../../kit/documents/blocks.ts";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { Figure } from "./figures/Figure.tsx";
import type { WordedExercise } from "./set.ts";

interface BlanksProps {
  names: string[];
  typed: string[];
  /** For each box, whether it is to blame. */
  wrong?: boolean[];
  maxLength?: number;
  /** Without it, the boxes can only be read. */
  change?(typed: string[]): void;
  enter?(): void;
}

export const Blanks = ({ names, typed, wrong, maxLength, change, enter }: BlanksProps) => (
  <>
    {names.map((name, i) => (
      <label key={name}>
        <Rich text={name} />
        <input
          type="text"
          class="control"
          inputMode="numeric"
          autocomplete="off"
          maxLength={maxLength}
          readOnly={!change}
          aria-invalid={wrong?.[i]}
          value={typed[i]}
          onInput={({ currentTarget: { value } }) =>
            change?.(replaced(typed, i + 1, value.slice(0, maxLength)))
          }
          onKeyDown={({ key, isComposing }) => key === "Enter" && !isComposing && enter?.()}
        />
      </label>
    ))}
  </>
);

interface Props {
  kind: string;
  task: WordedExercise;
  marked?: Marked;
  showsSolution?: boolean;
  /** What stands under the question. */
  children: ComponentChildren;
}

export function ExerciseCard({ kind, task, marked, showsSolution, children }: Props) {
  return (
    <section class="exercise card" aria-label="Exercise">
      <div class="half">
        <Scrolling class={`told question about-${kind}`} label="Question">
          <Blocks blocks={[heading(task.heading), ...task.question]} />
        </Scrolling>
        {children}
      </div>
      <div class="half">
        <Figure kind={kind} task={task} marked={marked} />
        {showsSolution && (
          <Scrolling class="told help solution" label="Worked solution">
            <Blocks blocks={[...task.solution, words(task.verdict)]} />
          </Scrolling>
        )}
      </div>
    </section>
  );
}
