// One server's card, with nothing of any other. It is all that a phone or a card's link is given.
import * as v from "valibot";

const upTo = (most: number) => v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(most));
/** No card that can be dealt comes near these sizes. They keep a forged one from hanging a phone. */
const few = <Entry extends v.GenericSchema>(entry: Entry) =>
  v.pipe(v.array(entry), v.maxLength(32));
const element = upTo(999);
const term = v.object({ coefficient: element, exponents: few(upTo(16)) });

export const HELD_CARD = v.pipe(
  v.object({
    server: upTo(999),
    q: v.pipe(element, v.minValue(2)),
    /** The F polynomials that a query's weights refer to. */
    basis: few(few(term)),
    /** L × M. */
    shares: v.pipe(few(few(element)), v.minLength(1)),
    /** S × L × F. There are none until the user has asked. */
    queries: few(few(few(element))),
    /** The mask ψ at the server's point, in each round. */
    masks: few(element),
    /** What to add to the answer, which is 0 for an honest card. It is null if no card is to lie. */
    lie: v.nullable(element),
  }),
  v.check(
    ({ shares, queries, masks }) =>
      masks.length === queries.length && queries.every(({ length }) => length === shares.length),
  ),
);

export type HeldCard = v.InferOutput<typeof HELD_CARD>;
