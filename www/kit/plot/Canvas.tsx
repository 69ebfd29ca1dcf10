// Renders a step's drawing as SVG, with its titles.
import type { VNode } from "preact";
import { useContext } from "preact/hooks";

import type { Spot } from "../../core/cursor.ts";
import { classes, serverTag } from "../../core/helpers/words.ts";
import { select } from "../../core/playback.ts";
import { glow, Selected } from "../moment/Num.tsx";
import { Rich } from "../typesetting/Rich.tsx";
import { Crowd, type Member } from "./Crowd.tsx";
import type { StepMark } from "./drawing/marks.ts";
import { Glyph } from "./Glyph.tsx";
import { type LaidOut, serverTicks, yScale } from "./layout.ts";

/** Past this many marks, gliding them costs more than it shows, and so does an element for each. */
const MAX_GLIDING = 160;
const MIN_TITLE_REM = 5.5;

/** The titles of the two zones, and the names of the lanes. */
export function Labels(props: LaidOut) {
  const { drawing, layout } = props;
  const y = yScale(props);
  const tones = [drawing.spoilt ? "lie" : "result", drawing.tone];
  // A title may need more room than a zone of one point has.
  const { beta, alpha, rem } = layout;
  const over = Math.max(0, MIN_TITLE_REM * rem - beta.width) / 2;
  const boxes = [
    { left: Math.max(0, beta.left - over), width: beta.width + 2 * over },
    { left: alpha.left + 2 * over, width: alpha.width - 2 * over },
  ];
  return (
    <>
      {boxes.map(({ left, width }, i) => (
        <p
          key={i}
          class={`zone-title tone-${tones[i]}`}
          style={{ left: `${left}px`, width: `${width}px` }}
        >
          <Rich text={drawing.titles[i] ?? ""} />
        </p>
      ))}
      {drawing.lanes?.map((name, i) => (
        <p key={name} class="lane" style={{ top: `${y(i)}px` }}>
          <Rich text={name} />
        </p>
      ))}
      {drawing.laneWords?.map((words, i) => (
        <p key={words} class="lane-words" style={{ top: `${y(i)}px` }}>
          <Rich text={words} />
        </p>
      ))}
    </>
  );
}

