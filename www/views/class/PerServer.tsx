// Lays out one control for each server under the class's plot.
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { classes } from "../../core/helpers/words.ts";
import { useSize } from "../../kit/layout/useSize.ts";
import { type Axes, layoutOf } from "../../kit/plot/layout.ts";

/** The least width of a server's control. */
export const CONTROL_REM = 2.3;

interface Props extends Axes {
  label: string;
  control(server: number): ComponentChildren;
}

/** A control for each server: under its column of the plot if they fit there, and else in rows. */
export function PerServer({ points, q, label, control }: Props) {
  const frame = useRef<HTMLFieldSetElement>(null);
  const size = useSize(frame);
  const layout = size && layoutOf({ points, q }, size);
  const isAligned = layout && layout.alpha.unit >= CONTROL_REM * layout.rem;
  return (
    <fieldset class="per-server" aria-label={label} ref={frame} data-group>
      <div
        class={classes(isAligned && "aligned")}
        style={{ marginLeft: isAligned ? `${layout.alpha.left}px` : 0 }}
      >
        {points.alpha.map((_, i) => control(i + 1))}
      </div>
    </fieldset>
  );
}
