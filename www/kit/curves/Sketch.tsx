// Renders a `Drawing` as a thumbnail.
import { useMemo } from "preact/hooks";
import { Glyph } from "../plot/Glyph.tsx";
import type { Drawing } from "./drawing.ts";
import { geometryOf, pathThrough, trace } from "./geometry.ts";

const SIZE = { width: 100, height: 56, rem: 0 };

/** A small reminder of a drawing's main panel. The drawing is made once. */
export function Sketch({ make }: { make(): Drawing | undefined }) {
  return useMemo(() => {
    const drawing = make();
    const geometry = drawing && geometryOf({ ...drawing, panels: drawing.panels.slice(-1) }, SIZE);
    const frame = geometry?.frames[0];
    if (!frame) return null;
    const { strokes = [], marks = [] } = frame.panel;
    return (
      <svg class="sketch" viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} aria-hidden="true">
        {strokes.map(({ key, coefficients, between, tone }) => (
          <path
            key={key}
            class={`tone-${tone}`}
            d={pathThrough(trace(coefficients, between, geometry, frame))}
          />
        ))}
        {marks
          .filter(({ shape }) => shape === "dot" || shape === "diamond")
          .map(({ key, at, shape, tone }) => {
            const [x, y] = frame.pixelOf(at);
            return <Glyph key={key} shape={shape} tone={tone} x={x} y={y} radius={2.2} rem={0} />;
          })}
      </svg>
    );
  }, []);
}
