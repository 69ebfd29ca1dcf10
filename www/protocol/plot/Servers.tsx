import { batch, signal } from "@preact/signals";
import { useCallback, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { replaced } from "../../common/lists.ts";
import { Rich } from "../../common/Rich.tsx";
import { reveal } from "../../common/reveal.ts";

import { setPoints } from "../../state/edits.ts";
import { conductIn, cycle } from "../../state/faults.ts";
import { look, pause } from "../../state/navigation.ts";
import { clashesAt, typedPoints } from "../grids.tsx";

import type { Scene } from "../scene.ts";
import type { PlotProps } from "./Canvas.tsx";
import { Seat } from "./Seat.tsx";

/** The fractions of the strip that are scrolled into view. */
const visible = signal<[number, number]>([0, 1]);

/** Shows which part of the condensed plot the strip of servers magnifies. */
export function Lens({ layout: { alpha, height, rem, width } }: PlotProps) {
  const [from, to] = visible.value.map((fraction) => alpha.left + fraction * alpha.width);
  return (
    <svg class="lens" width={width} height={height + 0.7 * rem} aria-hidden="true">
      <path
        d={`M${from} ${1.9 * rem}H${to}V${height}L${width} ${height + 0.7 * rem}H0L${from} ${height}z`}
      />
    </svg>
  );
}

/** What each server holds, receives or sends in this step. */
function valuesOf({ at, view }: Scene): readonly (number | null)[] {
  if (at.phase === "files" || at.phase === "points") return [];
  return (
    { store: view.storage.atServers, query: view.query.atServers }[at.phase as string] ??
    view.answers
  );
}

/** The names and points of the β columns, beside servers that are aligned with the plot. */
function BetaAxis({ drawing, layout }: PlotProps) {
  const names = new Map(drawing.marks.map(({ point, name }) => [point, name]));
  const { beta, rem, textWidth } = layout;
  return (
    <div
      class="beta-axis"
      style={{ left: `${beta.left}px`, width: `${beta.width}px` }}
      aria-hidden="true"
    >
      {beta.unit >= textWidth &&
        layout.betas.map((point) => (
          <div key={point} style={{ fontSize: `${Math.min(rem, beta.unit / 1.95)}px` }}>
            <Rich text={(beta.unit > 1.3 * rem && names.get(point)) || ""} />
            <span class="point">{point}</span>
          </div>
        ))}
    </div>
  );
}

export function Servers(props: PlotProps) {
  const { scene, drawing, layout } = props;
  const { at, scenario, q } = scene;
  const [conduct, values, points] = [
    conductIn(scenario, at.round),
    valuesOf(scene),
    typedPoints(scene),
  ];
  const strip = useRef<HTMLDivElement>(null);
  const measure = () => {
    const { scrollLeft = 0, clientWidth = 1, scrollWidth = 1 } = strip.current ?? {};
    visible.value = [scrollLeft / scrollWidth, (scrollLeft + clientWidth) / scrollWidth];
  };
  useLayoutEffect(() => {
    if (layout.mode !== "strip") return;
    reveal(strip.current, '[tabindex="0"]');
    measure();
  }, [at.server, scenario.n, layout.mode, layout.width]);

  const flip = useCallback(
    (server: number) =>
      batch(() => {
        pause();
        cycle({ server, round: at.round, rounds: scene.s });
        look({ server, pick: null });
      }),
    [at.round, scene.s],
  );
  const betaAxis = useMemo(
    () => <BetaAxis {...props} />,
    [scene.points, layout.width, layout.rem, at.phase, at.round, at.row],
  );
  const move = (server: number, point: number) =>
    setPoints({ ...points, alpha: replaced(points.alpha, server, point) });
  return (
    <div class={`servers ${layout.mode} tone-${drawing.tone}`}>
      {layout.mode === "aligned" && betaAxis}
      {layout.mode === "aligned" && <span class="axis-name">point</span>}
      <div
        ref={strip}
        class="seats"
        style={layout.mode === "aligned" ? { marginLeft: `${layout.alpha.left}px` } : undefined}
        onScroll={measure}
        data-group
      >
        {points.alpha.map((point, i) => (
          <Seat
            key={i}
            {...{ point, q, flip }}
            server={i + 1}
            conduct={conduct(i + 1)}
            value={values[i]}
            tabStop={i + 1 === at.server}
            clash={clashesAt({ kind: "alpha", server: i + 1 })}
            move={at.phase === "points" ? move : undefined}
          />
        ))}
      </div>
    </div>
  );
}
