// One lane's download, which arrives a line at a time at the same pace as the other's.
import { useRef } from "preact/hooks";
import { nth, span } from "../../../core/helpers/lists.ts";
import { useSize } from "../../../kit/layout/useSize.ts";
import { fitted, GAP, type Piles } from "./piles.ts";
import { Tiles } from "./Tiles.tsx";

/** In rem: the room for labels at the left, the largest tile, and the room for the last words. */
export const MARGIN = 3.5;
const [MOST, FOOT] = [1.9, 1.5];

interface Props {
  piles: Piles;
  side: 1 | 2;
  rounds: number;
  digits: number;
  label: string;
  /** The words to put under the last line. */
  finish: string;
}

export function Pile({ piles, side, rounds, digits, label, finish }: Props) {
  const room = useRef<HTMLDivElement>(null);
  const { width = 0, height = 0, rem = 0 } = useSize(room) ?? {};
  const lines = nth(piles.lines, side);
  const x = MARGIN * rem;
  const { across, size, depth } = fitted(piles, width - x, height - FOOT * rem, MOST * rem);
  const own = Math.ceil(lines.length / across);
  const step = piles.length + GAP;
  const namesRounds = across === 1 && lines.length === rounds;
  const labelEvery = Math.ceil((0.95 * rem) / size);
  const arrival = (row: number) => ({ "--arrival": row / depth });
  const tilesOf = (row: number) =>
    lines
      .slice(row * across, (row + 1) * across)
      .flatMap((line) => span(0, step - 1).map((i) => line[i]));
  return (
    <div class="pile">
      <div class="room" ref={room} />
      {size > 0 && (
        <svg role="img" aria-label={label} width={width} height={own * size + FOOT * rem}>
          {span(0, own - 1).map((row) => (
            <g key={row} class="arrives" style={arrival(row)}>
              {namesRounds && row % labelEvery === 0 && (
                <text
                  class="margin"
                  x={x - 0.25 * rem}
                  y={row * size + Math.max(size / 2, 0.35 * rem)}
                  dy="0.35em"
                >
                  {row === 0 ? "round 1" : row + 1}
                </text>
              )}
              <Tiles line={tilesOf(row)} y={row * size} x={x} size={size} digits={digits} />
            </g>
          ))}
          <g class="arrives" style={arrival(own)}>
            <path class="finish" d={`M${x} ${own * size + 2}h${(across * step - GAP) * size}`} />
            <text class="finished" x={x} y={own * size + 1.2 * rem}>
              {finish}
            </text>
          </g>
        </svg>
      )}
    </div>
  );
}
