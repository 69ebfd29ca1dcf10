// The draggable control of a drawing's handle.
import { useRef } from "preact/hooks";
import { turned } from "../../core/helpers/lists.ts";
import { classes } from "../../core/helpers/words.ts";
import { useDrag } from "../controls/useDrag.ts";
import type { Handle } from "./drawing.ts";
import type { Frame, Geometry } from "./geometry.ts";

const FAR = Number.POSITIVE_INFINITY;
const UP_AND_DOWN: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };
const ALL_KEYS = { ...UP_AND_DOWN, ArrowRight: 1, ArrowLeft: -1, End: FAR, Home: -FAR };

interface Props {
  handle: Handle;
  geometry: Geometry;
  frame: Frame;
}

/** A slider that lies over the mark that it moves. */
export function Grip({ handle, geometry, frame }: Props) {
  const { name, stops, value, isHorizontal, placeOf = (stop) => stop, set } = handle;
  const [x, y] = frame.pixelOf(handle.at);
  // After a drag, a lecturer's arrow keys should still turn the page.
  const wasPointedAt = useRef(false);
  const dragging = useDrag(() => {
    wasPointedAt.current = true;
    const [scale, from] = isHorizontal ? [geometry.x, x] : [frame.y, y];
    const offsets = stops.map((stop) => scale(placeOf(stop)) - from);
    let now = value;
    return {
      move(by) {
        const gaps = offsets.map((offset) => Math.abs(offset - (isHorizontal ? by.x : by.y)));
        const nearest = stops[gaps.indexOf(Math.min(...gaps))] ?? now;
        if (nearest !== now) set(nearest, this);
        now = nearest;
      },
    };
  });
  return (
    <div
      class={classes("grip", `tone-${handle.tone}`, isHorizontal && "across")}
      role="slider"
      tabIndex={0}
      aria-label={name}
      aria-orientation={isHorizontal ? "horizontal" : "vertical"}
      aria-valuemin={stops[0]}
      aria-valuemax={stops.at(-1)}
      aria-valuenow={value}
      aria-valuetext={handle.text}
      style={{ transform: `translate(${x}px, ${y}px)` }}
      {...dragging}
      onBlur={() => {
        wasPointedAt.current = false;
      }}
      onKeyDown={(event) => {
        const keys: Record<string, number> =
          wasPointedAt.current && !isHorizontal ? UP_AND_DOWN : ALL_KEYS;
        const by = keys[event.key];
        if (!by || event.altKey) return;
        event.preventDefault();
        set(turned(stops, value, by));
      }}
    >
      <svg viewBox="-22 -22 44 44" aria-hidden="true">
        <circle r="13.5" />
        <path d="M0-22l4.5 5.5h-9zM0 22l4.5-5.5h-9z" />
      </svg>
    </div>
  );
}
