// One student's work, with her own numbers and the figure of what her answer would mean.
import { useMemo, useState } from "preact/hooks";
import { nth, turned } from "../../../core/helpers/lists.ts";
import { classes } from "../../../core/helpers/words.ts";
import { Pages } from "../../../kit/controls/Pages.tsx";
import { Blanks, ExerciseCard } from "../Card.tsx";
import { exercisesView } from "../descriptor.ts";
import { kindWithId } from "../kinds/index.ts";
import { Outcome } from "../Outcome.tsx";
import { homeworkTask } from "../set.ts";
import { gradebook, inspected } from "./desk.ts";
import { SIGNS } from "./MarksTable.tsx";
import { feedbackFor, pointsOf, type Script } from "./marks.ts";

export function Inspecting({ script, kind }: { script: Script; kind: string }) {
  const { handIn, grades } = script;
  const { homework, student } = handIn;
  const task = useMemo(() => homeworkTask(homework, student, kind), [handIn, kind]);
  const feedback = useMemo(() => feedbackFor(handIn, kind), [handIn, kind]);
  const [showsSolution, showSolution] = useState(false);
  const gradeOf = (one: string) => nth(grades, homework.kinds.indexOf(one) + 1);
  const scripts = gradebook.value?.scripts ?? [script];
  const turn = (words: string, by: number) => (
    <button
      type="button"
      class="control"
      aria-disabled={turned(scripts, script, by) === script}
      onClick={() => {
        inspected.value = { script: turned(scripts, script, by), kind };
      }}
    >
      {words}
    </button>
  );
  const leave = () => exercisesView.change({ kind: "marking" });
  const names = homework.kinds.map((one) => [
    one,
    `${SIGNS[gradeOf(one)]} ${kindWithId(one).name}`,
  ]);
  return (
    <>
      <fieldset class="set-bar" aria-label="Student">
        <p class="bar-title">
          <b>{student}</b> <span class="quiet">{script.name}</span>
        </p>
        {turn("Previous student", -1)}
        {turn("Next student", 1)}
        <button type="button" class="control primary" onClick={leave}>
          Back to the class
        </button>
      </fieldset>
      <ExerciseCard kind={kind} task={task} marked={feedback?.marked} showsSolution={showsSolution}>
        <div class={classes("reply answering", gradeOf(kind) === "right" && "is-right")}>
          <Blanks
            names={task.blanks}
            typed={task.blanks.map((_, i) => handIn.answers[kind]?.[i] ?? "")}
            wrong={feedback?.wrong}
          />
          <button
            type="button"
            class="pill"
            aria-pressed={showsSolution}
            onClick={() => showSolution(!showsSolution)}
          >
            Worked solution
          </button>
          {feedback?.marked ? (
            <Outcome feedback={feedback} />
          ) : (
            <div class="told-why tone-lie">
              <p role="status">
                {gradeOf(kind) === "empty"
                  ? "No answer was given."
                  : "✗ Not every box holds a whole number."}
              </p>
            </div>
          )}
        </div>
      </ExerciseCard>
      <Pages
        label="Exercises"
        names={Object.fromEntries(names)}
        page={kind}
        footnote={`${pointsOf(script)} of ${grades.length} right`}
      />
    </>
  );
}
