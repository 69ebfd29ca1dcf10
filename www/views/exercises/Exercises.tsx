// The body of the Exercises view: a question, its blanks, its help and its figure.
import { batch } from "@preact/signals";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { START } from "../../core/cursor.ts";
import { replaced } from "../../core/helpers/lists.ts";
import { classes } from "../../core/helpers/words.ts";
import { remark } from "../../core/notices.ts";
import { load, setPoints } from "../../core/scenario/edits.ts";
import { showRun } from "../../core/views.ts";
import { Pages } from "../../kit/controls/Pages.tsx";
import { Scrolling } from "../../kit/controls/Scrolling.tsx";
import { WhyLink } from "../../kit/controls/WhyLink.tsx";
import { Blocks } from "../../kit/documents/Blocks.tsx";
import { heading, words } from "../../kit/documents/blocks.ts";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { attemptAt, check, type Feedback, feedbackOn, revise } from "./attempts.ts";
import { EXERCISES, type ExercisesState, exercisesView } from "./descriptor.ts";
import { Figure } from "./figures/Figure.tsx";
import { kindWithId } from "./kinds/index.ts";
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
  const sentence = feedback?.marked && <Rich text={feedback.marked.sentence} />;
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
      {task.blanks.map((name, i) => (
        <label key={name}>
          <Rich text={name} />
          <input
            type="text"
            class="control"
            inputMode="numeric"
            autocomplete="off"
            aria-invalid={feedback?.wrong[i]}
            value={typed[i]}
            onInput={({ currentTarget: { value } }) =>
              revise(at, { typed: replaced(typed, i + 1, value), isRight: undefined })
            }
            onKeyDown={({ key, isComposing }) => key === "Enter" && !isComposing && submit()}
          />
        </label>
      ))}
      <button type="button" class="control primary" onClick={submit}>
        Check
      </button>
      {(solution || isRight) && (
        <button type="button" class="link" onClick={() => showOnStage(at, task)}>
          See it on the stage
        </button>
      )}
      <div class={classes("told-why", isRight ? "tone-result" : "tone-lie")}>
        <p role="status">
          {isRight ? "✓ Right." : feedback && <>✗ {sentence ?? feedback.unread}</>}
        </p>{" "}
        <span aria-live="polite">{isRight && sentence}</span>
      </div>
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

function Help({ at, task }: Props) {
  const { hint, solution } = attemptAt(at);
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
    <section class="help" aria-label="Help">
      <div class="actions">
        {toggle("Hint", "hint", hint)}
        {toggle("Worked solution", "solution", solution)}
        {kindWithId(at.kind).scenes.map((scene) => (
          <WhyLink key={scene} to={`story/${scene}`} />
        ))}
      </div>
      <Scrolling class="told" label="Hint">
        <p class={hint ? "hint" : "aside quiet"} aria-live="polite">
          <Rich
            text={hint ? task.hint : "A pencil is enough. Point at any symbol for its meaning."}
          />
        </p>
      </Scrolling>
    </section>
  );
}

export function Exercises() {
  const at = exercisesView.now();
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
      <section class="exercise card" aria-label="Exercise">
        <div class="half">
          <Scrolling class={`told question about-${at.kind}`} label="Question">
            <Blocks blocks={[heading(task.heading), ...task.question]} />
          </Scrolling>
          <Answer at={at} task={task} feedback={feedback} />
          <Help at={at} task={task} />
        </div>
        <div class="half">
          <Figure kind={at.kind} task={task} marked={feedback?.marked} />
          {attempt.solution && (
            <Scrolling class="told help solution" label="Worked solution">
              <Blocks blocks={[...task.solution, words(task.verdict)]} />
            </Scrolling>
          )}
        </div>
      </section>
      <Pages
        label="Exercises"
        names={names}
        page={at.kind}
        footnote={`${EXERCISES.filter(isRight).length} of ${EXERCISES.length} right`}
      />
    </>
  );
}
