// The page on which students pool their cards to attack the secrets.
import { useMemo, useState } from "preact/hooks";
import { _pool, type Pooled, type PooledSecret } from "../../../pkg/internal.js";
import { cell, nth, span, toggled } from "../../core/helpers/lists.ts";
import { counted, serverTag } from "../../core/helpers/words.ts";
import { Scrolling } from "../../kit/controls/Scrolling.tsx";
import { Dots } from "../../kit/plot/Dots.tsx";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { type Dealt, setup, spelled } from "./deal.ts";
import { classView } from "./descriptor.ts";
import { nameOf, poolDrawing } from "./drawings.ts";
import { dealInPlay, hall, isOnPhones } from "./live/state.ts";
import { CONTROL_REM, PerServer } from "./PerServer.tsx";

function findingOf(
  deal: Dealt,
  { audit, recipe }: Pooled,
  secret: PooledSecret,
  members: number[],
  isKnown: boolean,
) {
  const { k, x, t, q } = deal.plan;
  const [cards, lacking] = [counted(members.length, "card"), k + x - members.length];
  if (audit.files) {
    const sum = recipe
      .map((weight, i) => [nth(members, i + 1), weight] as const)
      .sort(([a], [b]) => a - b)
      .map(([server, weight]) => {
        const share = cell(nth(deal.cards, server).shares, secret.row, secret.file);
        return `${weight}×${share} (${serverTag(server)})`;
      });
    const shown = sum.length > 8 ? [...sum.slice(0, 7), "…"] : sum;
    return [
      `${cards}: only one secret fits.`,
      `Multiply each share of ${nameOf(deal, secret)} by its weight, and add: ${shown.join(" + ")} ≡ ${isKnown ? secret.fitting[0] : "?"} (mod ${q}). The weights depend on who pooled and on the ${k > 1 ? "row and column" : "row"}.`,
    ];
  }
  const next =
    lacking === 1
      ? "One more card, and they have it."
      : `With K = ${k} it takes K + X = ${k + x} cards to have it all.`;
  return audit.dataSymbolsLearned
    ? [
        `${cards}: the files start to leak.`,
        `Each value alone still fits, but they know ${counted(audit.dataSymbolsLearned, "relation")} among the ${audit.dataSymbols}. ${next}`,
      ]
    : [
        `${cards}: every secret fits.`,
        `Try any value: some noise gives the very same shares. ${members.length < x ? `That holds up to X = ${counted(x, "card")}.` : next}${audit.consistentThetas.length < deal.plan.candidates.length ? ` They can tell the function, since T = ${t}.` : ""}`,
      ];
}

/** For each symbol of the files, the values that the pooled shares allow. */
function Secrets({
  deal,
  secrets,
  chosen,
  isRevealed,
}: {
  deal: Dealt;
  secrets: PooledSecret[];
  chosen: number;
  isRevealed: boolean;
}) {
  const { q } = deal.plan;
  const isHidden = ({ fitting }: PooledSecret) => fitting.length === 1 && !isRevealed;
  return secrets.map((secret, i) => (
    <button
      key={i}
      type="button"
      class="secret"
      aria-pressed={i + 1 === chosen}
      onClick={() => classView.change({ secret: i + 1 })}
    >
      <span>{nameOf(deal, secret).replace("column", "col.")}</span>{" "}
      <svg viewBox={`0 0 ${q} 1`} preserveAspectRatio="none" aria-hidden="true">
        {!isHidden(secret) && (
          <path d={secret.fitting.map((value) => `M${value + 0.1} 0h.8v1h-.8z`).join("")} />
        )}
      </svg>
      <b>
        {secret.fitting.length > 1
          ? `${secret.fitting.length} fit`
          : isRevealed
            ? `is ${secret.fitting[0]}`
            : "1 fits"}
      </b>
    </button>
  ));
}

