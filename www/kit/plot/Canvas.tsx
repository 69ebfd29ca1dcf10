import "./Canvas.css";
import { useContext } from "preact/hooks";

import { select } from "../../core/playback.ts";
import { glow, Selected } from "../scene/Num.tsx";
import type { Scene } from "../scene/scene.ts";
import type { Drawing, Mark } from "./drawing/marks.ts";
import { Glyph } from "./Glyph.tsx";
import { heightScale, type Layout, serverTicks } from "./layout.ts";

/** Past this many marks, gliding them all costs more than it shows. */
const MAX_GLIDING = 160;

export interface PlotProps {
  scene: Scene;
  drawing: Drawing;
  layout: Layout;
}

export const yScale = ({ scene, drawing, layout }: PlotProps) =>
  heightScale(layout, drawing.lanes ? drawing.lanes.length - 1 : scene.q - 1);

/** The picture itself. Every number in it can also be reached by keyboard in the panels around. */
export function Canvas(props: PlotProps) {
  const { scene, drawing, layout } = props;
  const { beta, alpha, rem, radius, x, width, height, bottom, mode } = layout;
  const y = yScale(props);
  const selection = useContext(Selected);
  const levels = drawing.lanes?.map((_, i) => i) ?? [
    ...new Set([0, Math.floor((scene.q - 1) / 2), scene.q - 1]),
  ];
  const inBeta = (mark: Mark) => x(mark.point) < alpha.left;
  const lit =
    drawing.lit ?? (["files", "points"].includes(scene.at.phase) ? [] : [scene.at.server]);
  const isWide = beta.unit >= layout.textWidth;

  const pickNearest = (event: MouseEvent) => {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    // A click anywhere in a column means that column.
    const distance = (mark: Mark) =>
      Math.hypot(
        8 * (x(mark.point) + box.left - event.clientX),
        y(mark.value) + box.top - event.clientY,
      );
    const nearest = drawing.marks.reduce((best, mark) =>
      distance(mark) <= distance(best) ? mark : best,
    );
    const near = Math.abs(x(nearest.point) + box.left - event.clientX) < 2 * rem;
    if (near && nearest.spot) select(nearest.spot);
  };

  const draw = (mark: Mark) => {
    const state = mark.spot && glow(selection, mark.spot);
    const chip = mark.shape === "chip";
    const labelled = chip ? radius > 0.33 * rem : state === "picked" || (inBeta(mark) && isWide);
    return (
      <Glyph
        key={mark.key}
        {...{ radius, rem }}
        shape={mark.shape}
        tone={mark.tone}
        x={x(mark.point)}
        y={y(mark.value)}
        faint={mark.faint}
        glow={state}
        tie={mark.tie === undefined ? undefined : y(mark.tie) - y(mark.value)}
        label={labelled ? (mark.text ?? mark.value) : undefined}
      />
    );
  };

  const stems = drawing.lanes
    ? []
    : drawing.marks.filter((mark) => (inBeta(mark) ? beta : alpha).unit > 5);
  const stemPath = (marks: Mark[]) =>
    marks
      .map((mark) => `M${x(mark.point)} ${y(mark.value)}V${mode === "aligned" ? height : bottom}`)
      .join("");
  return (
    <svg
      class={drawing.marks.length <= MAX_GLIDING ? "gliding" : undefined}
      width={width}
      height={height}
      aria-hidden="true"
      onClick={pickNearest}
    >
      <rect
        class={drawing.spoilt ? "zone spoilt" : "zone"}
        x={beta.left}
        width={beta.width}
        height={bottom + 0.8 * rem}
        rx={0.4 * rem}
      />
      {lit.map((server, i) => (
        <rect
          key={i}
          class="focus-column"
          x={layout.serverX(server) - Math.min(alpha.unit / 2, rem) - 0.5}
          y={1.9 * rem}
          width={Math.min(alpha.unit, 2 * rem) + 1}
          height={bottom - 1.1 * rem}
          rx={0.3 * rem}
        />
      ))}
      {levels.map((level) => (
        <g key={level} class="level" transform={`translate(0 ${y(level)})`}>
          <line x1={beta.left} x2={scene.at.phase === "files" ? beta.left + beta.width : width} />
          {!drawing.lanes && (
            <text x={beta.left - 0.35 * rem} y={0.28 * rem}>
              {level}
            </text>
          )}
        </g>
      ))}
      <path class="stems" d={stemPath(stems)} />
      {mode !== "aligned" &&
        scene.at.phase !== "files" &&
        serverTicks(layout, scene.scenario.n).map((server) => (
          <text
            key={server}
            class="tick"
            x={Math.min(layout.serverX(server), width - 0.25 * rem * String(server).length)}
            y={height - 0.15 * rem}
          >
            {server}
          </text>
        ))}
      {/* Marks glide between steps, but a new size moves them at once. */}
      <g key={`${width} ${height}`}>{drawing.marks.map(draw)}</g>
    </svg>
  );
}
