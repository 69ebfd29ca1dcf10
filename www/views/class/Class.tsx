import "./Class.css";
import { Pages } from "../../kit/controls/Pages.tsx";
import { presenting } from "../../kit/display.ts";
import { Answers } from "./Answers.tsx";
import { classView } from "./descriptor.ts";
import { Pool } from "./Pool.tsx";
import { SetupBar } from "./SetupBar.tsx";
import { cardsNow } from "./typed.ts";

const STEPS = {
  answers: ["Answers", "Enter moves on, and a blank is silence."],
  pool: ["Challenges", "Press a server to pool its card, or to take it back."],
} as const;

export function Class() {
  const { step } = classView.now();
  return (
    <>
      {!presenting.value && <SetupBar />}
      {step === "answers" ? <Answers key={cardsNow.value} /> : <Pool />}
      <Pages
        label="Steps of the class"
        names={{ answers: STEPS.answers[0], pool: STEPS.pool[0] }}
        page={step}
        footnote={STEPS[step][1]}
      />
    </>
  );
}
