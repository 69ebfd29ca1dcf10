// The legend that names each kind of mark on a plot.
import type { ComponentChildren } from "preact";
import { memo } from "../layout/memo.ts";
import { Above } from "../typesetting/Above.tsx";
import { Rich } from "../typesetting/Rich.tsx";
import type { Shape, StepDrawing } from "./drawing/marks.ts";
import { pathOf } from "./shapes.ts";

export const Swatch = memo(({ shape, tone }: { shape: Shape; tone: string }) => (
  <svg class={`mark ${shape} tone-${tone}`} viewBox="-9 -9 18 18" aria-hidden="true">
    <path d={pathOf(shape, 5)} />
  </svg>
));

export function Legend({
  drawing,
  children,
}: {
  drawing: StepDrawing;
  children: ComponentChildren;
}) {
  const entries = (fromAbove: boolean) =>
    drawing.legend
      .filter(({ above = false }) => above === fromAbove)
      .map(({ shape, tone, words }) => (
        <span key={words}>
          <Swatch shape={shape} tone={tone} />
          <Rich text={words} />
        </span>
      ));
  const seenFromAbove = entries(true);
  return (
    <div class="legend">
      <div>
        {entries(false)}
        {seenFromAbove.length > 0 && (
          <span class="above">
            <Above /> {seenFromAbove}
          </span>
        )}
      </div>
      <div>{children}</div>
    </div>
  );
}
