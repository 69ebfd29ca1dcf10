// Says which cards' students have sent different answers from their phones.
import { nth } from "../../../core/helpers/lists.ts";
import { servers } from "../../../core/helpers/words.ts";
import { type Ballot, disputeOf } from "../ballots.ts";

/** The first vote in full, and where the others are. */
export function Disputes({ ballots }: { ballots: Ballot[] }) {
  const others = ballots.slice(1).map(({ card }) => card);
  return (
    <p class="aside tone-storage">
      {disputeOf(nth(ballots, 1))}
      {others.length > 0 && ` The students of ${servers(others)} disagree too.`}
    </p>
  );
}
