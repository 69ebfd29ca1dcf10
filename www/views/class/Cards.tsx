// The list of all the cards, on screen.
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { span } from "../../core/helpers/lists.ts";
import { Card } from "../../kit/cards/Card.tsx";
import { Scrolling } from "../../kit/controls/Scrolling.tsx";
import { linkToCard, pageForCards } from "./cardLinks.ts";
import { type Dealt, heldCard, liarsIn } from "./deal.ts";

/** Every card, scrolled to that of the server whose turn it is. Who lies is not shown unasked. */
export function Cards({ deal, server }: { deal: Dealt; server: number }) {
  const [isTelling, setTelling] = useState(false);
  const first = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const list = first.current?.parentElement;
    const card = list?.children[server - 1];
    // To its top, since it may be taller or wider than the list.
    if (card instanceof HTMLElement) list?.scrollTo(0, card.offsetTop);
  }, [server]);
  const page = pageForCards();
  const cards = useMemo(
    () =>
      span(1, deal.plan.n).map((server) => (
        <div key={server} class="listed-card" ref={server === 1 ? first : undefined}>
          <Card card={heldCard(deal, server)} hidesLie={!isTelling} />
          {page && (
            <a class="link" href={linkToCard(page, deal, server)} target="_blank" rel="noreferrer">
              Link to card {server}
            </a>
          )}
        </div>
      )),
    [deal, isTelling, page],
  );
  return (
    <>
      {liarsIn(deal) > 0 && (
        <button type="button" class="link" onClick={() => setTelling(!isTelling)}>
          {isTelling ? "Hide" : "Show"} who is told to lie
        </button>
      )}
      <Scrolling class="cards scroller" label="The cards">
        {cards}
      </Scrolling>
    </>
  );
}
