// A class in a few words, for the page and for the key.
import { counted } from "../../core/helpers/words.ts";
import { type Dealt, liarsIn } from "./deal.ts";

export function summaryOf(deal: Dealt): string {
  const { plan, group, products } = deal;
  const [least, most] = group;
  const { n, q, k, x, t, b, u, derived } = plan;
  const each =
    most === 1 ? "one each" : `for groups of ${least}${most === least ? "" : ` or ${most}`}`;
  const liars = liarsIn(deal);
  const slips = `${counted(b, "slip")}${liars ? `, counting ${counted(liars, "lie")},` : ""}`;
  const room = !b
    ? `${u ? counted(u, "absence") : "no absence"} and no slip`
    : `${slips} ${u ? "and" : "or"} ${counted(u || 2 * b, "absence")}`;
  return `${counted(n, "card")}, ${each}: ${counted(derived.s, "round")} and ${counted(products, "multiplication")} mod ${q}. Room for ${room}. K = ${k}, X = ${x}, T = ${t}, G = ${derived.g}.`;
}

/** The same for a class in which every phone is a server. */
export function summaryOnPhones({ plan: { n, q, k, x, t, b, u, derived } }: Dealt): string {
  return `${n} servers work mod ${q}, with fresh shares in each round. N = ${n}, K = ${k}, X = ${x}, T = ${t}, B = ${b}, U = ${u}, G = ${derived.g}.`;
}

/** What a scenario of the lecturer's own leaves unhidden. */
export const exposuresOf = ({ plan: { x, t, k, serverPrivacy } }: Dealt): string =>
  [
    x === 0 &&
      `With X = 0, a card shows ${k === 1 ? "the files themselves" : "a mix of the files"}.`,
    t === 0 && "With T = 0, a card’s query gives the function away.",
    !serverPrivacy && "With server privacy off, every mask is 0.",
  ]
    .filter(Boolean)
    .join(" ");
