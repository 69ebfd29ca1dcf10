// The grids that more than one panel shows.
import type { Place, Points } from "../../pkg/internal.js";
import { cell, nth, withCell } from "../common/lists.ts";
import { classes } from "../common/words.ts";
import { ROUND_PHASES } from "../state/cursor.ts";
import { setPoints } from "../state/edits.ts";
import { draft, problem } from "../state/history.ts";
import { Grid } from "./Grid.tsx";
import { EditableNum, Num } from "./Num.tsx";
import { roundOf, type Scene } from "./scene.ts";

/** The points as typed: during a clash, these are not the ones that the run uses. */
export function typedPoints({ points }: Scene): Points {
  const typed = problem.value?.clash && draft.value.points;
  const fits =
    typed?.alpha.length === points.alpha.length && typed.beta.length === points.beta.length;
  return fits && typed.beta[0]?.length === points.beta[0]?.length ? typed : points;
}

export const clashesAt = (place: Place): boolean =>
  problem.value?.clash?.places.some((other) => JSON.stringify(other) === JSON.stringify(place)) ??
  false;

export function BetaGrid({ scene, editable }: { scene: Scene; editable?: boolean }) {
  const { scenario, at, q } = scene;
  const points = editable ? typedPoints(scene) : scene.points;
  return (
    <Grid
      label={editable ? "Editable β points" : "β points"}
      rows={scene.l}
      columns={scenario.k + scenario.x}
      at={at}
    >
      {(row, column, tabStop) => {
        const spot = { kind: "beta", row, column } as const;
        const role =
          column > scenario.k ? "noise" : roundOf(scene, column) === at.round && "result";
        const value = cell(points.beta, row, column);
        const set = (point: number) =>
          setPoints({ ...points, beta: withCell(points.beta, row, column, point) });
        return editable ? (
          <EditableNum
            {...{ spot, value, q, set, tabStop }}
            label={`β row ${row}, column ${column}`}
            class={classes("cell", role, clashesAt(spot) && "clash")}
          />
        ) : (
          <Num spot={spot} tabStop={tabStop} class={classes("cell", role)}>
            {value}
          </Num>
        );
      }}
    </Grid>
  );
}

export function ExpectedGrid({ scene }: { scene: Scene }) {
  return (
    <Grid label="Directly computed values" rows={scene.l} columns={scene.scenario.k} at={scene.at}>
      {(row, column, tabStop) => (
        <Num spot={{ kind: "expected", row, column }} tabStop={tabStop} class="cell truth">
          {cell(scene.expected, row, column)}
        </Num>
      )}
    </Grid>
  );
}

/** The user's values so far; with `thisRound`, only the current round's columns. */
export function RecoveredGrid({
  scene,
  label,
  thisRound,
}: {
  scene: Scene;
  label: string;
  thisRound?: boolean;
}) {
  const { view, at, decodedRounds } = scene;
  const before = thisRound ? scene.columns[0] - 1 : 0;
  return (
    <Grid
      label={label}
      rows={scene.l}
      columns={thisRound ? scene.delta : scene.scenario.k}
      at={{ row: at.row, column: at.column - before }}
    >
      {(row, j, tabStop) => {
        const column = j + before;
        const round = roundOf(scene, column);
        const known = round <= decodedRounds;
        const verdict = nth(view.rounds, round).verdict;
        // A value is explained by its own round's ζ.
        const also = known
          ? ({ round, phase: ROUND_PHASES.includes(at.phase) ? "decode" : at.phase } as const)
          : {};
        const tone = known && { correct: "result", wrong: "wrong", failed: "failed" }[verdict];
        return (
          <Num
            spot={{ kind: "recovered", row, column }}
            also={also}
            tabStop={tabStop}
            class={classes("cell", tone)}
          >
            {known ? (cell(view.result, row, column) ?? "?") : "·"}
          </Num>
        );
      }}
    </Grid>
  );
}
