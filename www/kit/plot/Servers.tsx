// Lays out the servers' tiles: in a row, in several rows, or on a strip that scrolls.
import { signal } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { nth, pageOf, replaced, span } from "../../core/helpers/lists.ts";
import { isSame } from "../../core/helpers/same.ts";
import { classes } from "../../core/helpers/words.ts";
import { setPoints } from "../../core/scenario/edits.ts";
import { areAlike, memo } from "../layout/memo.ts";
import { reveal } from "../layout/reveal.ts";
import type { Moment } from "../moment/moment.ts";
import { clashesAt, typedPoints } from "../moment/points.ts";
import { hasShortElements } from "../typesetting/elements.ts";
import { BetaAxis } from "./BetaAxis.tsx";
import type { LaidOut } from "./layout.ts";
import { isPlain, ServerTile, type Shared, type Standing, type Tile } from "./ServerTile.tsx";

/** The fractions of the strip that are scrolled into view. */
const visible = signal<[number, number]>([0, 1]);

/** Shows which part of the condensed plot the strip of servers magnifies. */
export function Lens({ layout: { alpha, height, rem, width } }: LaidOut) {
  const [from, to] = visible.value.map((fraction) => alpha.left + fraction * alpha.width);
  return (
    <svg class="lens" width={width} height={height + 0.7 * rem} aria-hidden="true">
      <path
        d={`M${from} ${1.9 * rem}H${to}V${height}L${width} ${height + 0.7 * rem}H0L${from} ${height}z`}
      />
    </svg>
  );
}

/** Servers in a bank. */
const BANK = 32;

/**
 * On a strip, a browser skips a bank that is out of sight, yet keeps it for the keyboard, a screen
 * reader and a search. Such a bank clips, so one with a badge or a label that sticks out is not.
 */
const Bank = memo(
  ({ tiles, ...shared }: Shared & { tiles: Tile[] }) => (
    <div
      class={classes("bank", tiles.every(isPlain) && "skippable")}
      style={{ "--tiles": tiles.length }}
    >
      {tiles.map((tile) => (
        <ServerTile key={tile.server} {...tile} {...shared} />
      ))}
    </div>
  ),
  (old, next) => areAlike(old, { ...next, tiles: old.tiles }) && isSame(old.tiles, next.tiles),
);

export interface Tiles {
  values: readonly (number | null | undefined)[];
  standingOf(server: number): Standing;
  /** Without it, the tiles are not buttons. */
  flip?(server: number): void;
  /** Whether the server in focus has its point under it. */
  explains?: boolean;
  /** Gives each server a box to tick. */
  choice?: { chosen: readonly number[]; toggle(server: number): void };
}

export function Servers(props: LaidOut & Tiles & { moment: Moment }) {
  const { moment, drawing, layout, values, standingOf, flip, explains, choice } = props;
  const chosen = new Set(choice?.chosen);
  const { at, scenario, q } = moment;
  const located = explains && layout.mode !== "wrapped" && at.server;
  const points = typedPoints(moment);
  const strip = useRef<HTMLDivElement>(null);
  const measure = () => {
    const { scrollLeft = 0, clientWidth = 1, scrollWidth = 1 } = strip.current ?? {};
    visible.value = [scrollLeft / scrollWidth, (scrollLeft + clientWidth) / scrollWidth];
  };
  useLayoutEffect(() => {
    if (layout.mode !== "strip") return;
    reveal(strip.current, '[tabindex="0"], [data-in-focus]');
    measure();
  }, [at.server, scenario.n, layout.mode, layout.width]);

  const betaAxis = useMemo(
    () => <BetaAxis {...props} names={scenario.names} withPoints={at.phase === "points"} />,
    [
      moment.points,
      scenario.names,
      layout.beta.width,
      layout.rem,
      moment.asPolynomials,
      at.phase,
      at.round,
      at.row,
    ],
  );
  const move = (server: number, point: number) =>
    setPoints({ ...points, alpha: replaced(points.alpha, server, point) });
  const shared = { q, flip, choose: choice?.toggle, write: layout.write, isLarge: layout.isLarge };
  const tileOf = (server: number): Tile => ({
    server,
    point: nth(points.alpha, server),
    showsPoint: server === located,
    chosen: chosen.has(server),
    standing: standingOf(server),
    value: values[server - 1],
    tabStop: server === at.server,
    clash: clashesAt({ kind: "alpha", server }),
  });
  const count = points.alpha.length;
  return (
    <div
      class={classes(
        "servers",
        layout.mode,
        layout.isLarge && "large",
        `tone-${drawing.tone}`,
        moment.asPolynomials && hasShortElements(moment.field) && "spelt",
      )}
    >
      {layout.mode === "aligned" && betaAxis}
      {layout.mode === "aligned" && at.phase === "points" && <span class="axis-name">point</span>}
      <div
        ref={strip}
        class="seats"
        style={layout.mode === "aligned" ? { marginLeft: `${layout.alpha.left}px` } : undefined}
        onScroll={measure}
        tabIndex={flip || layout.mode !== "strip" ? undefined : 0}
        data-group
      >
        {span(0, Math.ceil(count / BANK) - 1).map((i) => (
          <Bank
            key={i}
            {...shared}
            move={at.phase === "points" ? move : undefined}
            tiles={pageOf(i * BANK + 1, count, BANK).map(tileOf)}
          />
        ))}
      </div>
    </div>
  );
}
