// Correctness: the stage's Decode step, with a map of what other faults would do to it.

import { batch } from "@preact/signals";
import type { Fault, LiarsFinding, MapCell } from "../../../pkg/internal.js";
import { moveCursor } from "../../core/cursor.ts";
import { nth } from "../../core/helpers/lists.ts";
import { counted, grouped } from "../../core/helpers/words.ts";
import { amend } from "../../core/scenario/edits.ts";
import { faultsIn } from "../../core/scenario/faults.ts";
import { Choices } from "../../kit/controls/Choices.tsx";
import { Chooser } from "../../kit/controls/Chooser.tsx";
import { Entry } from "../../kit/controls/Entry.tsx";
import { withElement } from "../../kit/controls/input.ts";
import { Caption } from "../../kit/moment/Caption.tsx";
import { spendingTex } from "../../kit/moment/explain/figures.ts";
import { explain } from "../../kit/moment/explain/index.ts";
import { narrate } from "../../kit/moment/explain/narration.ts";
import type { Moment } from "../../kit/moment/moment.ts";
import { Selected, selectionOf } from "../../kit/moment/Num.tsx";
import { StepPlot } from "../../kit/plot/StepPlot.tsx";
import { privacyView } from "./descriptor.ts";
import { FaultMap } from "./FaultMap.tsx";
import { casesIn, OUTCOMES, worstIn } from "./outcomes.ts";

interface Props {
  moment: Moment;
  /** Missing while the worker draws the map. */
  found?: LiarsFinding;
}

const STRATEGIES = { random: "Random", value: "A chosen value", coordinated: "Coordinated" };
const CASES = { random: "set of lies", value: "choice of servers", coordinated: "" };

function stage(faults: Fault[] | null | undefined): void {
  if (!faults) return;
  batch(() => {
    amend({ faults });
    moveCursor({ pick: null, ...(faults[0] && { server: faults[0].server }) });
  });
}

const FOLLOW = {
  random: ["are not among the random ones that were tried", "Use random lies"],
  value: ["are not all the chosen value", "Have them all send it"],
  coordinated: ["are not coordinated", "Coordinate them"],
} as const;

/** The cell that the faults on the stage fall in. A liar counts even if its value is by luck true. */
function cellOf({ moment, found }: Props): MapCell | undefined {
  const active = faultsIn(moment.scenario, moment.at.round);
  const liars = active.filter(({ kind }) => kind === "byzantine").length;
  return found?.cells.find((cell) => cell.liars === liars && cell.silent === active.length - liars);
}

/**
 * Whether the run on the stage is one of those that its cell counts. Lies that were set by hand, or
 * under another strategy, may end in a way that the cell's counts deny.
 */
function isCaseOf(cell: MapCell, moment: Moment): boolean {
  const { strategy, lie } = privacyView.of(moment.at);
  const outcome = OUTCOMES.findIndex(({ verdict }) => verdict === moment.round.verdict);
  const liesIn = (faults: Fault[]) => faults.filter(({ kind }) => kind === "byzantine");
  const [lies, example] = [
    liesIn(faultsIn(moment.scenario, moment.at.round)),
    cell.examples[outcome],
  ];
  if (!example) return false;
  if (strategy === "value") return lies.every(({ value }) => value === lie % moment.q);
  const isInExample = ({ server, offset }: Fault) =>
    liesIn(example).some((other) => other.server === server && other.offset === offset);
  return strategy === "random" || lies.every(isInExample);
}

