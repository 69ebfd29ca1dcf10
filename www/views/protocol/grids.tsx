// The grids that more than one of its panels shows.

import { ROUND_PHASES } from "../../core/cursor.ts";
import { cell, nth, withCell } from "../../core/helpers/lists.ts";
import { classes } from "../../core/helpers/words.ts";
import { setPoints } from "../../core/scenario/edits.ts";
import { EditableNum, Num } from "../../kit/scene/Num.tsx";
import { clashesAt, typedPoints } from "../../kit/scene/points.ts";
import { roundOf, type Scene } from "../../kit/scene/scene.ts";
import { Grid } from "./Grid.tsx";

/** One element for every such cell, so that none is drawn again. */
const NOT_YET = <span class="aside">·</span>;

/** With more rows than this, grids are set closer. */
export const hasManyRows = ({ l }: Scene): boolean => l > 4;

export function BetaGrid({ scene, editable }: { scene: Scene; editable?: boolean }) {
  const { scenario, at, q } = scene;
  const points = editable ? typedPoints(scene) : scene.points;
  return (
    <Grid label="β points" rows={scene.l} columns={scenario.k + scenario.x} at={at}>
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
            label={known ? undefined : "Not yet recovered"}
            class={classes("cell", tone)}
          >
            {known ? (cell(view.result, row, column) ?? "?") : NOT_YET}
          </Num>
        );
      }}
    </Grid>
  );
}
