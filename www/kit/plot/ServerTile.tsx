import "./ServerTile.css";
import { classes, serverLabel } from "../../core/helpers/words.ts";
import type { Conduct } from "../../core/scenario/faults.ts";
import { memo } from "../layout/memo.ts";
import { EditableNum, Num } from "../scene/Num.tsx";

export type Standing = Conduct | "colluding";

const SIGNS: Partial<Record<Standing, string>> = { byzantine: "×", silent: "–" };

interface Props {
  server: number;
  standing: Standing;
  value?: number | null;
  point: number;
  q: number;
  tabStop: boolean;
  clash: boolean;
  explains?: boolean;
  flip?(server: number): void;
  /** Given only in the step where points can be typed over. */
  move?(server: number, point: number): void;
}

/** A server's tile, with its α under it. */
export const ServerTile = memo(
  ({ server, standing, value, point, q, tabStop, clash, explains, flip, move }: Props) => {
    const spot = { kind: "alpha", server } as const;
    const shared = { spot, tabStop, lane: "alpha", class: classes("point", clash && "clash") };
    return (
      <div>
        {flip ? (
          <button
            type="button"
            class={`server ${standing}`}
            aria-label={serverLabel(server, standing)}
            aria-describedby={`held-${server}`}
            tabIndex={tabStop ? 0 : -1}
            onClick={() => flip(server)}
          >
            <small>{server}</small>
          </button>
        ) : (
          <span class="server">
            <small>{server}</small>
          </span>
        )}
        <b id={`held-${server}`}>{value ?? SIGNS[standing]}</b>
        {move ? (
          <EditableNum
            {...shared}
            label={`α ${server}`}
            value={point}
            q={q}
            set={(typed) => move(server, typed)}
          />
        ) : explains ? (
          <Num {...shared} label={`α ${server} is ${point}`}>
            {point}
          </Num>
        ) : (
          <span class="point">{point}</span>
        )}
      </div>
    );
  },
);
