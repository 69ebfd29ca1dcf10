// The plot of a step of the protocol, where a click on a server changes its conduct.
import { batch } from "@preact/signals";
import { useCallback, useMemo } from "preact/hooks";
import { moveCursor } from "../../core/cursor.ts";
import { pause } from "../../core/playback.ts";
import { amend } from "../../core/scenario/edits.ts";
import { conductIn, cycle, everyRound } from "../../core/scenario/faults.ts";
import { causeOf } from "../moment/cause.ts";
import type { Moment } from "../moment/moment.ts";
import { Above } from "../typesetting/Above.tsx";
import { drawingOf } from "./drawing/index.ts";
import type { StepDrawing } from "./drawing/marks.ts";
import { Handles } from "./Handles.tsx";
import { Plot, type PlotProps } from "./Plot.tsx";
import { Promises } from "./Promises.tsx";
import type { Tiles } from "./Servers.tsx";
import { Traffic } from "./Traffic.tsx";

/** What each server holds, receives or sends in this step. */
function valuesOf({ at, view }: Moment): readonly (number | null)[] {
  if (at.phase === "files" || at.phase === "points") return [];
  return (
    { store: view.storage.atServers, query: view.query.atServers }[at.phase as string] ??
    view.answers
  );
}

function Overlay(props: PlotProps) {
  const { moment, layout } = props;
  // Messages travel as a step opens, and not again when a server is flipped.
  const traffic = useMemo(
    () => <Traffic {...props} />,
    [
      layout.width,
      layout.height,
      layout.rem,
      moment.at.phase,
      moment.at.round,
      moment.points,
      !!props.drawing.traffic,
    ],
  );
  return (
    <>
      {moment.at.phase === "files" && <Promises moment={moment} layout={layout} />}
      {traffic}
      <Handles {...props} />
    </>
  );
}

function FaultControls({ round, hasFaults }: { round: number; hasFaults: boolean }) {
  return (
    <>
      <label class="aside">
        <Above /> Click a server: Byzantine (lies) → silent, in{" "}
        <select
          aria-label="Rounds that a click on a server changes"
          value={everyRound.value ? "all" : "one"}
          onChange={({ currentTarget }) => {
            everyRound.value = currentTarget.value === "all";
          }}
        >
          <option value="one">round {round}</option>
          <option value="all">all rounds</option>
        </select>
      </label>
      <button
        type="button"
        class="link"
        aria-label="Clear all faults"
        disabled={!hasFaults}
        onClick={() => amend({ faults: [] })}
      >
        Clear
      </button>
    </>
  );
}

interface Props extends Pick<Tiles, "choice"> {
  moment: Moment;
  /** A drawing to show in place of the step's usual one. */
  drawing?: StepDrawing;
  mayBeLarge?: boolean;
  /** Leaves out the controls of the faults, and marks no server unless a number is selected. */
  isCalm?: boolean;
}

export function StepPlot({
  moment,
  drawing = drawingOf(moment),
  choice,
  mayBeLarge,
  isCalm,
}: Props) {
  const { round, pick } = moment.at;
  const isFocusShown = !isCalm || pick !== null;
  const flip = useCallback(
    (server: number) =>
      batch(() => {
        pause();
        cycle({ server, round, rounds: moment.s });
        moveCursor({ server, pick: null });
      }),
    [round, moment.s],
  );
  const tiles = {
    flip,
    choice,
    values: drawing.held ?? valuesOf(moment),
    standingOf: conductIn(moment.scenario, round),
    explains: isFocusShown,
  };
  return (
    <Plot
      moment={moment}
      mayBeLarge={mayBeLarge}
      drawing={{
        ...(!isFocusShown && { lit: [] }),
        ...drawing,
        cause: drawing.cause ?? causeOf(moment),
      }}
      tiles={tiles}
      Overlay={Overlay}
      tall={moment.at.phase === "files"}
    >
      {isCalm ? (
        <p class="aside">
          Click a server: red lies, dashed is silent. <Above /> marks what only we know.
        </p>
      ) : (
        <FaultControls round={round} hasFaults={!!moment.scenario.faults?.length} />
      )}
    </Plot>
  );
}
