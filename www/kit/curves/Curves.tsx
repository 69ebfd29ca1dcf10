// Renders a `Drawing`: its curves and marks as SVG, and its labels and handles over them.
import { useId, useRef } from "preact/hooks";
import { clamp } from "../../core/helpers/lists.ts";
import { type Size, useSize } from "../layout/useSize.ts";
import { Rich } from "../typesetting/Rich.tsx";
import type { Drawing } from "./drawing.ts";
import { Grip } from "./Grip.tsx";
import { type Frame, type Geometry, geometryOf, trace } from "./geometry.ts";
import { byKey, Ground, Marks, Pointers, Strokes } from "./Layers.tsx";
import { Posts } from "./Posts.tsx";
import { LINE_HEIGHT, type Placed, placeLabels } from "./placing.ts";

const COST_OF_CROSSING = { faint: 5, thin: 30, bold: 60 };

function layOut(geometry: Geometry, frame: Frame) {
  const { strokes = [], arrows = [] } = frame.panel;
  const traced = strokes.map((stroke) => ({
    ...stroke,
    pixels: trace(stroke.coefficients, stroke.between, geometry, frame),
  }));
  const trails = [
    ...traced.map(({ pixels, weight }) => ({ pixels, cost: COST_OF_CROSSING[weight] })),
    ...arrows.map(({ from, to }) => ({
      pixels: [from, to].map(frame.pixelOf),
      cost: COST_OF_CROSSING.bold,
    })),
  ];
  return { frame, strokes: traced, placed: placeLabels(geometry, frame, trails) };
}

function Words({ label, lines, fontSize, box }: Placed) {
  return (
    <span
      class={`words tone-${label.tone}`}
      aria-live={label.isMain ? "polite" : undefined}
      style={{
        width: `${box.right - box.left}px`,
        fontSize: `${fontSize}px`,
        lineHeight: LINE_HEIGHT,
        transform: `translate(${Math.round(box.left)}px, ${Math.round(box.top)}px)`,
      }}
    >
      <Rich text={lines.join(" \n")} />
    </span>
  );
}

function Titles({ drawing, geometry }: { drawing: Drawing; geometry: Geometry }) {
  const { x, frames, rem, width, height, isNarrow } = geometry;
  return (
    <>
      {drawing.zones.map(({ key, from, to, title }) => {
        const half = 0.23 * rem * (title?.length ?? 0);
        const middle = clamp(x((from + to) / 2), half, width - half);
        const style = { transform: `translateX(${middle}px)` };
        return (
          title && (
            <span key={key} class="band-title tone-result" style={style}>
              {title}
            </span>
          )
        );
      })}
      {frames.map(
        ({ panel: { title }, box }, i) =>
          title && (
            <span
              key={i}
              class="panel-title"
              style={{ left: `${(box.left + box.right) / 2}px`, bottom: `${height - box.top}px` }}
            >
              <Rich text={title.replace("\n", isNarrow ? " \n" : " ")} />
            </span>
          ),
      )}
    </>
  );
}

function Picture({ drawing, size }: { drawing: Drawing; size: Size }) {
  const id = useId();
  const geometry = geometryOf(drawing, size);
  const panels = geometry.frames.map((frame) => layOut(geometry, frame));
  const placed = panels.flatMap((panel) => panel.placed).sort((a, b) => byKey(a.label, b.label));
  return (
    <>
      <svg width={size.width} height={size.height} aria-hidden="true">
        <Ground drawing={drawing} geometry={geometry} />
        {/* Counted from the axis, so that the main panel stays itself when another joins it. */}
        {panels.map(({ frame, strokes }, i) => (
          <Strokes
            key={panels.length - i}
            clip={`${id}-${panels.length - i}`}
            frame={frame}
            strokes={strokes}
            geometry={geometry}
          />
        ))}
        <Pointers geometry={geometry} placed={placed} />
        <Marks geometry={geometry} />
      </svg>
      <Titles drawing={drawing} geometry={geometry} />
      {placed.map((one) => (
        <Words key={one.label.key} {...one} />
      ))}
      {panels.flatMap(({ frame }) =>
        (frame.panel.handles ?? []).map((handle) => (
          <Grip key={handle.name} handle={handle} geometry={geometry} frame={frame} />
        )),
      )}
      <Posts posts={drawing.posts} geometry={geometry} />
    </>
  );
}

/** Curves, dots and handles over a row of servers. It fills the room that it is given. */
export function Curves({ drawing }: { drawing: Drawing }) {
  const room = useRef<HTMLDivElement>(null);
  const size = useSize(room);
  return (
    <div class="curves" ref={room} style={{ "--panels": drawing.panels.length }}>
      {size && <Picture drawing={drawing} size={size} />}
    </div>
  );
}