export function Pool() {
  const [deal, at] = [dealInPlay.value, classView.now()];
  const { n, q, x, t, m, k, derived, points, candidates } = deal.plan;
  // From the far end, since the first X servers hold bare noise.
  const order = span(1, n).reverse();
  // In a live class the students fill the pool themselves.
  const atFirst = hall.value ? [] : order.slice(0, x);
  const members = [...new Set(at.pool ?? atFirst)].filter((one) => one >= 1 && one <= n);
  const [chosen, guess] = [Math.min(at.secret, m * k * derived.l), Math.min(at.guess, q - 1)];
  const pooled = useMemo(() => _pool(deal.scenario, members, chosen), [deal, `${members}`, chosen]);
  const secret = nth(pooled.secrets, chosen);
  // The class works the secrets out by hand, so the page keeps them until it is asked.
  const [revealedFor, reveal] = useState<Dealt>();
  const isRevealed = revealedFor === deal;
  const isKnown = isRevealed || secret.fitting.length > 1 || secret.fitting[0] === guess;
  const [headline, detail] = findingOf(deal, pooled, secret, members, isKnown);
  const axes = { q, points: { ...points, beta: [[cell(points.beta, secret.row, secret.column)]] } };
  const next = order.find((server) => !members.includes(server));
  const possible = pooled.audit.consistentThetas;
  return (
    <>
      <section class="stage card" aria-label="Pooled cards">
        <div class="outcome">
          <p role="status" class={pooled.audit.dataSymbolsLearned ? "failed" : "confirmed"}>
            <b>{headline}</b> <Rich text={detail ?? ""} />
          </p>
          <div class="actions">
            {at.pool && (
              <button
                type="button"
                class="control"
                onClick={() => {
                  reveal(undefined);
                  classView.change({ pool: null });
                }}
              >
                Start again
              </button>
            )}
            {pooled.audit.files && !isRevealed && (
              <button type="button" class="control" onClick={() => reveal(deal)}>
                Reveal
              </button>
            )}
            <button
              type="button"
              class="control primary"
              aria-disabled={!next}
              onClick={() => next && classView.change({ pool: [...members, next] })}
            >
              One more card
            </button>
          </div>
        </div>
        <Dots
          {...axes}
          drawing={poolDrawing(
            deal,
            pooled,
            isKnown ? secret : { ...secret, fitting: [] },
            members,
            guess,
          )}
          unnamedFrom={CONTROL_REM}
          label="The pooled shares, and the values that fit them"
        >
          <label class="guess">
            Try a value
            <input
              type="range"
              max={q - 1}
              value={guess}
              onInput={({ currentTarget }) =>
                classView.change({ guess: currentTarget.valueAsNumber })
              }
            />
          </label>
        </Dots>
        <PerServer
          {...axes}
          label="Cards to pool"
          control={(server) => (
            <button
              key={server}
              type="button"
              class="pill"
              aria-label={`Pool card ${serverTag(server)}`}
              aria-pressed={members.includes(server)}
              onClick={() => classView.change({ pool: toggled(members, server) })}
            >
              {serverTag(server)}
            </button>
          )}
        />
      </section>
      <div class="beside card rows">
        <Scrolling class="findings scroller" label="What the pooled cards tell">
          <h2>
            <Rich text={`The files: safe from X = ${counted(x, "card")}`} />
          </h2>
          <Secrets deal={deal} chosen={chosen} isRevealed={isRevealed} secrets={pooled.secrets} />
          <h2>
            <Rich text={`The function: safe from T = ${counted(t, "card")}`} />
          </h2>
          {candidates.map((formula, i) => (
            <p key={i} class={possible.includes(i + 1) ? "suspect tone-query" : "suspect out"}>
              <code>{formula}</code> <b>{possible.includes(i + 1) ? "fits" : "ruled out"}</b>
            </p>
          ))}
          <h2>{setup.value.own && !isOnPhones.value ? "The results" : "The hidden word"}</h2>
          {isRevealed && pooled.results.length > 0 ? (
            <p class="stolen tone-lie" translate={false}>
              {spelled(deal, pooled.results)}
            </p>
          ) : (
            <p class="quiet">
              {pooled.results.length
                ? "These cards can work it out: find each row of the files, and apply the function."
                : "Not known: that takes the files and the function."}
            </p>
          )}
        </Scrolling>
      </div>
    </>
  );
}
