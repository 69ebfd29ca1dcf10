// The one thing that a stop asks the reader to predict or do.
import { useState } from "preact/hooks";
import { nth } from "../../../core/helpers/lists.ts";
import { answerNumber } from "../../../kit/controls/input.ts";
import { type Scene, sceneAt } from "../../../kit/scene/scene.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { perform } from "./journey.ts";
import type { Prediction, Stop } from "./stop.ts";

function Guess({ options, guess }: Pick<Prediction, "options"> & { guess(number: number): void }) {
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
        Check
      </button>
      {unread && <p class="tone-lie">Type a whole number, such as 4.</p>}
    </form>
  );
}

/** A guess, and what was true when it was made: the reader may go on to change the run. */
type Said = { guess: number; outcome: number };

function verdictOn(prediction: Prediction, scene: Scene, said?: Said): string {
  const { options, residue, says } = prediction;
  const name = (number: number) => (options ? nth(options, number).toLowerCase() : number);
  const truth = says(name(said?.outcome ?? prediction.outcome(scene)));
  if (!said) return `${truth.charAt(0).toUpperCase()}${truth.slice(1)}.`;
  const miss = said.guess - said.outcome;
  const isRight = (residue ? miss % scene.q : miss) === 0;
  return isRight ? `✓ Yes: ${truth}.` : `You said ${name(said.guess)}, but ${truth}.`;
}

export function Task({ stop, scene, onward }: { stop: Stop; scene: Scene; onward(): void }) {
  const [said, setSaid] = useState<Said>();
  const { prediction } = stop;
  const reveal = (guess?: number) => {
    const after = () => sceneAt({ ...scene.scenario, ...stop.change }, scene.at);
    const isGuess = prediction && guess !== undefined;
    setSaid(isGuess ? { guess, outcome: prediction.outcome(after()) } : undefined);
    perform(stop);
    onward();
  };
  const isDone = stop.isDone(scene);
  return (
    <div class={isDone ? "task done" : "task"} aria-live="polite">
      {isDone ? (
        <p>
          {prediction && <b>{verdictOn(prediction, scene, said)} </b>}
          <Rich text={stop.lesson(scene)} />
        </p>
      ) : (
        <>
          <p>
            <b>{prediction ? "Predict." : "Try it."}</b> <Rich text={stop.ask(scene)} />
          </p>
          {prediction && <Guess options={prediction.options} guess={reveal} />}
          <button type="button" class="link" onClick={() => reveal()}>
            Show me
          </button>
        </>
      )}
    </div>
  );
}
