import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { span } from "../../core/helpers/lists.ts";
import { Scrolling } from "../../kit/controls/Scrolling.tsx";
import { reveal } from "../../kit/layout/reveal.ts";
import { Card } from "./Card.tsx";
import type { Dealt } from "./deal.ts";

/** Every card, scrolled to that of the server whose turn it is. Who lies is not shown unasked. */
export function Cards({ deal, server }: { deal: Dealt; server: number }) {
  const [isTelling, setTelling] = useState(false);
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => reveal(panel.current?.querySelector("section") ?? null, `table:nth-child(${server})`),
    [server],
  );
  const hasLiars = deal.cards.some(({ lie }) => lie);
  return (
    <div class="beside card rows" ref={panel}>
      {hasLiars && (
        <button type="button" class="link" onClick={() => setTelling(!isTelling)}>
          {isTelling ? "Hide" : "Show"} who is told to lie
        </button>
      )}
      <Scrolling class="cards scroller" label="The cards">
        {span(1, deal.plan.n).map((server) => (
          <Card key={server} {...{ deal, server }} tellsLie={hasLiars && isTelling} />
        ))}
      </Scrolling>
    </div>
  );
}
