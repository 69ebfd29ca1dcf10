// The presenter's window: the notes, the slide that is up, the next one, and a clock.
import { signal } from "@preact/signals";
import { isSame } from "../../core/helpers/same.ts";
import { keyOf } from "../../kit/controls/input.ts";
import { Markdown } from "../../kit/typesetting/Markdown.tsx";
import { SlideSheet } from "../pictures/SlideSheet.tsx";
import {
  type Command,
  type FromPresenter,
  OWN_ORIGIN,
  PRESENTER_HASH,
  type Prompt,
  type ToPresenter,
} from "./messages.ts";

const TICK_MS = 250;
/** The lecture's window counts as gone after this many hellos without an answer. */
const MOST_UNANSWERED = 20;

// biome-ignore format: grouped by command
const KEYS: Record<string, Command> = {
  PageDown: "next", ArrowRight: "next", ArrowDown: "next", " ": "next",
  PageUp: "back", ArrowLeft: "back", ArrowUp: "back",
  Home: "first", End: "last",
  b: "blank", ".": "blank",
  F5: "start", Escape: "leave",
};

export const isPresenterWindow = location.hash.startsWith(PRESENTER_HASH);

/** It is undefined until the lecture's window has answered, and null while no lecture is playing there. */
const prompt = signal<Prompt | null | undefined>(undefined);
const unanswered = signal(0);
const now = signal(Date.now());

function send(command: Command): void {
  const message: FromPresenter = { pass: location.hash.slice(PRESENTER_HASH.length), command };
  window.opener?.postMessage(message, OWN_ORIGIN);
}

function press(event: KeyboardEvent): void {
  const command = KEYS[keyOf(event)];
  const isForButton = event.key === " " && (event.target as Element).matches("button");
  if (!command || isForButton || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  send(command);
}

export function followLectureWindow(): void {
  document.title = "Presenter · SPPC Lab";
  addEventListener("keydown", press);
  addEventListener("message", ({ data, source }: MessageEvent<ToPresenter | null>) => {
    if (source !== window.opener || data?.prompt === undefined) return;
    unanswered.value = 0;
    if (!isSame(data.prompt, prompt.value)) prompt.value = data.prompt;
  });
  send("hello");
  setInterval(() => {
    now.value = Date.now();
    unanswered.value += 1;
    send("hello");
  }, TICK_MS);
}

const twoDigits = (number: number) => String(number).padStart(2, "0");

function Clock({ startedAt }: { startedAt: number }) {
  const seconds = Math.max(0, Math.floor((now.value - startedAt) / 1000));
  const time = new Date(now.value);
  return (
    <>
      <b role="timer" aria-label="Time since the start">
        {Math.floor(seconds / 60)}:{twoDigits(seconds % 60)}
      </b>
      <Button command="clock" words="Restart the clock" />
      <time>
        {twoDigits(time.getHours())}:{twoDigits(time.getMinutes())}
      </time>
    </>
  );
}

/** A mouse leaves the focus off it, so that a clicker's Space does not press it again. */
const Button = ({ command, words }: { command: Command; words: string }) => (
  <button
    type="button"
    class="control"
    onMouseDown={(event) => event.preventDefault()}
    onClick={() => send(command)}
  >
    {words}
  </button>
);

function News() {
  if (!window.opener || unanswered.value > MOST_UNANSWERED) {
    return (
      <p role="alert" class="tone-lie">
        The lecture’s window does not answer. Open the lecture, and press Presenter’s window there.
      </p>
    );
  }
  if (prompt.value === null)
    return <p role="status">The lecture has stopped. F5 takes it up again.</p>;
  return <p role="status">{prompt.value?.isBlank && "The room’s screen is blank."}</p>;
}

export function Presenter() {
  if (!prompt.value) {
    return (
      <main class="presenter">
        <header>
          <h1>Presenter’s window</h1>
          <News />
        </header>
      </main>
    );
  }
  const { name, number, count, slide, next, isAsking, isBlank, startedAt } = prompt.value;
  const coming = isAsking ? slide : next;
  return (
    <main class="presenter">
      <header>
        <h1>{name}</h1>
        <News />
        <Clock startedAt={startedAt} />
      </header>
      <div class="screens">
        <section aria-label="This slide">
          <h2>
            Slide {number} of {count}
          </h2>
          <SlideSheet slide={slide} shows={isAsking ? "question" : "slide"} />
        </section>
        <section aria-label="Next slide">
          <h2>{isAsking ? "The next click uncovers" : "Next"}</h2>
          {coming ? (
            <SlideSheet slide={coming} shows={isAsking ? "slide" : "both"} />
          ) : (
            <p>This is the last slide.</p>
          )}
        </section>
        <div class="actions">
          <Button command="back" words="← Back" />
          <Button command="next" words="Next →" />
          <Button command="blank" words={isBlank ? "Show the screen" : "Blank the screen"} />
        </div>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: long notes scroll, and a keyboard must reach them */}
      <section key={slide.id} class="notes card" aria-label="Notes" tabIndex={0}>
        {slide.notes.trim() ? <Markdown text={slide.notes} /> : <p class="quiet">No notes.</p>}
      </section>
    </main>
  );
}
