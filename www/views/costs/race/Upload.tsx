// The bar that shows what one scheme of the race uploads.
import type { Comparison, Race } from "../../../../pkg/internal.js";
import { nth } from "../../../core/helpers/lists.ts";
import { grouped } from "../../../core/helpers/words.ts";
import { chargedUpload, isObead } from "./words.ts";

interface Props {
  race: Race;
  /** The paper's figures for each lane. */
  quotes: Comparison[];
  side: 1 | 2;
}

/**
 * A lane's upload. A reconstruction may send more than the paper quotes for the original, so the bar
 * is solid only as far as the quoted figure, and the excess is not held against the rival.
 */
export function Upload({ race: { lanes }, quotes, side }: Props) {
  const lane = nth(lanes, side);
  const quoted = chargedUpload(lane, nth(quotes, side));
  const most = Math.max(...lanes.map(({ uploaded }) => uploaded));
  const share = (count: number) => ({ width: `${(100 * count) / most}%` });
  const excess = lane.uploaded - quoted;
  return (
    <p class="lane-upload tone-query">
      <span>
        {excess > 0
          ? `↑ ${grouped(quoted)} quoted, ${grouped(lane.uploaded)} sent`
          : `↑ ${grouped(lane.uploaded)} ${isObead(lane) ? "row numbers uploaded" : "uploaded"}`}
      </span>
      {/* Row numbers and field symbols have no common scale. */}
      {!lanes.some(isObead) && (
        <span class="upload-bar">
          <i style={share(quoted)} />
          {excess > 0 && <i class="excess" style={share(excess)} />}
        </span>
      )}
    </p>
  );
}
