// The reader chooses some shares or answers, and the polynomial through them is tried on the rest.
import { batch } from "@preact/signals";
import { moveCursor } from "../../core/cursor.ts";
import { cell, nth, span, toggled } from "../../core/helpers/lists.ts";
import { spread } from "../../core/scenario/faults.ts";
import type { Moment } from "../../kit/moment/moment.ts";
import { predict } from "../../kit/moment/prediction.ts";
import { optionsOf, setOptions } from "./descriptor.ts";

/** What a dot is, what the chosen predict for it, and the one minus the other. */
interface Forecast {
  point: number;
  value: number | null;
  predicted: number;
  distance: number | null;
}

export interface Trial {
  /** The number of values that fix the polynomial. */
  needed: number;
  /** The chosen servers, in the order in which they were chosen. */
  chosen: number[];
  atServers: Forecast[];
  /** The row's data, or the round's results. */
  atBetas: (Forecast & { row: number; column: number })[];
  toggle(server: number): void;
}

function shares({ at, scenario: { n, k, x }, view }: Moment) {
  return {
    needed: k + x,
    held: view.storage.atServers as (number | null)[],
    start: spread(n, k + x),
    cells: span(1, k).map((column) => [at.row, column, nth(view.storage.values, column)] as const),
  };
}

function answers({ scenario, view, round, l, columns, expected }: Moment) {
  const faulty = new Set([...round.liars, ...round.silent]);
  const honest = span(1, scenario.n).filter((server) => !faulty.has(server));
  const { needed } = round.cost;
  const evenly = spread(honest.length, needed).map((place) => nth(honest, place));
  return {
    needed,
    held: view.answers,
    start: [...evenly, ...round.liars].slice(0, needed),
    cells: span(1, l).flatMap((row) =>
      span(...columns).map((column) => [row, column, cell(expected, row, column)] as const),
    ),
  };
}

export function trialOf(moment: Moment): Trial {
  const { at, points, q, scenario } = moment;
  const key = at.phase === "store" ? "shares" : "answers";
  const { needed, held, start, cells } = { shares, answers }[key](moment);
  // A link, another round or other parameters may have left servers that hold nothing here.
  const kept = [...new Set(optionsOf(at)[key])].filter((one) => typeof held[one - 1] === "number");
  const chosen = kept.length ? kept.slice(-needed) : start;

  const dots = {
    points: [...points.alpha, ...cells.map(([row, column]) => cell(points.beta, row, column))],
    values: [...held, ...cells.map(([, , value]) => value)],
  };
  const { values, distances } = predict({ q, ...dots, chosen });
  const forecast = (dot: number): Forecast => ({
    point: nth(dots.points, dot),
    value: nth(dots.values, dot),
    predicted: nth(values, dot),
    distance: nth(distances, dot),
  });
  return {
    needed,
    chosen,
    atServers: span(1, scenario.n).map(forecast),
    atBetas: cells.map(([row, column], i) => ({ row, column, ...forecast(scenario.n + i + 1) })),
    toggle(server) {
      const next = toggled(chosen, server).slice(-needed);
      if (next.length === 0 || held[server - 1] === null) return;
      batch(() => {
        setOptions({ [key]: next });
        moveCursor({ server });
      });
    },
  };
}
