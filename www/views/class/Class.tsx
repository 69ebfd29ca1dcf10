// The body of the Class view, which shows one of its pages.
import { Pages } from "../../kit/controls/Pages.tsx";
import { presenting } from "../../kit/display.ts";
import { Answers } from "./Answers.tsx";
import { classView } from "./descriptor.ts";
import { Pool } from "./Pool.tsx";
import { SetupBar } from "./SetupBar.tsx";
import { cardsNow } from "./typed.ts";

export const NAMES = { answers: "Answers", pool: "Challenges" };

const FOOTNOTES = {
  answers: "Enter moves on, and a blank is silence.",
  pool: "Press a server to pool its card, or to take it back.",
};

export function Class() {
  const { step } = classView.now();
  return (
    <>
      {!presenting.value && <SetupBar />}
      {step === "answers" ? <Answers key={cardsNow.value} /> : <Pool />}
      <Pages label="Steps of the class" names={NAMES} page={step} footnote={FOOTNOTES[step]} />
    </>
  );
}
