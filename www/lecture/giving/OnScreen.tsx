// What the room sees under the slide's title: a question, a text, or the live page.
import type { ComponentChildren } from "preact";
import { useErrorBoundary, useState } from "preact/hooks";
import { messageOf } from "../../core/notices.ts";
import { Words } from "../pictures/Words.tsx";
import { type Giving, slideUp, turnLecture } from "./giving.ts";

function CannotRun({ why }: { why: string }) {
  return (
    <div class="slide-screen cannot-run" role="alert">
      <h2>This slide cannot run</h2>
      <p>{why}</p>
      <p>The other slides are not affected, and the clicker goes on to them.</p>
    </div>
  );
}

/** The children are the live page. */
export function OnScreen({ now, children }: { now: Giving; children: ComponentChildren }) {
  const { question, link, text, title } = slideUp(now);
  if (now.isAsking) {
    return (
      <section class="slide-screen asking" aria-label="Question for the room">
        <Words text={question} kind="question" />
        <button type="button" class="control primary" onClick={() => turnLecture(1)}>
          Show the answer
        </button>
      </section>
    );
  }
  if (now.refusal) return <CannotRun why={now.refusal} />;
  if (link) return <Guarded now={now}>{children}</Guarded>;
  return (
    <section class="slide-screen" aria-label="Text of the slide">
      <Words text={text} title={title} kind="text" />
    </section>
  );
}

/** A view that fails to draw costs only the slide on which it failed. */
function Guarded({ now, children }: { now: Giving; children: ComponentChildren }) {
  const [failure, setFailure] = useState<{ at: Giving; why: string }>();
  useErrorBoundary((error) => setFailure({ at: now, why: messageOf(error) }));
  return failure?.at === now ? <CannotRun why={failure.why} /> : children;
}
