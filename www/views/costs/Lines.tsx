// A line for each scheme, over a button for each value of the parameter.
import { useMemo, useRef } from "preact/hooks";
import { nth, span } from "../../core/helpers/lists.ts";
import { classes } from "../../core/helpers/words.ts";
import { type Size, useSize } from "../../kit/layout/useSize.ts";
import { pathOf } from "../../kit/plot/shapes.ts";
import type { CostFigure, Parameter } from "./descriptor.ts";
import { FIGURE_NAMES, sizeOf, standingOf, writtenFigure } from "./figures.ts";
import { fixedIn, keyOf } from "./Key.tsx";
import { heightScale } from "./scale.ts";
import { SCHEMES } from "./schemes.ts";
import { figureAt, letterOf, type Stop } from "./sweep.ts";

interface Props {
  stops: Stop[];
  axis: Parameter;
  figure: CostFigure;
  /** The stop whose values are read out. */
  shown: Stop;
  point(at: number | undefined): void;
  load(stop: Stop): void;
}

function Drawn({ stops, axis, figure, shown, point, load, size }: Props & { size: Size }) {
  const { width, height, rem } = size;
  const schemes = span(1, shown.entries.length).filter((i) =>
    stops.some((stop) => figureAt(stop, i, figure) !== undefined),
  );
  const rivals = schemes.slice(1);
  const values = stops
    .flatMap((stop) => schemes.map((i) => figureAt(stop, i, figure)))
    .flatMap((value) => (value === undefined ? [] : [sizeOf(value)]));
  const bottom = height - (2.6 + 1.05 * rivals.length) * rem;
  const key = keyOf(
    schemes.map((i) => nth(shown.entries, i)),
    useMemo(() => fixedIn(stops), [stops]),
    size,
  );
  const { y, log, ticks } = heightScale(values, [bottom, key.height + 0.8 * rem], rem);
  const left = (0.9 + 0.46 * Math.max(2, ...ticks.map(({ name }) => name.length))) * rem;
  const [first, last] = [nth(stops, 1).at, nth(stops, stops.length).at];
  const unit = (width - left) / (last - first + 1);
  const x = (at: number) => left + (at - first + 0.5) * unit;
  const radius = Math.min(0.3 * rem, 0.3 * unit);
  const every = Math.ceil(((0.5 + 0.5 * String(last).length) * rem) / unit);
  const current = stops.find((stop) => stop.current) ?? nth(stops, 1);

  const line = (scheme: number) => {
    const entry = nth(shown.entries, scheme);
    const { tone, shape } = SCHEMES[entry.id];
    const spots = stops.map((stop) => {
      const value = figureAt(stop, scheme, figure);
      return value === undefined ? undefined : `${x(stop.at)} ${y(sizeOf(value))}`;
    });
    return (
      <g
        key={entry.id}
        class={classes(`tone-${tone}`, entry.lacks.includes("serverPrivacy") && "unmasked")}
        data-scheme={entry.id}
      >
        <path
          class="course"
          d={spots.map((spot, i) => (spot ? `${spots[i - 1] ? "L" : "M"}${spot}` : "")).join("")}
        />
        <g class={`mark ${shape}`}>
          {spots.map(
            (spot) =>
              spot && (
                <path key={spot} transform={`translate(${spot})`} d={pathOf(shape, radius)} />
              ),
          )}
        </g>
      </g>
    );
  };
  const strip = (scheme: number, row: number) => {
    const { tone, shape } = SCHEMES[nth(shown.entries, scheme).id];
    return (
      <g
        key={scheme}
        class={`tone-${tone}`}
        transform={`translate(0 ${bottom + (2 + 1.05 * row) * rem})`}
      >
        <g class={`mark ${shape}`} transform={`translate(${left - 0.7 * rem} 0)`}>
          <path d={pathOf(shape, 0.28 * rem)} />
        </g>
        {stops.map((stop) => {
          const standing =
            figureAt(stop, scheme, figure) !== undefined &&
            standingOf(nth(stop.entries, scheme), nth(stop.entries, 1), figure);
          const [from, to, gap] = [x(stop.at) - 0.4 * unit, x(stop.at) + 0.4 * unit, 0.14 * rem];
          const d =
            standing === "ties"
              ? `M${from} ${-gap}H${to}M${from} ${gap}H${to}`
              : `M${from} 0H${to}`;
          return standing && <path key={stop.at} class={`verdict ${standing}`} d={d} />;
        })}
      </g>
    );
  };
  const reading = (stop: Stop) =>
    schemes.flatMap((i) => {
      const entry = nth(stop.entries, i);
      return figureAt(stop, i, figure) === undefined
        ? []
        : [`${SCHEMES[entry.id].name} ${writtenFigure(entry, figure)}`];
    });
  return (
    <>
      <div
        class="stops"
        style={{ "--top": `${key.height + 0.2 * rem}px` }}
        data-group
        onPointerLeave={() => point(undefined)}
      >
        {stops.map((stop) => (
          <button
            key={stop.at}
            type="button"
            aria-label={`${letterOf(axis)} = ${stop.at}: ${reading(stop).join("; ")}`}
            aria-current={stop.current}
            tabIndex={stop === current ? 0 : -1}
            style={{ left: `${x(stop.at) - unit / 2}px`, width: `${unit}px` }}
            onPointerEnter={() => point(stop.at)}
            onFocus={() => point(stop.at)}
            onBlur={() => point(undefined)}
            onClick={() => load(stop)}
          />
        ))}
      </div>
      <svg width={width} height={height} aria-hidden="true">
        <text class="name" y={0.9 * rem}>
          {FIGURE_NAMES[figure]}
          {log && ", on a log scale"}: {figure === "rate" ? "higher" : "lower"} is better
        </text>
        {key.drawn}
        {ticks.map(({ at, name }) => (
          <g key={at} class="level" transform={`translate(0 ${y(at)})`}>
            <line x1={left} x2={width} />
            <text x={left - 0.35 * rem} y={0.28 * rem}>
              {name}
            </text>
          </g>
        ))}
        {stops.map(
          ({ at }) =>
            (at - current.at) % every === 0 &&
            x(at) + 0.25 * rem * String(at).length < width &&
            x(at) - 0.25 * rem * String(at).length > left - 0.3 * rem && (
              <text
                key={at}
                class={at === current.at && current.current ? "tick yours" : "tick"}
                x={x(at)}
                y={bottom + 1.2 * rem}
              >
                {at}
              </text>
            ),
        )}
        {rivals.length > 0 && (
          <text class="name" x={left} y={height - 0.2 * rem}>
            A bar where a rival does better, = where it ties
          </text>
        )}
        <text class="name end" x={left - 0.35 * rem} y={bottom + 1.2 * rem}>
          {letterOf(axis)} =
        </text>
        {[...schemes].reverse().map(line)}
        {rivals.map(strip)}
      </svg>
    </>
  );
}

export function Lines(props: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  return (
    <div class="plot chart" ref={frame}>
      {size && <Drawn {...props} size={size} />}
    </div>
  );
}
