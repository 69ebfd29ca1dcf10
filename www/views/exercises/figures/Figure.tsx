// The frame around an exercise's figure.
import type { Marked } from "../../../../pkg/internal.js";
import { classes } from "../../../core/helpers/words.ts";
import { Curves } from "../../../kit/curves/Curves.tsx";
import { kindWithId } from "../kinds/index.ts";
import type { WordedExercise } from "../set.ts";

interface Props {
  kind: string;
  task: WordedExercise;
  marked?: Marked;
}

/** The givens, and then what the student's answer does to them. */
export function Figure({ kind, task: { moment, exercise }, marked }: Props) {
  const [{ figure }, shown] = [kindWithId(kind), { moment, exercise, marked }];
  const isWrong = marked?.wrong.includes(true);
  return (
    <figure class={classes("outcome", marked && (isWrong ? "is-wrong" : "is-right"))}>
      <figcaption>
        {marked
          ? isWrong
            ? "✗ What your answer would mean"
            : "✓ Why it is right"
          : "What you know"}
      </figcaption>
      {"draw" in figure ? (
        <Curves key={kind} drawing={figure.draw(shown)} />
      ) : (
        <figure.Picture {...shown} />
      )}
    </figure>
  );
}
