// A practice set, in which each answer is marked at once and each solution can be seen.
import { batch } from "@preact/signals";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { START } from "../../core/cursor.ts";
import { classes } from "../../core/helpers/words.ts";
import { remark } from "../../core/notices.ts";
import { load, setPoints } from "../../core/scenario/edits.ts";
import { showRun } from "../../core/views.ts";
import { Pages } from "../../kit/controls/Pages.tsx";
import { attemptAt, check, revise } from "./attempts.ts";
import { Blanks, ExerciseCard } from "./Card.tsx";
import { EXERCISES, type ExercisesState } from "./descriptor.ts";
import { type Feedback, feedbackOn } from "./feedback.ts";
import { Help } from "./Help.tsx";
import { kindWithId } from "./kinds/index.ts";
import { Outcome } from "./Outcome.tsx";
import { SetBar } from "./SetBar.tsx";
import { taskOf, type WordedExercise } from "./set.ts";

interface Props {
  at: ExercisesState;
  task: WordedExercise;
}

/** On a phone the page scrolls, and either the figure or the sentence may be out of sight. */
function revealOutcome(): void {
  const boxesOf = (parts: string) =>
    [...document.querySelectorAll(parts)].map((part) => part.getBoundingClientRect());
  const boxes = boxesOf(".outcome, .answering");
  const floor = Math.min(innerHeight, ...boxesOf(".rail").map(({ top }) => top));
  const below = Math.max(...boxes.map(({ bottom }) => bottom)) - floor;
  scrollBy(0, below > 0 ? below + 4 : Math.min(0, ...boxes.map(({ top }) => top)));
}

/** Not a form, which a sandboxed frame would refuse to submit. */
function Answer({ at, task, feedback }: Props & { feedback?: Feedback }) {
  const { typed: given, isRight, solution } = attemptAt(at);
  const typed = task.blanks.map((_, i) => given[i] ?? "");
  const [checks, setChecks] = useState(0);
  const submit = () => {
    check(at, typed);
    setChecks(checks + 1);
  };
  useLayoutEffect(() => {
    if (checks > 0) revealOutcome();
  }, [checks]);
  return (
    <div class={classes("reply answering", isRight && "is-right")}>
      <Blanks
        names={task.blanks}
        typed={typed}
        wrong={feedback?.wrong}
        change={(next) => revise(at, { typed: next, isRight: undefined })}
        enter={submit}
      />
      <button type="button" class="control primary" onClick={submit}>
        Check
      </button>
      {(solution || isRight) && (
        <button type="button" class="link" onClick={() => showOnStage(at, task)}>
          See it on the stage
        </button>
      )}
      <Outcome feedback={feedback} />
    </div>
  );
}

function showOnStage({ kind }: ExercisesState, { scenario, exercise }: WordedExercise): void {
  const { phase, onStage } = kindWithId(kind);
  const { points, ...change } = onStage?.(exercise) ?? {};
  batch(() => {
    load({ ...scenario, ...change });
    // These may break a property, and then have to be shown as a draft that cannot run.
    if (points) setPoints(points);
    const { round, row, file, column } = START;
    const focus = { round, row, file, column, server: exercise.servers[0] ?? 1 };
    showRun({ phase, ...focus });
    remark("This is the exercise’s run. Undo brings yours back.");
  });
}

export function Practice({ at }: Pick<Props, "at">) {
  const task = useMemo(() => taskOf(at.set, at.kind), [at.set, at.kind]);
  const attempt = attemptAt(at);
  const feedback = useMemo(
    () => (attempt.isRight === undefined ? undefined : feedbackOn(at, attempt.typed)),
    [at, attempt],
  );
  const isRight = (kind: string) => attemptAt({ ...at, kind }).isRight;
  const names = Object.fromEntries(
    EXERCISES.map((kind, i) => [kind, `${isRight(kind) ? "✓" : i + 1} ${kindWithId(kind).name}`]),
  );
  return (
    <>
      <SetBar set={at.set} />
      <ExerciseCard
        kind={at.kind}
        task={task}
        marked={feedback?.marked}
        showsSolution={attempt.solution}
      >
        <Answer at={at} task={task} feedback={feedback} />
        <Help
          kind={at.kind}
          hint={task.hint}
          isHintShown={attempt.hint}
          showHint={(hint) => revise(at, { hint })}
        >
          <button
            type="button"
            class="pill"
            aria-pressed={attempt.solution ?? false}
            onClick={() => revise(at, { solution: !attempt.solution })}
          >
            Worked solution
          </button>
        </Help>
      </ExerciseCard>
      <Pages
        label="Exercises"
        names={names}
        page={at.kind}
        footnote={`${EXERCISES.filter(isRight).length} of ${EXERCISES.length} right`}
      />
    </>
  );
}
