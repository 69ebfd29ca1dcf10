// The link that holds one card alone: card=1&s=<base64url of a JSON list>&c=<checksum of s>.
// The list has no keys, because every character makes the printed QR code denser.
import * as v from "valibot";
import { attempt } from "../helpers/attempt.ts";
import { hasItsChecksum, readState, writeState } from "../link.ts";
import { mendedFields } from "../rewritten.ts";
import { HELD_CARD, type HeldCard } from "./card.ts";

const VERSION = "1";

export const isCardLink = (hash: string): boolean => /^#card(=|%(25)*3d)/i.test(hash);

export function writeCardLink({ server, q, basis, shares, queries, masks, lie }: HeldCard): string {
  const terms = basis.map((polynomial) =>
    polynomial.map(({ coefficient, exponents }) => [coefficient, ...exponents]),
  );
  return `card=${VERSION}&${writeState([server, q, terms, shares, queries, masks, lie])}`;
}

function cardIn(state: string): HeldCard {
  const [server, q, terms, shares, queries, masks, lie] = readState(state);
  const basis = terms.map((polynomial: number[][]) =>
    polynomial.map(([coefficient, ...exponents]) => ({ coefficient, exponents })),
  );
  return v.parse(HELD_CARD, { server, q, basis, shares, queries, masks, lie });
}

/** Throws an error that says what is wrong with the link. */
export function readCardLink(hash: string): HeldCard {
  const fields = mendedFields(hash);
  if (Number(fields.get("card")) > Number(VERSION)) {
    throw new Error("This card was made by a newer SPPC Lab. Ask your lecturer for a paper card.");
  }
  const card = hasItsChecksum(fields) && attempt(() => cardIn(fields.get("s") ?? ""));
  if (card) return card;
  throw new Error(
    "This card’s link was cut short or changed on its way. Copy all of it, or ask your lecturer for it again.",
  );
}
