import { memo } from "../../common/memo.ts";
import { classes } from "../../common/words.ts";
import type { Conduct } from "../../state/faults.ts";
import { EditableNum, Num } from "../Num.tsx";

const NAMES = { honest: "honest", byzantine: "Byzantine", silent: "silent" };
const SIGNS = { honest: "", byzantine: "×", silent: "–" };

interface Props {
  server: number;
  conduct: Conduct;
  value?: number | null;
  point: number;
  q: number;
  tabStop: boolean;
  clash: boolean;
  flip(server: number): void;
  /** Given only in the step where points can be typed over. */
  move?(server: number, point: number): void;
}

/** A server's tile, with its α under it. */
export const Seat = memo(
  ({ server, conduct, value, point, q, tabStop, clash, flip, move }: Props) => {
    const spot = { kind: "alpha", server } as const;
    const shared = { spot, tabStop, lane: "alpha", class: classes("point", clash && "clash") };
    return (
      <div>
        <button
          type="button"
          class={`server ${conduct}`}
          aria-label={`Server ${server}, ${NAMES[conduct]}`}
          aria-describedby={`held-${server}`}
          tabIndex={tabStop ? 0 : -1}
          onClick={() => flip(server)}
        >
          <small>{server}</small>
        </button>
        <b id={`held-${server}`}>{value ?? SIGNS[conduct]}</b>
        {move ? (
          <EditableNum
            {...shared}
            label={`α ${server}`}
            value={point}
            q={q}
            set={(typed) => move(server, typed)}
          />
        ) : (
          <Num {...shared} label={`α ${server} is ${point}`}>
            {point}
          </Num>
        )}
      </div>
    );
  },
);
