// Draws equation (11) as a bar, with a block for each server.
import { batch } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { moveCursor } from "../../core/cursor.ts";
import { nth, span } from "../../core/helpers/lists.ts";
import { select } from "../../core/playback.ts";
import { draftBudget } from "../../core/scenario/edits.ts";
import { settings } from "../../core/scenario/history.ts";
import { Rich } from "../typesetting/Rich.tsx";
import { pointedBlock, STEPS_OF_BLOCK } from "./cause.ts";
import type { Moment } from "./moment.ts";
import { Num } from "./Num.tsx";

/** Past this many servers, a cell for each would be a blur. */
const MAX_CELLS = 80;

function point(block: number | null): void {
  pointedBlock.value = block;
}

/** How the N servers are spent. It follows the controls, even where they cannot run. */
export function BudgetBar({ moment }: { moment: Moment }) {
  const drafted = draftBudget.value;
  const { n, t, u } = drafted ? settings.value : moment.scenario;
  const { e, coding, forLiars, leastN } = drafted ?? moment.budget;
  const total = e + leastN - 1;

  // Either allowance can pay for the other kind of fault.
  const { spent } = moment.round.cost;
  const over = Math.max(0, spent - forLiars - u);
  const onSilence = Math.min(u, Math.max(moment.round.silent.length, spent - forLiars));
  const parts = [
    {
      tone: e ? "result" : "over",
      size: e,
      name: `E = ${e}`,
      words: e ? `result${e > 1 ? "s" : ""} a round` : `N is short by ${leastN - n}`,
    },
    {
      tone: "storage",
      size: coding,
      name: `G(K+X−1) = ${coding}`,
      words: "computing on shares",
    },
    { tone: "query", size: t, name: `T = ${t}`, words: "privacy" },
    {
      tone: "lie",
      size: forLiars,
      used: spent - onSilence,
      name: `2B = ${forLiars}`,
      words: "for liars",
    },
    { tone: "mask", size: u, used: onSilence, name: `U = ${u}`, words: "silent" },
    ...(over ? [{ tone: "over", size: over, name: `over by ${over}`, words: "" }] : []),
  ];
  const stepOf = (block: number) => {
    const steps = nth(STEPS_OF_BLOCK, block);
    return { phase: steps.includes(moment.at.phase) ? moment.at.phase : nth(steps, 1) };
  };
  const choose = (index: number) =>
    batch(() => {
      select({ kind: "budget", index });
      moveCursor(stepOf(index));
    });
  const pointing = (block: number) => ({
    onPointerEnter: ({ pointerType }: PointerEvent) =>
      point(pointerType === "mouse" ? block : null),
    onPointerLeave: () => point(null),
  });
  const picked = moment.at.pick === "budget" && moment.at.index;
  useEffect(() => {
    // On a phone the bar is a screen away from what it lights.
    if (picked) document.querySelector(".plot")?.scrollIntoView({ block: "nearest" });
  }, [picked]);
  // A block that goes away under the pointer is never left.
  useEffect(() => () => point(null), [over > 0]);
  return (
    <fieldset class="budget" aria-label="How the servers are spent" data-group>
      <div class="bar" aria-hidden="true">
        {parts.map(({ tone, size, used = size }, part) => {
          const runs =
            total + over > MAX_CELLS
              ? [Math.min(used, size), size - used]
              : span(1, size).map(() => 1);
          const isFree = (i: number) => (total + over > MAX_CELLS ? i === 1 : i >= used);
          return (
            <button
              type="button"
              tabIndex={-1}
              key={part}
              class={`tone-${tone}`}
              style={{ flexGrow: size }}
              data-empty={size === 0 ? "" : undefined}
              onClick={() => choose(part + 1)}
              {...pointing(part + 1)}
            >
              {runs.map(
                (run, i) =>
                  run > 0 && (
                    <i key={i} class={isFree(i) ? "free" : undefined} style={{ flexGrow: run }} />
                  ),
              )}
            </button>
          );
        })}
      </div>
      <div class="bar-labels">
        {parts.map(
          ({ tone, size, name, words }, i) =>
            (size > 0 || i === 0) && (
              <span
                key={name[0]}
                class={`tone-${tone}`}
                style={{ flexGrow: size }}
                {...pointing(i + 1)}
              >
                <Num spot={{ kind: "budget", index: i + 1 }} also={stepOf(i + 1)} tabStop={i === 0}>
                  <b>
                    <Rich text={name} />
                  </b>{" "}
                  {words}
                </Num>
              </span>
            ),
        )}
      </div>
    </fieldset>
  );
}
