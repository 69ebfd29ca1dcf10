// The projector's page when every phone is a server: first the seats fill, and then the answers arrive.
import { useState } from "preact/hooks";
import { span } from "../../../core/helpers/lists.ts";
import { classes, counted, serverTag } from "../../../core/helpers/words.ts";
import { Scrolling } from "../../../kit/controls/Scrolling.tsx";
import { Dots } from "../../../kit/plot/Dots.tsx";
import { answersAxes, answersDrawing } from "../drawings.ts";
import { Recovered } from "../Recovered.tsx";
import type { ClassVerdict } from "../verdict.ts";
import { type Hall, roundIn, seatsIn } from "./hall.ts";
import { Join } from "./Join.tsx";
import type { LiveOutcome } from "./outcome.ts";
import { Spending } from "./Spending.tsx";
import {
  connected,
  dealForThoseHere,
  dealInPlay,
  FEWEST_SERVERS,
  seatedAndHere,
  sendQueries,
  startRound,
} from "./state.ts";

function Seats({ hall, n }: { hall: Hall; n: number }) {
  const count = Math.max(n, seatsIn(hall));
  const isHere = (seat: number) => connected.value.has(hall.seats[seat - 1] ?? "");
  return (
    <figure class="hall-seats" aria-label="The servers that have a phone">
      <div style={{ "--across": Math.ceil(Math.sqrt(1.3 * count)) }}>
        {span(1, count).map((seat) => (
          <span key={seat} class={classes(isHere(seat) && "taken")}>
            {seat}
          </span>
        ))}
      </div>
    </figure>
  );
}

function beforeAsking(here: number, n: number, spare: number): ClassVerdict {
  const short = here < n - spare ? ` It takes ${n - spare} of ${n} to fix the word.` : "";
  return {
    standing: "waiting",
    headline: here > n ? `${here} phones are here` : `${here} of ${n} servers have a phone`,
    detail:
      here > n
        ? `Sending the queries makes each of them a server.`
        : `Each holds its own share. Students, choose: be honest, lie or stay silent.${short}`,
  };
}

function Named({ outcome: { named, verdict } }: { outcome: LiveOutcome }) {
  if (named.length === 0) return null;
  return (
    <Scrolling class="named scroller" label="Named as liars">
      <h2>{verdict.standing === "fooled" ? "Blamed by a fooled decoder" : "Named as liars"}</h2>
      <p class={classes(named.length <= 12 && "few")}>
        {named.map((server) => (
          <b key={server}>{serverTag(server)} </b>
        ))}
      </p>
    </Scrolling>
  );
}

export function Servers({ hall, outcome }: { hall: Hall; outcome: LiveOutcome }) {
  const [deal, { isAsked }] = [dealInPlay.value, roundIn(hall)];
  const { n } = deal.plan;
  const [prefersRaw, setPrefersRaw] = useState(false);
  const here = seatedAndHere.value.length;
  const verdict = isAsked ? outcome.verdict : beforeAsking(here, n, outcome.spare);
  const canFlatten = outcome.named.length > 0 || verdict.standing === "confirmed";
  const drawing = answersDrawing(deal, outcome.decoding, 1, canFlatten && !prefersRaw, "named");
  return (
    <>
      <section class="stage card" aria-label="Answers">
        <Recovered deal={deal} decoding={outcome.decoding} verdict={verdict}>
          <div class="actions round-actions">
            <button
              type="button"
              class="control primary"
              onClick={isAsked ? startRound : sendQueries}
            >
              {isAsked ? "New round" : "Send the queries"}
            </button>
            {!isAsked && here > 0 && Math.max(here, FEWEST_SERVERS) < n && (
              <button type="button" class="control" onClick={dealForThoseHere}>
                Deal for {counted(Math.max(here, FEWEST_SERVERS), "server")}
              </button>
            )}
          </div>
        </Recovered>
        {isAsked ? (
          <>
            <Dots
              {...answersAxes(deal, 1)}
              drawing={drawing}
              label="The answers that are in, and the results"
            >
              {canFlatten && (
                <button type="button" class="link" onClick={() => setPrefersRaw(!prefersRaw)}>
                  {prefersRaw ? "Subtract the fit" : "Plot as sent"}
                </button>
              )}
            </Dots>
            <Spending n={n} outcome={outcome} />
          </>
        ) : (
          <Seats hall={hall} n={n} />
        )}
      </section>
      <div class={classes("beside card rows", !isAsked && "inviting")}>
        <Join />
        <Named outcome={outcome} />
      </div>
    </>
  );
}
