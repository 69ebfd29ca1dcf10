import "./ServerTile.css";
import { classes, serverLabel, serverTag } from "../../core/helpers/words.ts";
import type { Conduct } from "../../core/scenario/faults.ts";
import { memo } from "../layout/memo.ts";
import { EditableNum, Num } from "../scene/Num.tsx";
import { Rich } from "../typesetting/Rich.tsx";

export type Standing = Conduct | "colluding";

const SIGNS: Partial<Record<Standing, string>> = { byzantine: "×", silent: "–" };

export interface Tile {
  server: number;
  standing: Standing;
  /** Null where it sent nothing. */
  value?: string | null;
  point: number;
  q: number;
  tabStop: boolean;
  clash: boolean;
  /** Its point as text, where that is to be shown. */
  pointText?: string;
  chosen: boolean;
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
  ({ server, standing, value, point, q, tabStop, clash, flip, move, choose, ...props }: Tile) => {
    const spot = { kind: "alpha", server } as const;
    const shared = { spot, tabStop, lane: "alpha", class: classes("point", clash && "clash") };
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
            <small>{serverTag(server)}</small>
          </button>
        ) : (
          <span class="server">
            <small>{serverTag(server)}</small>
          </span>
        )}
        <b id={`held-${server}`}>
          {move ? (
            <Rich text={`α_{${server}}`} />
          ) : (
            (value?.replaceAll("+", "\u200b+") ?? SIGNS[standing])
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
          props.pointText && (
            <Num {...shared} class="point told-point">
              <Rich text={`α_{${server}} = ${props.pointText}`} />
            </Num>
          )
        )}
      </div>
    );
  },
);
