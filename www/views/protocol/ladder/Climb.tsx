// The page on which a rung asks how many more servers it will take, and then shows what grew.
import { nth } from "../../../core/helpers/lists.ts";
import { memoized } from "../../../core/helpers/memoized.ts";
import { capital, classes, counted } from "../../../core/helpers/words.ts";
import { ladder, moveOnLadder } from "../../../core/ladder.ts";
import { GUESSES, RUNGS } from "../../../core/scenario/rungs.ts";
import { momentAt } from "../../../kit/moment/moment.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { turn } from "./climbing.ts";
import { GrownDegrees, GrownGrid, GrownServers } from "./Grown.tsx";
import { LESSONS } from "./lessons.ts";

const runOfRung = memoized((rung: number) => momentAt(nth(RUNGS, rung)));

function verdictOn(guess: number | null, more: number): string {
  if (guess === null) return "";
  if (guess === more) return "Your guess was right.";
  return `Your guess was ${Math.abs(guess - more)} too ${guess < more ? "few" : "many"}.`;
}

export function Climb() {
  const { rung, page, guess } = ladder.value;
  const { adds, showsIn, ask, explain } = nth(LESSONS, rung);
  const [before, after] = [runOfRung(rung - 1), runOfRung(rung)];
  const more = after.scenario.n - before.scenario.n;
  const isAsking = page === "guess";
  const growth = { before, now: isAsking ? before : after };
  return (
    <>
      <div class="lesson" aria-live="polite">
        <h2 id="headline">
          {isAsking
            ? `${adds}. How many more servers?`
            : `${adds}: ${counted(more, "more server")}, so ${after.scenario.n} in all`}
        </h2>
        <p>
          <Rich text={(isAsking ? ask : explain)?.(before, after) ?? ""} />
        </p>
      </div>
      <figure class="growth card" aria-labelledby="headline">
        <div class="guessing">
          <fieldset class="choices" aria-label="Your guess: how many more servers">
            <b>Your guess</b>
            {GUESSES.map((count) => (
              <button
                key={count}
                type="button"
                class={classes("pill", !isAsking && count === more && "right")}
                aria-pressed={count === guess}
                onClick={() => moveOnLadder({ guess: count, page: "growth" })}
              >
                +{count}
              </button>
            ))}
          </fieldset>
          <p role="status" class={guess === more ? "tone-result" : "tone-lie"}>
            {verdictOn(guess, more)}
          </p>
          <button
            type="button"
            class={classes("control", !isAsking && "primary")}
            onClick={() => turn(1)}
          >
            {isAsking
              ? "Just show me"
              : showsIn
                ? `See it in ${capital(showsIn)}`
                : "Walk its steps"}
          </button>
        </div>
        <div class="grown" style={{ "--servers": after.scenario.n }}>
          <GrownServers {...growth} />
          <GrownGrid {...growth} />
          <GrownDegrees {...growth} />
        </div>
      </figure>
    </>
  );
}
