// A card on a student's own screen, with what she needs to work it by hand.
import type { HeldCard } from "../../core/classroom/card.ts";
import { Scrolling } from "../controls/Scrolling.tsx";
import { Card } from "./Card.tsx";

export function CardToWork({ card }: { card: HeldCard }) {
  return (
    <Scrolling class="own-card" label="Your card">
      <Card card={card} />
      <p class="quiet">
        Work out each row, then add the rows and the mask. A calculator is fine. Your answer is the
        remainder after dividing by {card.q}, but the whole total is accepted too.
      </p>
    </Scrolling>
  );
}