function Strategy({ moment, found }: Props) {
  const { q, round } = moment;
  const privacy = privacyView.of(moment.at);
  // The map's column nearest to this round's silence, among those that can be fooled at all.
  const columns =
    found?.silent.filter((count, i) => count <= round.silent.length && found.fewest[i]) ?? [];
  const [silent, fewest] = [columns.at(-1) ?? 0, found?.fewest[columns.length - 1]];
  const words = {
    random: "Each liar adds any non-zero offset.",
    value: (
      <>
        {" "}
        Every liar sends{" "}
        <Entry
          class="num cell lie"
          aria-label="Value that every liar sends"
          inputMode="numeric"
          value={String(privacy.lie % q)}
          commit={(text) => withElement(text, q, (lie) => privacyView.change({ lie }))}
        />
      </>
    ),
    coordinated: (
      <>
        Such liars agree on another polynomial.{" "}
        {fewest && (
          <button type="button" class="link" onClick={() => stage(fewest)}>
            Fool it with the fewest: {counted(fewest.length - silent, "liar")}, {silent} silent
          </button>
        )}
      </>
    ),
  };
  return (
    <section class="strategy">
      <div class="choosers">
        <h2>How they lie</h2>
        <Chooser index="round" name="Round" value={moment.at.round} count={moment.s} />
      </div>
      <Choices
        label="Strategy"
        names={STRATEGIES}
        chosen={privacy.strategy}
        choose={(strategy) => privacyView.change({ strategy })}
      />
      <div>{words[privacy.strategy]}</div>
    </section>
  );
}

/** Stands in for the odds, which would be of other lies than those on the plot. */
function OtherLies({ cell, moment }: { cell: MapCell; moment: Moment }) {
  const [difference, remedy] = FOLLOW[privacyView.of(moment.at).strategy];
  return (
    <section class="other-lies">
      <h2>
        {counted(cell.liars, "liar")}, {cell.silent} silent
      </h2>
      <p>The lies on the plot {difference}.</p>
      <button
        type="button"
        class="control primary"
        onClick={() => stage(cell.examples[worstIn(cell) - 1])}
      >
        {remedy}
      </button>
    </section>
  );
}

function Odds({ cell, moment }: { cell: MapCell; moment: Moment }) {
  const [all, cases] = [casesIn(cell), CASES[privacyView.of(moment.at).strategy]];
  const scope = !cell.exact ? "sampled" : all > 1 ? `every ${cases}` : "one run";
  return (
    <section aria-label="The odds" class="odds">
      <h2>
        {counted(cell.liars, "liar")}, {cell.silent} silent: {scope}
      </h2>
      {OUTCOMES.map(({ sign, words, tone }, i) => (
        <p key={sign} class={`tone-${tone}`}>
          <span>
            {sign} {words}
          </span>{" "}
          <b>
            {grouped(nth(cell.counts, i + 1))} of {grouped(all)}
          </b>{" "}
          <button
            type="button"
            class="link"
            aria-label={`Show one: ${words}`}
            disabled={!cell.examples[i]}
            onClick={() => stage(cell.examples[i])}
          >
            Show one
          </button>
        </p>
      ))}
    </section>
  );
}

export function LiarsPage(props: Props) {
  const { moment, found } = props;
  const [cell, explanation] = [cellOf(props), explain(moment)];
  const current = cell && isCaseOf(cell, moment) ? cell : undefined;
  return (
    <Selected.Provider value={selectionOf(moment, explanation)}>
      <div class="stage card">
        <div class="working-out">
          <Strategy {...props} />
          {current && <Odds cell={current} moment={moment} />}
          {cell && !current && <OtherLies cell={cell} moment={moment} />}
        </div>
        <StepPlot moment={moment} />
      </div>
      <div class="side card map">
        <div class="map-title">
          <h2>Click a cell to run it</h2>
          <button
            type="button"
            class="link"
            onClick={() => moveCursor({ view: "protocol", phase: "decode", pick: null })}
          >
            Open the run in Protocol
          </button>
        </div>
        {found && (
          <FaultMap
            found={found}
            current={current}
            allowed={moment.round.cost.allowed}
            choose={(cell) => stage(cell.examples[worstIn(cell) - 1])}
          />
        )}
      </div>
      <Caption
        told={explanation ?? { ...narrate(moment), tex: spendingTex(moment) }}
        place="Attack by liars."
        selected={!!explanation}
      />
    </Selected.Provider>
  );
}
