// The body of the Class view, which shows one of its pages.
import { Pages } from "../../kit/controls/Pages.tsx";
import { presenting } from "../../kit/display.ts";
import { Answers } from "./Answers.tsx";
import { classView } from "./descriptor.ts";
import { presence } from "./live/Join.tsx";
import { Servers } from "./live/Servers.tsx";
import { hall, isOnPhones, outcome } from "./live/state.ts";
import { Pool } from "./Pool.tsx";
import { SetupBar } from "./SetupBar.tsx";
import { cardsNow } from "./typed.ts";

export const NAMES = { answers: "Answers", pool: "Challenges" };

function footnoteOf(step: keyof typeof NAMES): string {
  if (step === "pool") {
    return hall.value
      ? `Students pool their cards from their phones. ${presence()}.`
      : "Press a server to pool its card, or to take it back.";
  }
  return isOnPhones.value
    ? "Students may change their minds during a round."
    : "Enter moves on, and a blank is silence.";
}

function Step() {
  if (classView.now().step === "pool") return <Pool />;
  if (hall.value && outcome.value) return <Servers hall={hall.value} outcome={outcome.value} />;
  return <Answers key={cardsNow.value} />;
}

export function Class() {
  const { step } = classView.now();
  return (
    <>
      {!presenting.value && <SetupBar />}
      <Step />
      <Pages label="Steps of the class" names={NAMES} page={step} footnote={footnoteOf(step)} />
    </>
  );
}
