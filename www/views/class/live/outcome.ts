// How a round stands when every phone is a server: what the decoder made of it, and how near it is to breaking.
import { cell, nth } from "../../../core/helpers/lists.ts";
import { capital, counted } from "../../../core/helpers/words.ts";
import type { Dealt } from "../deal.ts";
import { countIn, type Decoding } from "../decoding.ts";
import type { ClassVerdict } from "../verdict.ts";

export interface LiveOutcome {
  decoding: Decoding;
  verdict: ClassVerdict;
  /** The lies are counted against the key, so that the room sees them even when the decoder fails. */
  lies: number;
  silent: number;
  /** 2B + U. Decoding is sure to be right while 2·lies + silent is no more than this. */
  spare: number;
  /** The servers that the decoder names. It is given only the plan and the answers. */
  named: number[];
}

const liesIn = (count: number) => counted(count, "lie");

function roomAfter(left: number): string {
  if (left >= 2) return `It can bear ${counted(Math.floor(left / 2), "more lie")}.`;
  return "One more lie would break it.";
}

function waysBack(over: number, silent: number): string {
  const liars = Math.ceil(over / 2);
  const answering =
    silent >= over
      ? `, or if ${counted(over, "more server")} ${over > 1 ? "answer" : "answers"} honestly`
      : "";
  return `The word comes back if ${counted(liars, "liar")} ${liars > 1 ? "turn" : "turns"} honest${answering}.`;
}

function verdictOn(deal: Dealt, found: Omit<LiveOutcome, "verdict">): ClassVerdict {
  const { decoding, lies, silent, spare, named } = found;
  const { enough, misses } = nth(decoding.tallies, 1);
  const { n, derived } = deal.plan;
  const [count, over] = [n - silent, 2 * lies + silent - spare];
  if (count < enough) {
    return {
      standing: "waiting",
      headline: `${counted(enough - count, "more answer")} needed`,
      detail: `${count} of ${n} are in. It takes ${enough} to fix the word, and two more to outvote each lie.`,
    };
  }
  if (misses.length === 0) {
    return {
      standing: "failed",
      headline: "The decoder fails",
      detail: `${capital(liesIn(lies))} among ${count} answers: no curve fits enough of them. ${waysBack(over, silent)}`,
    };
  }
  if (`${decoding.result}` !== `${deal.expected}`) {
    const blame = named.length > 0 ? `, and blames ${counted(named.length, "server")}` : "";
    return {
      standing: "fooled",
      headline: "The decoder is fooled",
      detail: `It reads a wrong word${blame}. A real user could not tell. ${waysBack(over, silent)}`,
    };
  }
  const naming =
    named.length > 0 ? `The decoder names ${counted(named.length, "liar")}.` : "Nobody is named.";
  return {
    standing: count > enough ? "confirmed" : "unchecked",
    headline: `${derived.e} of ${derived.e} recovered`,
    detail: `${count} of ${n} answers are in. ${naming} ${roomAfter(-over)}`,
  };
}

export function outcomeOf(deal: Dealt, decoding: Decoding): LiveOutcome {
  const tally = nth(decoding.tallies, 1);
  const isLie = (value: number | null | undefined, i: number) =>
    value != null && value !== cell(deal.key, i + 1, 1).answer;
  const found = {
    decoding,
    lies: tally.values.filter(isLie).length,
    silent: deal.plan.n - countIn(tally),
    spare: deal.plan.n - tally.enough,
    named: nth(decoding.liars, 1),
  };
  return { ...found, verdict: verdictOn(deal, found) };
}
