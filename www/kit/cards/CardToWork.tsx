// A card on a student's own screen, with what she needs to work it by hand.
import type { HeldCard } from "../../core/classroom/card.ts";
import { span } from "../../core/helpers/lists.ts";
import { Scrolling } from "../controls/Scrolling.tsx";
import { Card } from "./Card.tsx";

export function CardToWork({ card }: { card: HeldCard }) {
  const multiples = span(1, 10).map((count) => count * card.q);
  return (
    <Scrolling class="own-card" label="Your card">
      <Card card={card} />
      <p class="quiet">
        Work out each row, then add the rows and the mask. To reduce mod {card.q}, take off a
        multiple: {multiples.join(", ")}, …
      </p>
    </Scrolling>
  );
}
