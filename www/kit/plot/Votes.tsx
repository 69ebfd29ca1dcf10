import "./Votes.css";
import { counted } from "../../core/helpers/words.ts";
import { Rich } from "../typesetting/Rich.tsx";
import { type Picture, VOTE_REM } from "./layout.ts";

/** A row for each polynomial, with a block over every server whose answer lies on it. */
export function Votes({ drawing: { votes }, layout: { alpha, rem, serverX, width } }: Picture) {
  const block = alpha.unit > 6 ? alpha.unit - 3 : alpha.unit;
  return (
    <>
      {votes?.map(({ name, tone, servers }, i) => (
        <div key={tone} class={`vote tone-${tone}`} style={{ top: `${2.5 + i * VOTE_REM}rem` }}>
          <b style={{ width: `${alpha.left}px` }}>
            <Rich text={`${name}: ${counted(servers.length, "vote")}`} />
          </b>
          <svg width={width} height={0.7 * rem} aria-hidden="true">
            <path
              d={servers
                .map((one) => `M${serverX(one) - block / 2} 0h${block}v${0.7 * rem}h${-block}z`)
                .join("")}
            />
          </svg>
        </div>
      ))}
    </>
  );
}
