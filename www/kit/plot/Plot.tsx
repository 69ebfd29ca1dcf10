// Puts a step's plot together from its canvas, its servers and its legend.
import type { ComponentChildren, ComponentType } from "preact";
import { useCallback, useMemo, useRef } from "preact/hooks";
import type { Spot } from "../../core/cursor.ts";
import { classes } from "../../core/helpers/words.ts";
import { select } from "../../core/playback.ts";
import { useSize } from "../layout/useSize.ts";
import type { Moment } from "../moment/moment.ts";
import { elementText } from "../typesetting/elements.ts";
import { Canvas, Labels } from "./Canvas.tsx";
import type { StepDrawing } from "./drawing/marks.ts";
import { Legend } from "./Legend.tsx";
import { type LaidOut, layoutOf } from "./layout.ts";
import { Lens, Servers, type Tiles } from "./Servers.tsx";
import { Votes } from "./Votes.tsx";

export interface PlotProps extends LaidOut {
  moment: Moment;
}

interface Props {
  moment: Moment;
  drawing: StepDrawing;
  tiles: Tiles;
  Overlay?: ComponentType<PlotProps>;
  /** On a phone, leaves room for an overlay of text. */
  tall?: boolean;
  /** Lets few servers be drawn large. */
  mayBeLarge?: boolean;
  /** The controls beside the legend. */
  children: ComponentChildren;
}

/** The one picture that carries the whole protocol. */
export function Plot({ moment, drawing, tiles, Overlay, tall, mayBeLarge, children }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const { points, field, asPolynomials } = moment;
  const write = useCallback(
    (element: number) => elementText({ field, asPolynomials }, element),
    [field, asPolynomials],
  );
  const layout = useMemo(
    () => size && layoutOf(moment, size, write, mayBeLarge),
    [size, points, write],
  );
  const props = layout && { moment, drawing: { lit: [moment.at.server], ...drawing }, layout };
  const pick = (spot: Spot) =>
    tiles.choice && spot.server ? tiles.choice.toggle(spot.server) : select(spot);
  return (
    <>
      <div class={classes("plot", tall && "tall", layout?.isLarge && "large")} ref={frame}>
        {props && (
          <>
            {props.layout.mode === "strip" && !drawing.unserved && <Lens {...props} />}
            <Canvas {...props} pick={pick} />
            <Labels {...props} />
            <Votes {...props} />
            {Overlay && <Overlay {...props} />}
          </>
        )}
      </div>
      {props ? <Servers {...props} {...tiles} /> : <div class="servers" />}
      <Legend drawing={drawing}>{children}</Legend>
    </>
  );
}