/** The picture itself. Every number in it can also be reached by keyboard in the panels around. */
export function Canvas(props: LaidOut & { pick?(spot: Spot): void }) {
  const { drawing, layout, pick = select } = props;
  const { beta, alpha, rem, x, width, height, bottom, mode, q, write } = layout;
  const y = yScale(props);
  const radius = Math.min(layout.radius, drawing.lanes ? (y(0) - y(1)) / 3.2 : rem);
  const { cause } = drawing;
  const causes = new Set(cause?.points);
  const selection = useContext(Selected);
  const levels = drawing.lanes?.map((_, i) => i) ?? [
    ...new Set([0, drawing.flat ? 1 : Math.floor((q - 1) / 2), q - 1]),
  ];
  const inBeta = (mark: StepMark) => x(mark.point) < alpha.left;
  const textOf = (mark: StepMark) => mark.text ?? write(mark.value);
  const longest = Math.max(0, ...drawing.marks.filter(inBeta).map((mark) => textOf(mark).length));
  const isWide = beta.unit >= (layout.isLarge ? 0.7 : 0.48) * longest * rem;

  // A long label over one of the last servers moves left, to stay inside the plot.
  const halfLetter = (layout.isLarge ? 0.33 : 0.2) * rem;

  const pickNearest = (event: MouseEvent) => {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    // A click anywhere in a column means that column.
    const distance = (mark: StepMark) =>
      Math.hypot(
        8 * (x(mark.point) + box.left - event.clientX),
        y(mark.value) + box.top - event.clientY,
      );
    const nearest = drawing.marks.reduce((best, mark) =>
      distance(mark) <= distance(best) ? mark : best,
    );
    const near = Math.abs(x(nearest.point) + box.left - event.clientX) < 2 * rem;
    if (near && nearest.spot) pick(nearest.spot);
  };

  const isCrowded = drawing.marks.length > MAX_GLIDING;
  const [glyphs, crowd]: [VNode[], Member[]] = [[], []];
  for (const mark of drawing.marks) {
    const { key, shape, tone, point, value, spot, tie } = mark;
    const state = spot && glow(selection, spot);
    const hasRoom = inBeta(mark) ? isWide : mark.text !== undefined;
    const labelled = shape === "chip" ? radius > 0.28 * rem : state === "picked" || hasRoom;
    const faint = cause ? !causes.has(point) : mark.faint;
    const member = { shape, tone, x: x(point), y: y(value), faint };
    if (isCrowded && !state && !labelled && tie === undefined) crowd.push(member);
    else
      glyphs.push(
        <Glyph
          key={key}
          {...member}
          radius={radius}
          rem={rem}
          glow={state}
          tie={tie === undefined ? undefined : y(tie) - member.y}
          label={labelled ? textOf(mark) : undefined}
          shift={labelled ? Math.min(0, width - member.x - halfLetter * textOf(mark).length) : 0}
        />,
      );
  }

  const stems = drawing.lanes
    ? []
    : drawing.marks.filter((mark) => (inBeta(mark) ? beta : alpha).unit > 5);
  const stemPath = (marks: StepMark[]) =>
    marks
      .map((mark) => `M${x(mark.point)} ${y(mark.value)}V${mode === "aligned" ? height : bottom}`)
      .join("");
  return (
    <svg
      class={isCrowded ? undefined : "gliding"}
      width={width}
      height={height}
      aria-hidden="true"
      onClick={pickNearest}
    >
      <rect
        class={drawing.spoilt ? "zone spoilt" : "zone"}
        x={beta.left}
        width={beta.width - Math.min(0.15 * rem, beta.unit / 4)}
        height={bottom + 0.8 * rem}
        rx={0.4 * rem}
      />
      {(cause ? [] : drawing.lit)?.map((server, i) => (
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
      {cause?.points.map((point) => {
        const unit = Math.min(x(point) < alpha.left ? beta.unit : alpha.unit, 3 * rem);
        return (
          <rect
            key={point}
            class={`cause tone-${cause.tone}`}
            x={x(point) - 0.46 * unit}
            y={1.9 * rem}
            width={0.92 * unit}
            height={bottom - 1.1 * rem}
            rx={0.3 * rem}
          />
        );
      })}
      {levels.map((level) => (
        <g
          key={level}
          class={classes("level", drawing.flat && level === 0 && `flat tone-${drawing.flat}`)}
          transform={`translate(0 ${y(level)})`}
        >
          <line x1={beta.left} x2={drawing.unserved ? beta.left + beta.width : width} />
          {!drawing.lanes && (
            <text x={beta.left - 0.35 * rem} y={0.28 * rem}>
              {drawing.flat && level === 0 ? "fits" : write(level)}
            </text>
          )}
        </g>
      ))}
      {drawing.flat && (
        <path
          class="axis-break"
          d="M-6 0q3-4 6-2t6-2M-6 5q3-4 6-2t6-2"
          transform={`translate(${beta.left - 0.7 * rem} ${(y(0) + y(1)) / 2})`}
        />
      )}
      <path class="stems" d={stemPath(stems)} />
      {mode !== "aligned" &&
        !drawing.unserved &&
        serverTicks(layout).map((server) => (
          <text
            key={server}
            class="tick"
            x={Math.min(layout.serverX(server), width - 0.25 * rem * serverTag(server).length)}
            y={height - 0.15 * rem}
          >
            {serverTag(server)}
          </text>
        ))}
      {isCrowded && <Crowd members={crowd} radius={radius} />}
      {/* Marks glide between steps, but a new size moves them at once. */}
      <g key={`${width} ${height}`}>{glyphs}</g>
    </svg>
  );
}
