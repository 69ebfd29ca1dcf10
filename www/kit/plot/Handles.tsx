import "./Handles.css";
import { useRef } from "preact/hooks";
import { moveCursor } from "../../core/cursor.ts";
import { clamp } from "../../core/helpers/lists.ts";
import { pause } from "../../core/playback.ts";
import { conductIn, setLie } from "../../core/scenario/faults.ts";
import { onUpDown } from "../controls/input.ts";
import { yScale } from "./layout.ts";
import type { PlotProps } from "./Plot.tsx";

/** A press that moves less than this is a click. */
const SLOP_PX = 3;

function Handle({ server, value, ...props }: PlotProps & { server: number; value: number }) {
  const { at, q, s } = props.scene;
  const y = yScale(props);
  const drag = useRef<{ pointer: number; start: number; moved: boolean } | null>(null);
  // On a flat plot the height is what the liar adds, unless a false ζ has become the line.
  const { flat, marks } = props.drawing;
  const height = marks.find(({ spot }) => spot?.kind === "sent" && spot.server === server)?.value;
  const set = (to: number, gesture?: object) => {
    const lie = { [flat ? "offset" : "value"]: clamp(Math.round(to), 0, q - 1) };
    setLie({ server, round: at.round, rounds: s }, lie, gesture);
  };
  return (
    <div
      class="handle"
      role="slider"
      tabIndex={0}
      aria-label={`${flat ? "Error added" : "Value sent"} by liar ${server}`}
      aria-orientation="vertical"
      aria-valuemin={0}
      aria-valuemax={q - 1}
      aria-valuenow={value}
      style={{ left: `${props.layout.serverX(server)}px`, top: `${y(height ?? value)}px` }}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        event.currentTarget.parentElement?.classList.add("dragging");
        drag.current = { pointer: event.clientY, start: value, moved: false };
        pause();
      }}
      onPointerMove={({ clientY }) => {
        const held = drag.current;
        if (!held || (!held.moved && Math.abs(clientY - held.pointer) < SLOP_PX)) return;
        if (!held.moved) moveCursor({ server, pick: null });
        held.moved = true;
        set(y.invert(y(held.start) + clientY - held.pointer), held);
      }}
      onLostPointerCapture={({ currentTarget }) => {
        currentTarget.parentElement?.classList.remove("dragging");
        if (drag.current?.moved === false) moveCursor({ server, pick: "sent" });
        drag.current = null;
      }}
      onKeyDown={onUpDown((by) => set(value + by))}
    />
  );
}

/** A grip on each liar's value, to drag it or nudge it by key. */
export function Handles(props: PlotProps) {
  const { at, scenario, view } = props.scene;
  if (!["answer", "decode", "result"].includes(at.phase)) return null;
  const conduct = conductIn(scenario, at.round);
  return (
    <>
      {(props.drawing.flat ? view.offsets : view.answers).map(
        (value, i) =>
          value !== null &&
          conduct(i + 1) === "byzantine" && (
            <Handle key={i} {...props} server={i + 1} value={value} />
          ),
      )}
    </>
  );
}
