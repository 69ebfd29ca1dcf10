import "./Dots.css";
import type { ComponentChildren, ComponentType } from "preact";
import { useRef } from "preact/hooks";
import { serverTag } from "../../core/helpers/words.ts";
import { useSize } from "../layout/useSize.ts";
import { Rich } from "../typesetting/Rich.tsx";
import { Canvas, Labels } from "./Canvas.tsx";
import type { Drawing } from "./drawing/marks.ts";
import { Legend } from "./Legend.tsx";
import { type Axes, layoutOf, type Picture } from "./layout.ts";

/** The name of each column that has room for one. */
function Names({ drawing, layout, withPoints }: Picture & { withPoints?: boolean }) {
  const { points, betas, alpha, beta, rem, mode, x } = layout;
  const isCrowded = alpha.unit < 0.55 * rem * serverTag(points.alpha.length).length;
  const names = new Map(drawing.marks.map(({ point, name }) => [point, name]));
  const columns = [
    ...(beta.unit > 1.6 * rem ? betas.map((point) => [point, names.get(point)] as const) : []),
    ...(mode === "aligned"
      ? points.alpha
          .map((point, i) => [point, serverTag(i + 1)] as const)
          .filter((_, i) => !isCrowded || i % 2 === 1)
      : []),
  ];
  return (
    <div class="column-names" aria-hidden="true">
      {columns.map(([point, name]) => (
        <p key={point} style={{ left: `${x(point)}px` }}>
          <Rich text={name ?? ""} />
          {withPoints && <small>at {point}</small>}
        </p>
      ))}
    </div>
  );
}

interface Props extends Axes {
  drawing: Drawing;
  /** What the picture shows, for a screen reader. */
  label: string;
  /** Whether each column's point is written under its name. */
  withPoints?: boolean;
  Overlay?: ComponentType<Picture>;
  /** The controls beside the legend. */
  children?: ComponentChildren;
}

/** The stage's plot, for numbers that are not those of the run on the stage. */
export function Dots({ points, q, drawing, label, withPoints, Overlay, children }: Props) {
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
            {Overlay && <Overlay {...picture} />}
          </>
        )}
      </div>
      {picture && <Names {...picture} withPoints={withPoints} />}
      <Legend drawing={drawing}>{children}</Legend>
    </figure>
  );
}
