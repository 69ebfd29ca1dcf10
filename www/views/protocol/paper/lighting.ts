// Lights the plot's columns for the symbol that is pointed at in a formula.
import { nth } from "../../../core/helpers/lists.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import type { Whereabouts } from "../../../kit/paper/symbols.ts";
import type { StepDrawing, StepMark } from "../../../kit/plot/drawing/marks.ts";

export function lighting(
  moment: Moment,
  drawing: StepDrawing,
  where: Required<Whereabouts>,
): StepDrawing {
  const names = new Set(
    where.rows.flatMap((row) => where.columns.map((column) => `β_{${row},${column}}`)),
  );
  // Rows reuse points, so a cell lights a column only if this step draws that very cell there.
  const nameOf = ({ of, spot, name }: StepMark) => {
    const cell = of ?? (spot?.kind === "beta" ? spot : undefined);
    return cell ? `β_{${cell.row},${cell.column}}` : (name ?? "");
  };
  const points = new Set([
    ...drawing.marks.filter((mark) => names.has(nameOf(mark))).map(({ point }) => point),
    ...where.servers.map((server) => nth(moment.points.alpha, server)),
  ]);
  return points.size > 0 ? { ...drawing, cause: { tone: "glow", points: [...points] } } : drawing;
}
