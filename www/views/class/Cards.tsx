// The list of all the cards, on screen.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { span } from "../../core/helpers/lists.ts";
import { Scrolling } from "../../kit/controls/Scrolling.tsx";
import { Card } from "./Card.tsx";
import type { Dealt } from "./deal.ts";
import { liarsIn } from "./summary.ts";

/** Every card, scrolled to that of the server whose turn it is. Who lies is not shown unasked. */
export function Cards({ deal, server }: { deal: Dealt; server: number }) {
  const [isTelling, setTelling] = useState(false);
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const list = panel.current?.querySelector("section");
    const card = list?.children[server - 1];
    // To its top, since it may be taller or wider than the list.
    if (card instanceof HTMLElement) list?.scrollTo(0, card.offsetTop);
  }, [server]);
  const hasLiars = liarsIn(deal) > 0;
  return (
    <div class="beside card rows" ref={panel}>
      {hasLiars && (
        <button type="button" class="link" onClick={() => setTelling(!isTelling)}>
          {isTelling ? "Hide" : "Show"} who is told to lie
        </button>
      )}
      <Scrolling class="cards scroller" label="The cards">
        {span(1, deal.plan.n).map((server) => (
          <Card key={server} deal={deal} server={server} tellsLie={hasLiars && isTelling} />
        ))}
      </Scrolling>
    </div>
  );
}
