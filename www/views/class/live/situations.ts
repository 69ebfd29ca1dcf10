// What each phone is told. Nothing else leaves the lecturer's page, so this file decides what a phone can learn.
import type { Situation } from "../../../core/classroom/messages.ts";
import { isDisputed } from "../ballots.ts";
import { heldCard } from "../deal.ts";
import {
  ballotsIn,
  dealIn,
  type Hall,
  repliesIn,
  replyKey,
  roundIn,
  roundNumberIn,
  serverAt,
} from "./hall.ts";

export interface Projected {
  /** The servers that the decoder has named as liars. */
  named: readonly number[];
  /** The pooled cards, while the challenges are on the projector. */
  pool?: readonly number[];
}

/** Gives the function that finds one phone's situation. */
export function situationsIn(hall: Hall, { named, pool }: Projected): (phone: string) => Situation {
  const [deal, { id, isAsked }] = [dealIn(hall), roundIn(hall)];
  const { version, n, k, x, t, b, u, m, q, candidates } = deal.plan;
  const plan = JSON.stringify({ version, n, k, x, t, b, u, m, q, candidates });
  const seats = new Map(hall.seats.map((phone, seat) => [phone, seat]));
  const replies = repliesIn(hall);
  const disputes = hall.isOnPhones ? [] : ballotsIn(hall).filter(isDisputed);
  const round = roundNumberIn(hall);

  return (phone) => {
    const seat = seats.get(phone);
    if (seat === undefined) {
      const why = hall.removed.includes(phone) ? "removed" : hall.isDoorClosed ? "closed" : "full";
      return { kind: "outside", why };
    }
    const server = serverAt(hall, seat, n);
    if (!server) return { kind: "spare", n };
    const card = heldCard(deal, server);
    const holding = {
      roundId: id,
      card: isAsked ? card : { ...card, queries: [], masks: [] },
      kept: replies.get(replyKey(phone, server))?.serial ?? 0,
      isPooled: pool?.includes(server) ?? null,
    };
    return hall.isOnPhones
      ? { kind: "server", ...holding, plan, isNamed: named.includes(server) }
      : {
          kind: "hand",
          ...holding,
          round,
          isDisputed: disputes.some(({ card }) => card === server),
        };
  };
}
