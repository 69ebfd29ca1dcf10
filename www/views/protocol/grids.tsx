// The grids that more than one of its panels shows.

import { ROUND_PHASES } from "../../core/cursor.ts";
import { cell, nth, withCell } from "../../core/helpers/lists.ts";
import { classes } from "../../core/helpers/words.ts";
import { setPoints } from "../../core/scenario/edits.ts";
import { type Moment, roundOf } from "../../kit/moment/moment.ts";
import { EditableNum, Num } from "../../kit/moment/Num.tsx";
import { clashesAt, typedPoints } from "../../kit/moment/points.ts";
import { Grid } from "./Grid.tsx";
import { isCalm } from "./ladder/climbing.ts";

/** One element for every such cell, so that none is drawn again. */
const NOT_YET = <span class="aside">·</span>;

/** With more rows than this, grids are set closer. */
export const hasManyRows = ({ l }: Moment): boolean => l > 4;

/** With every panel in sight, the side has no room for headings over the columns. */
const sideHeadings = ({ scenario: { names } }: Moment) =>
  isCalm.value ? names : { row: names?.row };

export function BetaGrid({ moment, editable }: { moment: Moment; editable?: boolean }) {
  const { scenario, at, q } = moment;
  const points = editable ? typedPoints(moment) : moment.points;
  return (
    <Grid
      label="β points"
      rows={moment.l}
      columns={scenario.k + scenario.x}
      at={at}
      names={sideHeadings(moment)}
    >
      {(row, column, tabStop) => {
        const spot = { kind: "beta", row, column } as const;
        const role =
          column > scenario.k ? "noise" : roundOf(moment, column) === at.round && "result";
        const value = cell(points.beta, row, column);
        const set = (point: number) =>
          setPoints({ ...points, beta: withCell(points.beta, row, column, point) });
        return editable ? (
          <EditableNum
            spot={spot}
            value={value}
            q={q}
            set={set}
            tabStop={tabStop}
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

export function ExpectedGrid({ moment }: { moment: Moment }) {
  return (
    <Grid
      label="Directly computed values"
      rows={moment.l}
      columns={moment.scenario.k}
      at={moment.at}
      names={{ column: moment.scenario.names?.column }}
    >
      {(row, column, tabStop) => (
        <Num spot={{ kind: "expected", row, column }} tabStop={tabStop} class="cell truth">
          {cell(moment.expected, row, column)}
        </Num>
      )}
    </Grid>
  );
}

/** The user's values so far; with `thisRound`, only the current round's columns. */
export function RecoveredGrid({
  moment,
  label,
  thisRound,
}: {
  moment: Moment;
  label: string;
  thisRound?: boolean;
}) {
  const { view, at, decodedRounds } = moment;
  const before = thisRound ? moment.columns[0] - 1 : 0;
  return (
    <Grid
      label={label}
      rows={moment.l}
      columns={thisRound ? moment.delta : moment.scenario.k}
      at={{ row: at.row, column: at.column - before }}
      names={thisRound ? undefined : sideHeadings(moment)}
    >
      {(row, j, tabStop) => {
        const column = j + before;
        const round = roundOf(moment, column);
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
