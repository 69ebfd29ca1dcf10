// The verdict on an answer, and the sentence on what follows from it.
import { classes } from "../../core/helpers/words.ts";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { type Feedback, isAccepted } from "./feedback.ts";

export function Outcome({ feedback }: { feedback?: Feedback }) {
  const isRight = feedback && isAccepted(feedback);
  const sentence = feedback?.marked && <Rich text={feedback.marked.sentence} />;
  return (
    <div class={classes("told-why", isRight ? "tone-result" : "tone-lie")}>
      <p role="status">{isRight ? "✓ Right." : feedback && <>✗ {sentence ?? feedback.unread}</>}</p>{" "}
      <span aria-live="polite">{isRight && sentence}</span>
    </div>
  );
}
