// What a student sees and chooses when her phone is a server.
import { useState } from "preact/hooks";
import type { HeldCard } from "../core/classroom/card.ts";
import { nth } from "../core/helpers/lists.ts";
import { wholeNumber } from "../core/helpers/numerals.ts";
import { Card, variable } from "../kit/cards/Card.tsx";
import { Entry } from "../kit/controls/Entry.tsx";
import { Scrolling } from "../kit/controls/Scrolling.tsx";
import { Receipt } from "./Receipt.tsx";
import { choice, choose, honestAnswer, lieNow, wasmState } from "./serving.ts";

const CONDUCTS = [
  ["honest", "Be honest"],
  ["lie", "Lie"],
  ["silent", "Stay silent"],
] as const;

function OwnShare({ card: { shares } }: { card: HeldCard }) {
  return (
    <table class="server-card" aria-label="Your share">
      <caption>
        <b>Your share of the files</b>
      </caption>
      <thead>
        <tr translate={false}>
          {nth(shares, 1).map((_, i) => (
            <th key={i} scope="col">
              {variable(i + 1)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {shares.map((row, i) => (
          <tr key={i}>
            {row.map((value, j) => (
              <td key={j} class="tone-storage">
                {value}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function ServersCard({ card }: { card: HeldCard }) {
  const isAsked = card.queries.length > 0;
  return (
    <Scrolling class="own-card" label="Your card">
      {isAsked ? <Card card={card} answer={honestAnswer.value} /> : <OwnShare card={card} />}
      <p class="quiet">
        {isAsked
          ? "Your phone did this sum. The query does not tell you which function is wanted."
          : "These numbers tell you nothing of the files. The query has not come yet."}
      </p>
    </Scrolling>
  );
}

function LieBox({ q }: { q: number }) {
  const [isRefused, setRefused] = useState(false);
  const commit = (text: string) => {
    const lie = wholeNumber(text) ?? 0;
    const isFit = lie > 0 && lie < q;
    setRefused(!isFit);
    if (isFit) choose("lie", lie);
    return isFit;
  };
  return (
    <>
      {isRefused && (
        <p role="alert" class="tone-lie">
          A lie adds a whole number from 1 to {q - 1}. Yours is still {lieNow.value}.
        </p>
      )}
      {/* biome-ignore lint/a11y/noLabelWithoutControl: Entry is an input */}
      <label class="lie-box">
        Add to the true answer
        <Entry class="control" inputMode="numeric" value={String(lieNow.value)} commit={commit} />
      </label>
    </>
  );
}

export function AsServer({ card, isNamed }: { card: HeldCard; isNamed: boolean }) {
  const conduct = choice.value?.conduct;
  if (wasmState.value === "failed") {
    return (
      <p role="alert" class="tone-lie">
        This browser cannot run the server’s WebAssembly, so your server is silent. Open the link in
        a newer browser, or share a neighbour’s phone.
      </p>
    );
  }
  const waiting =
    conduct === "silent" ? "You are silent." : "Your phone will answer when the query comes.";
  return (
    <>
      {isNamed && (
        <p class="caught" aria-live="polite">
          {conduct === "honest"
            ? "The liars have fooled the decoder into blaming you."
            : "Caught! The decoder has named you."}
        </p>
      )}
      {conduct === "lie" && <LieBox q={card.q} />}
      <Receipt
        beforeAny={conduct ? waiting : "Choose what your server does. You can change your mind."}
      />
      <fieldset class="conducts" aria-label="What your server does">
        {CONDUCTS.map(([one, words]) => (
          <button
            key={one}
            type="button"
            class={`control ${one}`}
            aria-pressed={one === conduct}
            onClick={() => choose(one)}
          >
            {words}
          </button>
        ))}
      </fieldset>
    </>
  );
}
