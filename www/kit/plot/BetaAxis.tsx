// Names the β columns of a plot, beside servers that are aligned with it.
import type { Names } from "../../../pkg/internal.js";
import { Numbered } from "../typesetting/Numbered.tsx";
import { Rich } from "../typesetting/Rich.tsx";
import type { StepMark } from "./drawing/marks.ts";
import type { LaidOut } from "./layout.ts";

/** A narrower column than this has no room for a word. */
const LEAST_NAMED_REM = 2.1;

/** Splits the columns into stretches that belong to one row of the files, or to none. */
function byRow(cells: StepMark["of"][]): StepMark["of"][][] {
  const stretches: StepMark["of"][][] = [];
  for (const cell of cells) {
    const last = stretches.at(-1);
    if (last && last[0]?.row === cell?.row) last.push(cell);
    else stretches.push([cell]);
  }
  return stretches;
}

interface Props extends LaidOut {
  names?: Names;
  /** Writes each column's point under it. */
  withPoints: boolean;
}

export function BetaAxis({ drawing, layout, names, withPoints }: Props) {
  const marks = new Map(drawing.marks.map((mark) => [mark.point, mark]));
  const { beta, betas, rem, textWidth } = layout;
  const longest = Math.max(...betas.map((point) => marks.get(point)?.name?.length ?? 0));
  const size = Math.min(rem, beta.unit / (0.35 * Math.max(longest, 7) - 0.5));
  const style = { left: `${beta.left}px`, width: `${beta.width}px` };
  const cells = betas.map((point) => marks.get(point)?.of);
  const hasColumns = names?.column && cells.some((cell) => cell && cell.column > 1);
  return (
    <div aria-hidden="true">
      <div class="beta-axis" style={style}>
        {beta.unit >= textWidth &&
          betas.map((point) => (
            <div key={point} style={{ fontSize: `${size}px` }}>
              <span class="aside">
                <Rich text={(size > 0.66 * rem && marks.get(point)?.name) || ""} />
              </span>
              {withPoints && <span class="point">{layout.write(point)}</span>}
            </div>
          ))}
      </div>
      {names && beta.unit >= LEAST_NAMED_REM * rem && (
        <div class="beta-rows" style={{ ...style, "--unit": `${beta.unit}px` }}>
          {byRow(cells).map((stretch, i) => (
            <div key={i} style={{ "--columns": stretch.length }}>
              {stretch.map(
                (cell) =>
                  hasColumns &&
                  cell && <Numbered key={cell.column} name={names.column} number={cell.column} />,
              )}
              {names.row && stretch[0] && (
                <b>
                  <Numbered name={names.row} number={stretch[0].row} />
                </b>
              )}
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
