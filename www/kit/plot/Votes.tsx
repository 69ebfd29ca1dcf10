// Shows which servers' answers agree with the true polynomial, and which with a false one.
import { counted } from "../../core/helpers/words.ts";
import { Rich } from "../typesetting/Rich.tsx";
import { type LaidOut, VOTE_REM } from "./layout.ts";

/** A row for each polynomial, with a block over every server whose answer lies on it. */
export function Votes({ drawing: { votes }, layout: { alpha, rem, serverX, width } }: LaidOut) {
  const gap = alpha.unit > 6 ? 3 : 0;
  const half = (alpha.unit - gap) / 2;
  // Where there is no gap, neighbours make one block.
  const pathOver = (servers: number[]) =>
    servers
      .map((one, i) => {
        const opens =
          gap || servers[i - 1] !== one - 1 ? `M${serverX(one) - half} 0v${0.7 * rem}` : "";
        return gap || servers[i + 1] !== one + 1 ? `${opens}H${serverX(one) + half}V0z` : opens;
      })
      .join("");
  return (
    <>
      {votes?.map(({ name, tone, servers }, i) => (
        <div key={tone} class={`vote tone-${tone}`} style={{ top: `${2.5 + i * VOTE_REM}rem` }}>
          <b style={{ width: `${alpha.left}px` }}>
            <Rich text={`${name}: ${counted(servers.length, "vote")}`} />
          </b>
          <svg width={width} height={0.7 * rem} aria-hidden="true">
            <path d={pathOver(servers)} />
          </svg>
        </div>
      ))}
    </>
  );
}
