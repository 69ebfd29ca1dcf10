// What the attacks on the data and on the function share: servers that pool what they see.

import { batch } from "@preact/signals";
import type { Proof } from "../../../pkg/internal.js";
import { cursor, moveCursor } from "../../core/cursor.ts";
import { clamp, nth, span, toggled } from "../../core/helpers/lists.ts";
import { capital, counted, servers as named } from "../../core/helpers/words.ts";
import { spread } from "../../core/scenario/faults.ts";
import { runnable } from "../../core/scenario/history.ts";
import type { Moment } from "../../kit/moment/moment.ts";
import { alongServers, type StepDrawing, type StepMark } from "../../kit/plot/drawing/marks.ts";
import { Plot } from "../../kit/plot/Plot.tsx";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { attackOf, coalitionIn } from "./attack.ts";
import { privacyView } from "./descriptor.ts";

const MAX_RUNGS = 9;

export interface CoalitionProps<Found> {
  moment: Moment;
  servers: number[];
  found: Found;
  /** Given while the page shows the proof. */
  proof?: Proof;
}

/** "Servers 7 and 14 learn", or "Server 7 learns". */
export const they = (servers: number[], verb: string): string =>
  `${capital(named(servers))} ${verb}${servers.length > 1 ? "" : "s"}`;

export const heldBy = (servers: number[], values: readonly number[]): number[] =>
  servers.map((server) => nth(values, server));

export function toggle(server: number): void {
  // Not the coalition on screen, which lags behind quick clicks while the worker is busy.
  const now = coalitionIn(attackOf(runnable.value, cursor.value));
  batch(() => {
    privacyView.change({ coalition: toggled(now, server) });
    moveCursor({ server });
  });
}

/** The buttons that pool so many servers at once. */
export const Sizes = ({ n, sizes }: { n: number; sizes: Record<string, number> }) => (
  <>
    {Object.entries({ none: 0, ...sizes }).map(([name, size]) => (
      <button
        key={name}
        type="button"
        class="link size"
        onClick={() => privacyView.change({ coalition: spread(n, size) })}
      >
        <Rich text={name} />
      </button>
    ))}
  </>
);

interface CoalitionPlotProps {
  moment: Moment;
  servers: number[];
  /** The drawing, which already holds the marks at the β's. */
  drawing: StepDrawing;
  /** What each server gets from the true secret, and from the other one. */
  truth: readonly number[];
  other?: readonly number[];
  /** The sizes of coalition that are worth trying, each under its formula. */
  sizes: Record<string, number>;
}

export function CoalitionPlot({
  moment,
  servers,
  drawing,
  truth,
  other,
  sizes,
}: CoalitionPlotProps) {
  const members = new Set(servers);
  const marks = alongServers(moment, (server) => {
    const mark = (shape: StepMark["shape"], values: readonly number[]) => ({
      shape,
      tone: drawing.tone,
      value: nth(values, server),
      faint: !members.has(server),
    });
    return [mark("dot", truth), ...(other ? [mark("hoop", other)] : [])];
  });
  return (
    <Plot
      moment={moment}
      drawing={{ ...drawing, marks: [...drawing.marks, ...marks], lit: servers }}
      tiles={{
        flip: toggle,
        values: truth.map((value, i) => (members.has(i + 1) ? value : undefined)),
        standingOf: (server) => (members.has(server) ? "colluding" : "honest"),
      }}
    >
      Click servers to pool them, or take
      <Sizes n={moment.scenario.n} sizes={sizes} />
    </Plot>
  );
}

interface LadderProps {
  title: string;
  /** The coalition and those who would join next; `values` has an entry for each size from 0. */
  order: number[];
  values: number[];
  size: number;

  noun: string;
}

/** A figure against the size of the coalition. It turns red where it leaves its first value. */
export function Ladder({ title, order, values, size, noun }: LadderProps) {
  const first = clamp(size - 4, 0, Math.max(0, values.length - MAX_RUNGS));
  return (
    <section>
      <h2>{title}</h2>
      <div class="ladder" data-group>
        {span(first, Math.min(order.length, first + MAX_RUNGS - 1)).map((count) => {
          const value = nth(values, count + 1);
          return (
            <button
              key={count}
              type="button"
              class={value === values[0] ? "tone-result" : "tone-lie"}
              aria-label={`${counted(value, noun)} with ${counted(count, "server")}`}
              aria-pressed={count === size}
              tabIndex={count === size ? 0 : -1}
              data-size={count}
              onClick={() => privacyView.change({ coalition: order.slice(0, count) })}
            >
              <b>{value}</b>
              <i style={{ "--part": value / Math.max(1, ...values) }} />
            </button>
          );
        })}
      </div>
      <p class="axis-title">servers in the coalition</p>
    </section>
  );
}
