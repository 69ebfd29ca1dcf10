// Several students may hold one card. Their answers are a vote.
import { listed } from "../../core/helpers/words.ts";

export interface Ballot {
  card: number;
  /** Each answer that was given and by how many, the one that is taken first. */
  votes: { answer: number; count: number }[];
}

/** The most common answer wins, counting mod q. Of two as common the later wins, as a correction. */
export function ballotOf(card: number, answers: number[], q: number): Ballot {
  const votes = new Map<number, Ballot["votes"][0]>();
  for (const answer of answers.toReversed()) {
    const residue = ((answer % q) + q) % q;
    const vote = votes.get(residue) ?? { answer, count: 0 };
    votes.set(residue, { ...vote, count: vote.count + 1 });
  }
  return { card, votes: [...votes.values()].toSorted((a, b) => b.count - a.count) };
}

export const isDisputed = ({ votes }: Ballot): boolean => votes.length > 1;

export function disputeOf({ card, votes }: Ballot): string {
  const said = votes
    .slice(0, 4)
    .map(({ answer, count }) => `${count} ${count > 1 ? "say" : "says"} ${answer}`);
  const isTie = votes[0]?.count === votes[1]?.count;
  return `Card ${card} disagrees: ${listed(said)}. ${isTie ? "That is a tie, so the later one" : "The most common"} is taken.`;
}
