import "./Exercises.css";
import { batch } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { START } from "../../core/cursor.ts";
import { nth, replaced } from "../../core/helpers/lists.ts";
import { remark } from "../../core/notices.ts";
import { load, setPoints } from "../../core/scenario/edits.ts";
import { showRun } from "../../core/views.ts";
import { Pages } from "../../kit/controls/Pages.tsx";
import { Scrolling } from "../../kit/controls/Scrolling.tsx";
import { Blocks } from "../../kit/documents/Blocks.tsx";
import { heading, words } from "../../kit/documents/blocks.ts";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { attemptAt, check, revise } from "./attempts.ts";
import { EXERCISES, type ExerciseKind, type ExercisesState, exercisesView } from "./descriptor.ts";
import { SetBar } from "./SetBar.tsx";
import { type Task, taskOf, WORDINGS } from "./set.ts";

interface Props {
  at: ExercisesState;
  task: Task;
}

/** Not a form, which a sandboxed frame would refuse to submit. */
function Answer({ at, task }: Props) {
  const { typed: given, objection } = attemptAt(at);
  const typed = task.blanks.map((_, i) => given[i] ?? "");
  return (
    <div class="reply">
      {task.blanks.map((name, i) => (
        <label key={name}>
          <Rich text={name} />
          <input
            type="text"
            class="control"
            inputMode="numeric"
            autocomplete="off"
            value={typed[i]}
            onInput={({ currentTarget: { value } }) =>
              revise(at, { typed: replaced(typed, i + 1, value), objection: undefined })
            }
            onKeyDown={({ key, isComposing }) =>
              key === "Enter" && !isComposing && check(at, typed)
            }
          />
        </label>
      ))}
      <button type="button" class="control primary" onClick={() => check(at, typed)}>
        Check
      </button>
      <p role="status" class={objection === null ? "tone-result" : "tone-lie"}>
        {objection === null ? "✓ Right." : objection && `✗ ${objection}`}
      </p>
    </div>
  );
}

function showOnStage({ kind }: ExercisesState, { scenario, exercise }: Task): void {
  const { servers, answer, broken } = exercise;
  const lies = answer.map((value, i) => ({ server: servers[i] ?? 1, value }));
  const faults = lies.map((lie) => ({ ...lie, kind: "byzantine" as const }));
  batch(() => {
    load(kind === "fool" ? { ...scenario, faults } : scenario);
    if (broken) setPoints(broken[0]);
    const { round, row, file, column } = START;
    const focus = { round, row, file, column, server: nth([...servers, 1], 1) };
    showRun({ phase: WORDINGS[kind].phase, ...focus });
    remark("This is the exercise’s run. Undo brings yours back.");
  });
}

function Help({ at, task }: Props) {
  const { hint, solution, objection } = attemptAt(at);
  const toggle = (name: string, part: "hint" | "solution", on = false) => (
    <button
      type="button"
      class="pill"
      aria-pressed={on}
      onClick={() => revise(at, { [part]: !on })}
    >
      {name}
    </button>
  );
  return (
    <section class="help card" aria-label="Help">
      <div class="actions">
        {toggle("Hint", "hint", hint)}
        {toggle("Worked solution", "solution", solution)}
        {(solution || objection === null) && (
          <button type="button" class="link" onClick={() => showOnStage(at, task)}>
            See it on the stage
          </button>
        )}
      </div>
      <Scrolling class="told" label="Hint and solution">
        <div aria-live="polite">
          {hint && (
            <p class="hint">
              <Rich text={task.hint} />
            </p>
          )}
          {solution && <Blocks blocks={[...task.solution, words(task.verdict)]} />}
          {!hint && !solution && (
            <p class="quiet">A pencil is enough. Point at any symbol for its meaning.</p>
          )}
        </div>
      </Scrolling>
    </section>
  );
}

export function Exercises() {
  const at = exercisesView.now();
  const task = useMemo(() => taskOf(at.set, at.kind), [at.set, at.kind]);
  const isRight = (kind: ExerciseKind) => attemptAt({ ...at, kind }).objection === null;
  const names = Object.fromEntries(
    EXERCISES.map((kind, i) => [kind, `${isRight(kind) ? "✓" : i + 1} ${WORDINGS[kind].name}`]),
  );
  return (
    <>
      <SetBar set={at.set} />
      <section class="stage card question" aria-label="Exercise">
        <Scrolling class="told" label="Question">
          <Blocks blocks={[heading(task.heading), ...task.question]} />
        </Scrolling>
        <Answer {...{ at, task }} />
      </section>
      <Help {...{ at, task }} />
      <Pages
        label="Exercises"
        names={names}
        page={at.kind}
        footnote={`${EXERCISES.filter(isRight).length} of ${EXERCISES.length} right`}
      />
    </>
  );
}
