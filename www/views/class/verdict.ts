// How the decoding stands, in words.
import { nth, span } from "../../core/helpers/lists.ts";
import { capital, counted, listed } from "../../core/helpers/words.ts";
import { type Dealt, liarsIn } from "./deal.ts";
import { countIn, type Decoding } from "./decoding.ts";

export type RoundState = "waiting" | "failed" | "fooled" | "unchecked" | "confirmed";

export interface ClassVerdict {
  standing: RoundState;
  headline: string;
  detail: string;
}

const more = (count: number) => counted(count, "more answer");
const named = (servers: number[]) => `server${servers.length > 1 ? "s" : ""} ${listed(servers)}`;

export const columnsOf = <T>({ plan }: Dealt, round: number, rows: T[][]): T[] =>
  rows.flatMap((row) => row.slice((round - 1) * plan.derived.delta, round * plan.derived.delta));

export function standingOf(deal: Dealt, decoding: Decoding, round: number): RoundState {
  const tally = nth(decoding.tallies, round);
  // The decoder asks for more answers only when it has found no ζ at all.
  const hasFailed = countIn(tally) >= tally.enough && tally.needed > 0;
  if (tally.misses.length === 0) return hasFailed ? "failed" : "waiting";
  // Only we can know this. It is said so that no wrong word is vouched for, and nobody wrongly blamed.
  const isWrong =
    `${columnsOf(deal, round, decoding.result)}` !== `${columnsOf(deal, round, deal.expected)}`;
  if (isWrong && countIn(tally) > tally.enough) return "fooled";
  return tally.confirming > 0 ? "confirmed" : "unchecked";
}

function ofRound(deal: Dealt, decoding: Decoding, round: number): [string, string] {
  const [tally, slips] = [nth(decoding.tallies, round), nth(decoding.liars, round)];
  const { enough, needed, mendable, confirming } = tally;
  const count = countIn(tally);
  const blanks = deal.plan.n - count;
  const liars = liarsIn(deal);
  const slipped = `${capital(named(slips))} slipped${liars ? " or lied" : ""}`;
  switch (standingOf(deal, decoding, round)) {
    case "waiting":
      return liars
        ? [
            `up to ${more(enough + 2 * liars - count)} needed`,
            `${count} of ${deal.plan.n} are in, and ${counted(liars, "card")} ${liars > 1 ? "say" : "says"} to lie. ${count < enough ? `It takes ${enough} answers to fix a result, and two more to outvote each lie.` : "These answers fit a result, but it is not shown, since a lie could have changed it."}`,
          ]
        : [
            `${more(needed)} needed`,
            `${count} of ${deal.plan.n} are in. Any ${enough} give the result, and the rest check it.`,
          ];
    case "failed":
      return [
        mendable ? "too many slips" : "the answers disagree",
        `At least ${mendable + 1} of these ${count} ${mendable ? "are" : "is"} wrong, and they can mend ${mendable ? `only ${mendable}` : "none"}, so nobody can be named. ${blanks >= needed ? `Take ${more(needed)}, or have` : "Have"} the sums redone and given again.`,
      ];
    case "fooled":
      return [
        "decoded, but not what was hidden",
        `The answers fit other values${slips.length ? ` if ${named(slips)} slipped` : ""}, which a real user could not tell. At least ${mendable + 1} differ${mendable ? "" : "s"} from the key: have the sums redone.`,
      ];
    case "unchecked":
      return [
        "unchecked",
        slips.length
          ? `${slipped}, it seems. Mending that took every spare answer, so none is left to vouch for it.`
          : `Any ${enough} numbers give some result, so a slip would not show.${blanks ? " One more answer would check it." : ""}`,
      ];
    case "confirmed":
      return [
        `confirmed by ${counted(confirming, "spare answer")}`,
        slips.length ? `${slipped}, and the other answers mend that.` : "Every answer agrees.",
      ];
  }
}

/** Of the round in sight, with a word on how each other round stands. */
export function verdictOf(deal: Dealt, decoding: Decoding, round: number): ClassVerdict {
  const { e, s } = deal.plan.derived;
  const isRecovered = (round: number) =>
    ["unchecked", "confirmed"].includes(standingOf(deal, decoding, round));
  const got = e * span(1, s).filter(isRecovered).length;
  const score = `${got} of ${e * s} recovered`;
  const [state, detail] = ofRound(deal, decoding, round);
  const standing = standingOf(deal, decoding, round);
  if (decoding.tallies.length === 1) {
    return { standing, headline: got ? `${score}, ${state}` : capital(state), detail };
  }
  const states = decoding.tallies.map(
    (_, i) => i + 1 !== round && ofRound(deal, decoding, i + 1)[0],
  );
  const others = [...new Set(states)].filter(Boolean).map((shared) => {
    const rounds = states.flatMap((one, i) => (one === shared ? i + 1 : []));
    return `Round${rounds.length > 1 ? "s" : ""} ${listed(rounds)}: ${shared}.`;
  });
  return {
    standing,
    headline: `${score}. Round ${round}: ${state}`,
    detail: [detail, ...others].join(" "),
  };
}
