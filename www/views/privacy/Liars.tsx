// Correctness: the stage's Decode step, with a map of what other faults would do to it.

import "./Liars.css";
import { batch } from "@preact/signals";
import type { Cell, Fault, LiarsFinding } from "../../../pkg/internal.js";
import { moveCursor } from "../../core/cursor.ts";
import { nth } from "../../core/helpers/lists.ts";
import { counted, grouped } from "../../core/helpers/words.ts";
import { amend } from "../../core/scenario/edits.ts";
import { faultsIn } from "../../core/scenario/faults.ts";
import { Choices } from "../../kit/controls/Choices.tsx";
import { Chooser } from "../../kit/controls/Chooser.tsx";
import { Entry } from "../../kit/controls/Entry.tsx";
import { withElement } from "../../kit/controls/input.ts";
import { StepPlot } from "../../kit/plot/StepPlot.tsx";
import { Caption } from "../../kit/scene/Caption.tsx";
import { spendingTex } from "../../kit/scene/explain/figures.ts";
import { explain } from "../../kit/scene/explain/index.ts";
import { narrate } from "../../kit/scene/explain/narration.ts";
import { Selected, selectionOf } from "../../kit/scene/Num.tsx";
import type { Scene } from "../../kit/scene/scene.ts";
import { privacyView } from "./descriptor.ts";
import { FaultMap } from "./FaultMap.tsx";
import { casesIn, OUTCOMES, worstIn } from "./outcomes.ts";

interface Props {
  scene: Scene;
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
function cellOf({ scene, found }: Props): Cell | undefined {
  const active = faultsIn(scene.scenario, scene.at.round);
  const liars = active.filter(({ kind }) => kind === "byzantine").length;
  return found?.cells.find((cell) => cell.liars === liars && cell.silent === active.length - liars);
}

/**
 * Whether the run on the stage is one of those that its cell counts. Lies that were set by hand, or
 * under another strategy, may end in a way that the cell's counts deny.
 */
function isCaseOf(cell: Cell, scene: Scene): boolean {
  const { strategy, lie } = privacyView.of(scene.at);
  const outcome = OUTCOMES.findIndex(({ verdict }) => verdict === scene.round.verdict);
  const liesIn = (faults: Fault[]) => faults.filter(({ kind }) => kind === "byzantine");
  const [lies, example] = [
    liesIn(faultsIn(scene.scenario, scene.at.round)),
    cell.examples[outcome],
  ];
  if (!example) return false;
  if (strategy === "value") return lies.every(({ value }) => value === lie % scene.q);
  const isInExample = ({ server, offset }: Fault) =>
    liesIn(example).some((other) => other.server === server && other.offset === offset);
  return strategy === "random" || lies.every(isInExample);
}

function Strategy({ scene, found }: Props) {
  const { q, round } = scene;
  const privacy = privacyView.of(scene.at);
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
        <Chooser index="round" name="Round" value={scene.at.round} count={scene.s} />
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
function OtherLies({ cell, scene }: { cell: Cell; scene: Scene }) {
  const [difference, remedy] = FOLLOW[privacyView.of(scene.at).strategy];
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

function Odds({ cell, scene }: { cell: Cell; scene: Scene }) {
  const [all, cases] = [casesIn(cell), CASES[privacyView.of(scene.at).strategy]];
  const scope = !cell.exact ? "sampled" : all > 1 ? `every ${cases}` : "one run";
  return (
    <section class="odds">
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
  const { scene, found } = props;
  const [cell, explanation] = [cellOf(props), explain(scene)];
  const current = cell && isCaseOf(cell, scene) ? cell : undefined;
  return (
    <Selected.Provider value={selectionOf(scene, explanation)}>
      <div class="stage card">
        <div class="working-out">
          <Strategy {...props} />
          {current && <Odds cell={current} scene={scene} />}
          {cell && !current && <OtherLies cell={cell} scene={scene} />}
        </div>
        <StepPlot scene={scene} />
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
            {...{ found, current }}
            allowed={scene.round.cost.allowed}
            choose={(cell) => stage(cell.examples[worstIn(cell) - 1])}
          />
        )}
      </div>
      <Caption
        told={explanation ?? { ...narrate(scene), tex: spendingTex(scene) }}
        place="Attack by liars."
        selected={!!explanation}
      />
    </Selected.Provider>
  );
}
