// A plot of field elements that needs no run behind it.
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { serverTag } from "../../core/helpers/words.ts";
import { useSize } from "../layout/useSize.ts";
import { Canvas, Labels } from "./Canvas.tsx";
import type { StepDrawing } from "./drawing/marks.ts";
import { Legend } from "./Legend.tsx";
import { type Axes, type LaidOut, layoutOf } from "./layout.ts";

/** The name of each server's column that has room for one. */
function Names({ layout, unnamedFrom = Infinity }: LaidOut & Pick<Props, "unnamedFrom">) {
  const { points, alpha, rem, mode, x } = layout;
  if (mode !== "aligned" || alpha.unit >= unnamedFrom * rem) return null;
  const isCrowded = alpha.unit < 0.55 * rem * serverTag(points.alpha.length).length;
  return (
    <div class="column-names" aria-hidden="true">
      {points.alpha.map(
        (point, i) =>
          (!isCrowded || i % 2 === 1) && (
            <p key={point} style={{ left: `${x(point)}px` }}>
              {serverTag(i + 1)}
            </p>
          ),
      )}
    </div>
  );
}

interface Props extends Axes {
  drawing: StepDrawing;
  /** What the picture shows, for a screen reader. */
  label: string;
  /** Columns this many rem wide are named by what the caller stands under them. */
  unnamedFrom?: number;
  /** The controls beside the legend. */
  children?: ComponentChildren;
}

/** The stage's plot, for numbers that are not those of the run on the stage. */
export function Dots({ points, q, drawing, label, unnamedFrom, children }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const picture = size && { drawing, layout: layoutOf({ points, q }, size) };
  return (
    <figure class="dots" aria-label={label}>
      <div class="plot" ref={frame}>
        {picture && (
          <>
            <Canvas {...picture} />
            <Labels {...picture} />
          </>
        )}
      </div>
      {picture && <Names {...picture} unnamedFrom={unnamedFrom} />}
      <Legend drawing={drawing}>{children}</Legend>
    </figure>
  );
}
