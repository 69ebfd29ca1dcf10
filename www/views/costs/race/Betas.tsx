// Where a scheme keeps its rows, and what that makes the user download.
import { useRef } from "preact/hooks";
import type { Lane, Race } from "../../../../pkg/internal.js";
import { nth, span } from "../../../core/helpers/lists.ts";
import { counted } from "../../../core/helpers/words.ts";
import { useSize } from "../../../kit/layout/useSize.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { MARGIN } from "./Pile.tsx";
import { type TileLine, Tiles, tiles } from "./Tiles.tsx";

interface Sketch {
  /** The lines of tiles, each with its name. */
  lines: [string, TileLine][];
  /** The β of each column, from the first. */
  betas: number[];
  /** What comes of adding the lines up, as a server's answer does. It is the last line. */
  outcome?: string;
  /** A note to put after the third line, if there are more lines. */
  more?: string;
  /** A title for the columns that come after the β's. */
  rest?: string;
}

const MAX_LINES = 3;

const some = (noun: string, count: number, line: (number: number) => TileLine): Sketch["lines"] =>
  span(1, Math.min(count, MAX_LINES)).map((i) => [`${noun} ${i}`, line(i)]);

function sketchOf({ scenario, derived, kPrime }: Race, { id, betas }: Lane): Sketch {
  const { k, x, b, m } = scenario;
  const { delta, e, l } = derived;
  if (id === "download-all") {
    const line = (file: number) => [
      ...tiles(file === 1 ? "result" : "unwanted", k),
      ...tiles("noise", x),
      ...tiles("protection", 2 * b),
    ];
    return {
      lines: some("file", m, line),
      betas: nth(betas, 1),
      more: m > MAX_LINES ? `… to file ${m}` : undefined,
    };
  }
  if (id === "sppc") {
    const line = (row: number) => [...Array((row - 1) * delta), ...tiles("result", delta)];
    return {
      lines: [...some("row", l, line), ["added", tiles("result", e)]],
      betas: betas.flat(),
      outcome: `${counted(e, "result")} at once`,
      more: l > MAX_LINES ? `… to row ${l}` : undefined,
    };
  }
  const tail = id === "karpuk" ? 0 : kPrime - k;
  const line = () => [...tiles("result", k), ...tiles("unwanted", tail)];
  return {
    lines: [...some("row", Math.max(l, 2), line), ["added", tiles("mixed", k)]],
    betas: nth(betas, 1),
    outcome: "would be mixed",
    rest: tail ? "rest of the polynomial" : undefined,
  };
}

export function Betas({ race, lane, label }: { race: Race; lane: Lane; label: string }) {
  const room = useRef<HTMLDivElement>(null);
  const { width = 0, height = 0, rem = 0 } = useSize(room) ?? {};
  const { lines, betas, outcome, more, rest } = sketchOf(race, lane);
  const x = MARGIN * rem;
  // A head, three lines and their sum.
  const pitch = Math.min(1.35 * rem, (height - 0.5 * rem) / 5);
  const columns = Math.max(...lines.map(([, line]) => line.length));
  const size = Math.min(
    pitch,
    (width - x - (more ? 5.5 : 0.3) * rem) / columns,
    (width - x - 8.6 * rem) / betas.length,
  );
  const isSum = (i: number) => outcome && i === lines.length;
  const middle = (i: number) => (i + 0.5) * pitch + (isSum(i) ? 0.35 : 0.1) * rem;
  const words = (text: string, at: number, i: number, kind?: string) => (
    <text class={kind} x={at} y={middle(i)} dy="0.35em">
      {text}
    </text>
  );
  const rule = (y: number) => <path class="rule" d={`M${x} ${y}h${betas.length * size}`} />;
  const hasNumbers = size >= 0.5 * rem * String(Math.max(...betas)).length + 1;
  const [before, after] = [x - 0.25 * rem, x + betas.length * size + 0.3 * rem];
  return (
    <div class="betas" ref={room}>
      <span style={{ width: `${before}px`, top: `${middle(0)}px` }}>
        <Rich text={hasNumbers ? "β =" : "β’s"} />
      </span>
      {size > 0 && (
        <svg
          role="img"
          aria-label={label}
          font-size={Math.min(0.8 * rem, 0.85 * pitch)}
          width={width}
          height={height}
        >
          {hasNumbers
            ? betas.map((beta, i) => words(`${beta}`, x + (i + 0.5) * size, 0, "centred"))
            : rule(middle(0))}
          {rest && words(rest, after, 0)}
          {lines.map(([name, line], i) => (
            <g key={name}>
              {isSum(i + 1) && rule(middle(i + 1) - pitch / 2 - 0.125 * rem)}
              {words(name, before, i + 1, "margin")}
              <Tiles y={middle(i + 1) - size / 2} line={line} x={x} size={size} />
            </g>
          ))}
          {more && words(more, x + (nth(lines, MAX_LINES)[1].length + 0.2) * size, MAX_LINES)}
          {outcome && words(outcome, after, lines.length, lane.id === "sppc" ? "apart" : "outcome")}
        </svg>
      )}
    </div>
  );
}
