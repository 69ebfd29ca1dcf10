// What the user makes of the typed answers. It is given the plan, those answers and how many cards
// say to lie, and nothing else.
import { _tally, type Plan, type Recovered, recover, type Tally } from "../../../pkg/internal.js";
import { answerNumber } from "../../core/helpers/numerals.ts";

export interface Decoding extends Recovered {
  tallies: Tally[];
}

export const countIn = ({ values }: Tally): number =>
  values.filter((value) => value != null).length;

/**
 * Whether the liars could have chosen the ζ that was found. A false ζ meets the true one at fewer
 * points than fix it, so it takes more liars than it has spare answers lying on it.
 */
function couldBeForged(tally: Tally, liars: number): boolean {
  const fitting = tally.misses.filter((miss) => miss === 0).length;
  return tally.misses.length > 0 && fitting - tally.enough < liars;
}

/** A round that the liars could have forged is left undecoded, as if it lacked answers. */
export function decodingOf(plan: Plan, typed: string[][], liars: number): Decoding {
  const tallies = typed.map((texts, i) => {
    const numbers = texts.map((text) => answerNumber(text) ?? null);
    const tally = _tally(plan, i + 1, numbers);
    return couldBeForged(tally, liars) ? { ...tally, misses: [], confirming: 0 } : tally;
  });
  const answers = tallies.flatMap(({ values, misses }, i) =>
    values.flatMap((value, j) =>
      value == null || misses.length === 0 ? [] : { server: j + 1, round: i + 1, value },
    ),
  );
  return { ...recover(plan, answers), tallies };
}
