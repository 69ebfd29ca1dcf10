// Draws a finite field as a clock, with the public points on its spots.
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import type { Winding } from "../../../pkg/internal.js";
import { clamp, span } from "../../core/helpers/lists.ts";
import { type Size, useSize } from "../layout/useSize.ts";
import type { Shape } from "../plot/drawing/marks.ts";
import { Glyph } from "../plot/Glyph.tsx";

/** A larger clock is drawn with a gap, which stands for the rest of its spots. */
const MAX_SPOTS = 72;
const GAP = 10;

interface Props {
  winding: Winding;
  /** How each point looks, while it has a spot to itself. */
  looks: { shape: Shape; tone: string }[];
  /** Its size is not known yet, so it has no numbers and no empty spots. */
  isBlank?: boolean;
  /** Written in the middle. */
  children: ComponentChildren;
}

function Face({ winding, looks, isBlank, room }: Omit<Props, "children"> & { room: Size }) {
  const { size, spots, crowded, factors } = winding;
  const { width, height, rem } = room;
  const [count, isCut] = [clamp(size, 0, MAX_SPOTS), size > MAX_SPOTS];
  const outer = Math.min(width, height) / 2;
  const hasNumbers = !isBlank && outer > 4 * rem;
  const rim = outer - (hasNumbers ? 1.7 : 0.55) * rem;
  const pitch = (2 * Math.PI * rim) / Math.max(count, 1);
  const radius = Math.min(0.3 * pitch, 0.1 * rim, 0.55 * rem);
  const at = (spot: number, reach = rim) => {
    const angle = (2 * Math.PI * spot) / count;
    return { x: width / 2 + reach * Math.sin(angle), y: height / 2 - reach * Math.cos(angle) };
  };
  const xy = (spot: number, reach: number) => Object.values(at(spot, reach)).join(" ");
  const inward = Math.min(2.8 * radius, (0.4 * rim) / Math.ceil(crowded / count));
  const drawn = span(0, count - 1 - (isCut ? GAP : 0));
  // Equal hops that come round to 0 again, which in a field only a hop of 0 does so soon.
  const [hop, hops] = factors && !crowded && !isCut ? factors : [0, 0];
  const inner = rim - 1.7 * radius;
  const arcs = span(1, hops).map(
    (i) => `Q${xy((i - 0.5) * hop, 0.72 * inner)} ${xy(i * hop, inner)}`,
  );
  return (
    <svg class="gliding" width={width} height={height} aria-hidden="true">
      <circle class={isBlank || isCut ? "rim open" : "rim"} cx="50%" cy="50%" r={rim} />
      {hops > 0 && <path class="hops" d={`M${xy(0, inner)}${arcs.join("")}`} />}
      {!isBlank &&
        drawn.map((spot) => (
          <g key={spot}>
            {spot >= spots.length && (
              <Glyph shape="ring" tone="mask" {...at(spot)} radius={0.6 * radius} rem={rem} />
            )}
            {hasNumbers && (pitch > 1.25 * rem || (spot % 5 === 0 && spot < count - 1)) && (
              <text {...at(spot, rim + 1.2 * rem)} dy={0.28 * rem}>
                {spot}
              </text>
            )}
          </g>
        ))}
      <g key={`${width} ${height}`}>
        {spots.map((spot, point) => {
          const lap = Math.floor(point / size);
          const look = lap ? ({ shape: "cross", tone: "lie" } as const) : looks[point];
          const place = at(spot, rim - lap * inward);
          return look && <Glyph key={point} {...look} {...place} radius={radius} rem={rem} />;
        })}
      </g>
    </svg>
  );
}

/** A clock with points on its spots. Those that go round twice are crosses, inside the rim. */
export function Dial({ children, ...rest }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const room = useSize(frame);
  return (
    <div class="dial" ref={frame}>
      {room && <Face {...rest} room={room} />}
      <p>{children}</p>
    </div>
  );
}
