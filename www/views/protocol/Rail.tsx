// The rail that steps through the phases and rounds of a run.
import { computed } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { cursor, type Phase, ROUND_PHASES } from "../../core/cursor.ts";
import { span } from "../../core/helpers/lists.ts";
import { capital, classes } from "../../core/helpers/words.ts";
import { climbTo, ladder, moveOnLadder } from "../../core/ladder.ts";
import { playing } from "../../core/playback.ts";
import { RUNGS, showsStep } from "../../core/scenario/rungs.ts";
import { Chooser } from "../../kit/controls/Chooser.tsx";
import { Turn } from "../../kit/controls/Pages.tsx";
import { reveal } from "../../kit/layout/reveal.ts";
import { goTo, rounds, step, stepCount, stepNumber, togglePlay } from "./stepping.ts";
import { Why } from "./Why.tsx";

/** With more rounds than this, the rail shows one at a time. */
const LISTED_ROUNDS = 2;

const chosenRound = computed(() => cursor.value.round);

export function Rail() {
  const { rung, page } = ladder.value;
  // Before a rung's steps, none of them is the current one.
  const now = showsStep({ page }) ? step.value : 0;
  const s = rounds.value;
  const current = Math.min(chosenRound.value, s);
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => reveal(list.current, "[aria-current]"), [now, s]);

  const hasNextRung = rung > 0 && rung < RUNGS.length;
  const pill = (phase: Phase, round = 1) => {
    const number = stepNumber({ phase, round }, s);
    return (
      <button
        key={phase}
        type="button"
        class={number < now ? "pill done" : "pill"}
        aria-label={ROUND_PHASES.includes(phase) ? `${capital(phase)}, round ${round}` : undefined}
        aria-current={number === now ? "step" : undefined}
        onClick={() => goTo(number)}
      >
        {capital(phase)}
      </button>
    );
  };
  return (
    <nav class="rail" aria-label="Steps">
      <div class="actions">
        <Turn by={-1} atEnd={now === 1 && rung <= 1} />
        {rung === 0 && (
          <button type="button" class="control play" onClick={togglePlay}>
            {playing.value ? "Pause" : "Play"}
          </button>
        )}
        <Turn by={1} atEnd={now === stepCount(s) && !hasNextRung} />
      </div>
      <div class="steps" ref={list}>
        <div>
          {rung > 1 && (
            <button
              type="button"
              class={now > 0 ? "pill done" : "pill"}
              aria-current={now === 0 ? "step" : undefined}
              onClick={() => moveOnLadder({ page: "growth" })}
            >
              Growth
            </button>
          )}
          {(["files", "points", "store"] as const).map((phase) => pill(phase))}
        </div>
        {(s > LISTED_ROUNDS ? [current] : span(1, s)).map((round, i) => (
          <div key={i}>
            {s > LISTED_ROUNDS ? (
              <b>
                <Chooser index="round" name="Round" value={round} count={s} /> of {s}
              </b>
            ) : (
              (s > 1 || rung === 0) && <b>{`Round ${round}`}</b>
            )}
            {ROUND_PHASES.map((phase) => pill(phase, round))}
          </div>
        ))}
        <div>{pill("result")}</div>
      </div>
      <Why />
      {hasNextRung && (
        <button
          type="button"
          class={classes(
            "control onward",
            (page === "change" || now === stepCount(s)) && "primary",
          )}
          onClick={() => climbTo(rung + 1)}
        >
          Next rung
        </button>
      )}
    </nav>
  );
}
