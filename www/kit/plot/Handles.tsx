// Lets the reader drag the value that a liar sends.
import { moveCursor } from "../../core/cursor.ts";
import { clamp } from "../../core/helpers/lists.ts";
import { pause } from "../../core/playback.ts";
import { conductIn, setLie } from "../../core/scenario/faults.ts";
import { onUpDown } from "../controls/input.ts";
import { useDrag } from "../controls/useDrag.ts";
import { yScale } from "./layout.ts";
import type { PlotProps } from "./Plot.tsx";

function Handle({ server, value, ...props }: PlotProps & { server: number; value: number }) {
  const { at, q, s } = props.moment;
  const y = yScale(props);
  // On a flat plot the height is what the liar adds, unless a false ζ has become the line.
  const { flat, marks } = props.drawing;
  const height = marks.find(({ spot }) => spot?.kind === "sent" && spot.server === server)?.value;
  const set = (to: number, gesture?: object) => {
    const lie = { [flat ? "offset" : "value"]: clamp(Math.round(to), 0, q - 1) };
    setLie({ server, round: at.round, rounds: s }, lie, gesture);
  };
  const dragging = useDrag(() => {
    pause();
    let isFirstMove = true;
    return {
      move(by) {
        if (isFirstMove) moveCursor({ server, pick: null });
        isFirstMove = false;
        set(y.invert(y(value) + by.y), this);
      },
      click: () => moveCursor({ server, pick: "sent" }),
    };
  });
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
      {...dragging}
      onKeyDown={onUpDown((by) => set(value + by))}
    />
  );
}

/** A grip on each liar's value, to drag it or nudge it by key. */
export function Handles(props: PlotProps) {
  const { at, scenario, view } = props.moment;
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
