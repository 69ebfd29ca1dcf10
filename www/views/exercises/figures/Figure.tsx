import "./Figure.css";
import type { Marked } from "../../../../pkg/internal.js";
import { classes } from "../../../core/helpers/words.ts";
import { Curves } from "../../../kit/curves/Curves.tsx";
import type { ExerciseKind } from "../descriptor.ts";
import type { Task } from "../set.ts";
import { Servers, Shape } from "./Budget.tsx";
import { Field, Property } from "./Points.tsx";
import { answer, disguise, fool, liar, recover, share } from "./plots.ts";

const PICTURES = { shape: Shape, servers: Servers, field: Field, property: Property };
const PLOTS = { share, disguise, answer, recover, liar, fool };

interface Props {
  kind: ExerciseKind;
  task: Task;
  marked?: Marked;
}

function Picture({ kind, task: { scene, exercise }, marked }: Props) {
  const shown = { scene, exercise, marked };
  if (kind in PLOTS) return <Curves drawing={PLOTS[kind as keyof typeof PLOTS](shown)} />;
  const Drawn = PICTURES[kind as keyof typeof PICTURES];
  return <Drawn {...shown} />;
}

/** The givens, and then what the student's answer does to them. */
export function Figure(props: Props) {
  const { kind, marked } = props;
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
      <Picture key={kind} {...props} />
    </figure>
  );
}
