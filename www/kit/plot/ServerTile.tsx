// One server's button and value, under the plot.
import { classes, serverLabel, serverTag } from "../../core/helpers/words.ts";
import type { Conduct } from "../../core/scenario/faults.ts";
import { memo } from "../layout/memo.ts";
import { EditableNum, Num } from "../moment/Num.tsx";
import { Rich } from "../typesetting/Rich.tsx";

export type Standing = Conduct | "colluding";

const SIGNS: Partial<Record<Standing, string>> = { byzantine: "×", silent: "–" };

export interface Tile {
  server: number;
  standing: Standing;
  /** Null where it sent nothing. */
  value?: number | null;
  point: number;
  tabStop: boolean;
  clash: boolean;
  showsPoint: boolean;
  chosen: boolean;
}

/** The props that are the same for every tile. */
export interface Shared {
  q: number;
  write(element: number): string;
  /** There is room for the word "server". */
  isLarge: boolean;
  choose?(server: number): void;
  flip?(server: number): void;
  /** Given only in the step where points can be typed over. */
  move?(server: number, point: number): void;
}

/** Present shows the values of only the others: the faulty, and the one in focus. */
export const isPlain = ({ tabStop, standing }: Pick<Tile, "tabStop" | "standing">): boolean =>
  !tabStop && standing === "honest";

/** A server's tile, with its α or a box to tick under it. */
export const ServerTile = memo(
  ({
    server,
    standing,
    value,
    point,
    q,
    tabStop,
    clash,
    flip,
    move,
    choose,
    ...props
  }: Tile & Shared) => {
    const spot = { kind: "alpha", server } as const;
    const shared = { spot, tabStop, lane: "alpha", class: classes("point", clash && "clash") };
    const name = <small>{props.isLarge ? `server ${server}` : serverTag(server)}</small>;
    return (
      <div class={classes("seat", isPlain({ tabStop, standing }) && "plain")}>
        {flip ? (
          <button
            type="button"
            class={`server ${standing}`}
            aria-label={serverLabel(server, standing)}
            aria-describedby={`held-${server}`}
            tabIndex={tabStop ? 0 : -1}
            onClick={() => flip(server)}
          >
            {name}
          </button>
        ) : (
          <span class={`server ${standing}`} data-in-focus={tabStop || undefined}>
            {name}
          </span>
        )}
        <b id={`held-${server}`}>
          {move ? (
            <Rich text={`α_{${server}}`} />
          ) : typeof value === "number" ? (
            props.write(value).replaceAll("+", "\u200b+")
          ) : (
            SIGNS[standing]
          )}
        </b>
        {move ? (
          <EditableNum
            {...shared}
            label={`α ${server}`}
            value={point}
            q={q}
            set={(typed) => move(server, typed)}
          />
        ) : choose ? (
          <label class="tick-box">
            <input
              type="checkbox"
              aria-label={`Choose server ${server}`}
              data-lane="choice"
              tabIndex={tabStop ? 0 : -1}
              checked={props.chosen}
              disabled={value === null}
              onChange={() => choose(server)}
            />
          </label>
        ) : (
          props.showsPoint && (
            <Num {...shared} class="point told-point">
              <Rich text={`α_{${server}} = ${props.write(point)}`} />
            </Num>
          )
        )}
      </div>
    );
  },
);
