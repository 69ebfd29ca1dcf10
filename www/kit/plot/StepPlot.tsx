// The plot of a step of the protocol, where a click on a server changes its conduct.
import { batch } from "@preact/signals";
import { useCallback, useMemo } from "preact/hooks";
import { moveCursor } from "../../core/cursor.ts";
import { pause } from "../../core/playback.ts";
import { amend } from "../../core/scenario/edits.ts";
import { conductIn, cycle, everyRound } from "../../core/scenario/faults.ts";
import { causeOf } from "../scene/cause.ts";
import type { Scene } from "../scene/scene.ts";
import { Above } from "../typesetting/Above.tsx";
import { drawingOf } from "./drawing/index.ts";
import type { Drawing } from "./drawing/marks.ts";
import { Handles } from "./Handles.tsx";
import { Plot, type PlotProps } from "./Plot.tsx";
import { Promises } from "./Promises.tsx";
import type { Tiles } from "./Servers.tsx";
import { Traffic } from "./Traffic.tsx";

/** What each server holds, receives or sends in this step. */
function valuesOf({ at, view }: Scene): readonly (number | null)[] {
  if (at.phase === "files" || at.phase === "points") return [];
  return (
    { store: view.storage.atServers, query: view.query.atServers }[at.phase as string] ??
    view.answers
  );
}

function Overlay(props: PlotProps) {
  const { scene, layout } = props;
  // Messages travel as a step opens, and not again when a server is flipped.
  const traffic = useMemo(
    () => <Traffic {...props} />,
    [
      layout.width,
      layout.height,
      layout.rem,
      scene.at.phase,
      scene.at.round,
      scene.points,
      !!props.drawing.traffic,
    ],
  );
  return (
    <>
      {scene.at.phase === "files" && <Promises scene={scene} layout={layout} />}
      {traffic}
      <Handles {...props} />
    </>
  );
}

function FaultControls({ round, hasFaults }: { round: number; hasFaults: boolean }) {
  return (
    <>
      <label class="aside">
        <Above /> Click a server: honest → Byzantine → silent, in{" "}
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
  scene: Scene;
  /** In place of the one that the step opens on. */
  drawing?: Drawing;
}

export function StepPlot({ scene, drawing = drawingOf(scene), choice }: Props) {
  const { round } = scene.at;
  const flip = useCallback(
    (server: number) =>
      batch(() => {
        pause();
        cycle({ server, round, rounds: scene.s });
        moveCursor({ server, pick: null });
      }),
    [round, scene.s],
  );
  const tiles = {
    flip,
    choice,
    values: valuesOf(scene),
    standingOf: conductIn(scene.scenario, round),
    explains: true,
  };
  return (
    <Plot
      scene={scene}
      drawing={{ ...drawing, cause: causeOf(scene) }}
      tiles={tiles}
      Overlay={Overlay}
      tall={scene.at.phase === "files"}
    >
      <FaultControls round={round} hasFaults={!!scene.scenario.faults?.length} />
    </Plot>
  );
}
