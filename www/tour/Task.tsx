// The one thing that a stop asks the reader to predict or do.
import { useState } from "preact/hooks";
import { answerNumber } from "../common/input.ts";
import { nth } from "../common/lists.ts";
import { Rich } from "../common/Rich.tsx";
import { type Scene, sceneAt } from "../protocol/scene.ts";
import { perform } from "./journey.ts";
import type { Stop } from "./stop.ts";

function Guess({ options, guess }: Pick<Stop, "options"> & { guess(number: number): void }) {
  const [text, setText] = useState("");
  const [unread, setUnread] = useState(false);
  if (options) {
    return (
      <div class="reply">
        {options.map((option, i) => (
          <button key={option} type="button" class="control" onClick={() => guess(i + 1)}>
            {option}
          </button>
        ))}
      </div>
    );
  }
  return (
    <form
      class="reply"
      onSubmit={(event) => {
        event.preventDefault();
        const number = answerNumber(text);
        if (number === undefined) setUnread(true);
        else guess(number);
      }}
    >
      <input
        type="text"
        class="control"
        aria-label="Your prediction"
        inputMode="numeric"
        autocomplete="off"
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <button type="submit" class="control primary">
        Try it
      </button>
      {unread && <p class="tone-lie">Type a whole number, such as 4.</p>}
    </form>
  );
}

export function Task({ stop, scene, onward }: { stop: Stop; scene: Scene; onward(): void }) {
  const [said, setSaid] = useState<{ guess: number; outcome?: number }>();
  const name = (number: number) =>
    stop.options ? nth(stop.options, number).toLowerCase() : number;
  const reveal = (guess?: number) => {
    // Judged now, since the reader may go on to change the run.
    const after = () => sceneAt({ ...scene.scenario, ...stop.change }, scene.at);
    setSaid(guess === undefined ? undefined : { guess, outcome: stop.outcome?.(after()) });
    perform(stop);
    onward();
  };
  const isDone = stop.isDone(scene);
  const outcome = isDone ? (said?.outcome ?? stop.outcome?.(scene)) : undefined;
  const miss = said && outcome !== undefined ? said.guess - outcome : undefined;
  const isRight = miss !== undefined && (stop.residue ? miss % scene.q : miss) === 0;
  return (
    <div class={isDone ? "task done" : "task"} aria-live="polite">
      {isDone ? (
        <p>
          {outcome !== undefined && (
            <b>
              {isRight
                ? `✓ Yes: ${name(outcome)}.`
                : `${said ? `You said ${name(said.guess)}. ` : ""}It is ${name(outcome)}.`}{" "}
            </b>
          )}
          <Rich text={stop.lesson(scene)} />
        </p>
      ) : (
        <>
          <p>
            <b>{stop.outcome ? "Predict." : "Try it."}</b> <Rich text={stop.ask(scene)} />
          </p>
          {stop.outcome && <Guess options={stop.options} guess={reveal} />}
          <button type="button" class="link" onClick={() => reveal()}>
            Show me
          </button>
        </>
      )}
    </div>
  );
}
