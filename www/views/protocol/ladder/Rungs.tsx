// The bar that shows where on the ladder the reader is, and offers the ways off it.
import { batch } from "@preact/signals";
import { nth } from "../../../core/helpers/lists.ts";
import { classes } from "../../../core/helpers/words.ts";
import { climbTo, ladder, moveOnLadder } from "../../../core/ladder.ts";
import { setNotation } from "../../../core/paper/reading.ts";
import { scenariosAside, takeBack } from "../../../core/scenario/aside.ts";
import { type RungPage, showsStep } from "../../../core/scenario/rungs.ts";
import { isCalm } from "./climbing.ts";
import { LESSONS } from "./lessons.ts";

const SPOKEN: Record<RungPage, string> = {
  guess: ". Guess how many more servers that takes.",
  growth: ". Here is what grew.",
  change: ". Here is the step that shows it.",
  steps: ". Here are its steps.",
};

function toggleControls(): void {
  batch(() => {
    moveOnLadder({ showsAll: isCalm.value, ...(!showsStep(ladder.value) && { page: "steps" }) });
    setNotation(false);
  });
}

export function Rungs() {
  const { rung, page } = ladder.value;
  const [own] = scenariosAside.value;
  return (
    <div class="ladder">
      <fieldset class="choices" aria-label="Rungs of the ladder">
        {LESSONS.map(({ adds }, i) => (
          <button
            key={adds}
            type="button"
            class={classes("pill", i + 1 < rung && "done")}
            title={adds}
            aria-label={`Rung ${i + 1}: ${adds}`}
            aria-pressed={i + 1 === rung}
            onClick={() => climbTo(i + 1)}
          >
            {i + 1}
          </button>
        ))}
      </fieldset>
      {/* This line outlasts the page under it, so it is what tells a screen reader of a new one. */}
      <p aria-live="polite" aria-atomic="true">
        <b>{`Rung ${rung} of ${LESSONS.length}:`}</b> {nth(LESSONS, rung).adds}
        <span class="spoken">{SPOKEN[page]}</span>
      </p>
      {own && (
        <button type="button" class="control" onClick={() => takeBack(own)}>
          Back to your scenario
        </button>
      )}
      <button type="button" class="control" onClick={toggleControls}>
        {isCalm.value ? "Show all controls" : "Fewer controls"}
      </button>
    </div>
  );
}
