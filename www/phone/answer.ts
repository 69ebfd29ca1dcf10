// Hands a card to the phone's wasm, as the share and the query that the real server takes.
import { answerOnPhone } from "../../pkg/phone/sppc.js";
import type { HeldCard } from "../core/classroom/card.ts";

/** The server's answer with `lie` added. There is none until the card has its query. */
export function answerTo(plan: string, card: HeldCard, lie: number): number | undefined {
  const { server, shares, queries, masks } = card;
  const [[weights], [mask]] = [queries, masks];
  if (!weights || mask === undefined) return undefined;
  const share = JSON.stringify({ server, symbols: shares });
  const query = JSON.stringify({ server, round: 1, weights });
  return answerOnPhone(plan, share, query, mask, lie);
}
