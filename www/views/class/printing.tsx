// The cards and the key, on paper. They are two documents, so that the key is never handed out.

import { isOnThisComputer } from "../../core/address.ts";
import { nth, span } from "../../core/helpers/lists.ts";
import { classes, serverTag } from "../../core/helpers/words.ts";
import { Card } from "../../kit/cards/Card.tsx";
import { QrCode } from "../../kit/cards/QrCode.tsx";
import {
  type Block,
  type Cell,
  type Document,
  folded,
  heading,
  words,
} from "../../kit/documents/blocks.ts";
import { linkToCard } from "./cardLinks.ts";
import { type Dealt, heldCard, liarsIn, spelled } from "./deal.ts";
import type { Setup } from "./descriptor.ts";
import { exposuresOf, summaryOf } from "./summary.ts";

/** A card with more rows is set tighter, so that two still fit a sheet. */
const ROOMY_ROWS = 3;

/** The rows of the times table that this card's sum calls for. */
function Times({ deal, server }: { deal: Dealt; server: number }) {
  const { shares, queries } = nth(deal.cards, server);
  const factors = shares.flatMap((row) =>
    deal.plan.basis.flat().flatMap(({ coefficient, exponents }) => {
      const inTerm = row.flatMap((share, i) => span(1, exponents[i] ?? 0).map(() => share));
      // The product so far is the column, so one factor needs no row.
      return coefficient === 1 ? inTerm.slice(0, -1) : inTerm;
    }),
  );
  const wanted = new Set([...factors, ...queries.flat(2)]);
  const rows = span(2, deal.times.length - 1).filter((factor) => wanted.has(factor));
  if (rows.length === 0) return null;
  return (
    <table class="times" aria-label={`Times table of server ${server}`}>
      <tbody>
        {[1, ...rows].map((factor, i) => (
          <tr key={factor}>
            <th scope="row">{i ? `${factor}×` : "×"}</th>
            {deal.times[factor]?.slice(2).map((product) => (
              <td key={product}>{product}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** `page` is the address that the cards' QR codes open. */
export function cardsDocument(deal: Dealt, page?: string): Document {
  const { n, q, derived } = deal.plan;
  const isLong = derived.s * derived.l > ROOMY_ROWS;
  const pages = (
    <div data-view="class">
      {page && isOnThisComputer(page) && (
        <p class="not-printed">
          The QR codes open this computer’s copy of the page, which no phone can reach. The cards
          work without them. To use them, go back and give an address in Card links…
        </p>
      )}
      {span(1, n).map((server) => (
        <div key={server} class={classes("cut-out", isLong && "long-card")}>
          <Card card={heldCard(deal, server)} isPrinted />
          <p>
            To reduce mod {q}, take off the largest that fits: {deal.multiples.join(", ")}
            {deal.times.length ? ". Products, reduced:" : `, … Or divide by ${q}.`}
          </p>
          {page && (
            <QrCode text={linkToCard(page, deal, server)} label={`QR code of card ${server}`} />
          )}
          <Times deal={deal} server={server} />
        </div>
      ))}
    </div>
  );
  return { title: `Cards for ${n} servers`, sections: [], pages };
}

function sums(deal: Dealt, round: number): Block[] {
  const { key, cards, plan } = deal;
  const worked = key.map((rounds) => nth(rounds, round));
  const rows: Cell[][] = [
    ["server", ...span(1, plan.n).map(serverTag)],
    ...span(1, plan.derived.l).map((row) => [
      `row ${row}`,
      ...worked.map(({ rows }) => nth(rows, row)),
    ]),
    ["mask", ...cards.map(({ masks }) => nth(masks, round))],
    ["answer", ...worked.map(({ answer }) => answer)],
  ];
  if (liarsIn(deal) > 0)
    rows.push(["lie", ...worked.map(({ answer, called }) => (called === answer ? "" : called))]);
  return [heading(plan.derived.s > 1 ? `Answers in round ${round}` : "Answers"), ...folded(rows)];
}

export function keyDocument(deal: Dealt, { own, heads }: Setup): Document {
  const { scenario, plan, expected } = deal;
  const quote = (text: string, typed = ""): Block => ({ kind: "quote", text, typed });
  const liars = deal.cards.flatMap(({ lie }, i) => (lie ? `server ${i + 1} adds ${lie}` : []));
  const named = (name: string, rows: number[][]) => [name, ...rows.flat()];
  return {
    title: "Key for the lecturer",
    sections: [
      [
        words(`${summaryOf(deal)} ${exposuresOf(deal)}`),
        quote(
          own ? "Your own scenario, with the seed" : `${heads} students, with the seed`,
          scenario.seed,
        ),
        quote("Hidden:", spelled(deal, expected)),
        quote(`The function, θ = ${scenario.theta}:`, scenario.candidates[scenario.theta - 1]),
        words(liars.length ? `Told to lie: ${liars.join(", ")}.` : "Nobody is told to lie."),
      ],
      ...span(1, plan.derived.s).map((round) => sums(deal, round)),
      [
        heading("Files and results"),
        ...folded([
          [
            plan.k > 1 ? "row, column" : "row",
            ...expected.flatMap((row, i) =>
              row.map((_, j) => (plan.k > 1 ? `${i + 1},${j + 1}` : i + 1)),
            ),
          ],
          ...(scenario.files ?? []).map((rows, i) => named(`file ${i + 1}`, rows)),
          named("result", expected),
        ]),
      ],
    ],
  };
}
