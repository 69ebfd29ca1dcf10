// The phone's one screen: the card above, and whatever the thumb can do at the foot.
import type { ConnectionState, RelayConnection } from "../core/classroom/connection.ts";
import { type Holding, MOST_PHONES } from "../core/classroom/messages.ts";
import { CardToWork } from "../kit/cards/CardToWork.tsx";
import { AsServer, ServersCard } from "./AsServer.tsx";
import { ByHand } from "./ByHand.tsx";
import { hasCode, holding, isLecturerHere, isOutOfDate, poolCard, situation } from "./session.ts";

const OUT_OF_DATE = "This page and the lecturer’s do not understand each other. Reload this page.";

const TROUBLES: Partial<Record<ConnectionState, string>> = {
  unreachable:
    "This phone cannot reach the lecturer’s relay, and keeps trying. Check that you are on the same Wi-Fi as the lecturer. If it lasts, tell the lecturer.",
  crowded: "The relay is full. Share a neighbour’s phone. This one joins if a place comes free.",
  malformed: OUT_OF_DATE,
};

const OUTSIDE = {
  closed: "The door is closed. Ask the lecturer to open it, and this phone will join by itself.",
  full: `The class is full, with ${MOST_PHONES} phones. Share a neighbour’s phone, or ask the lecturer to free a seat.`,
  removed:
    "The lecturer has removed this phone from the class. Only the lecturer can let it back in.",
};

function whyNoCard(): string {
  const now = situation.value;
  if (now?.kind === "outside") return OUTSIDE[now.why];
  if (now?.kind === "spare") {
    return `You are in the class, but all ${now.n} servers of this round are taken. You get one when the lecturer next sends the queries.`;
  }
  if (isLecturerHere.value !== false) return "Joining the class…";
  return hasCode.value
    ? "The lecturer’s page is not connected. Your card comes as soon as it is."
    : "No class is open at this address yet. If it has begun, scan the QR code on the projector.";
}

function PoolButton({ isPooled }: { isPooled: boolean }) {
  return (
    <>
      <p role="status" class={isPooled ? "tone-storage" : "quiet"}>
        {isPooled
          ? "Your card is in the pool. Watch the projector."
          : "How many cards does it take to steal the secrets?"}
      </p>
      <button
        type="button"
        class={isPooled ? "control" : "control primary"}
        disabled={!isLecturerHere.value}
        onClick={() => poolCard(!isPooled)}
      >
        {isPooled ? "Take my card back" : "Pool my card"}
      </button>
    </>
  );
}

function Playing({ now }: { now: Holding }) {
  const { card, isPooled } = now;
  return (
    <>
      {now.kind === "hand" ? <CardToWork card={card} /> : <ServersCard card={card} />}
      <div class="at-thumb">
        {isPooled !== null ? (
          <PoolButton isPooled={isPooled} />
        ) : now.kind === "hand" ? (
          <ByHand key={`${now.roundId} ${card.server}`} isDisputed={now.isDisputed} />
        ) : (
          <AsServer card={card} isNamed={now.isNamed} />
        )}
      </div>
    </>
  );
}

function titleOf(now?: Holding): string {
  if (!now) return "SPPC Lab";
  const hasRounds = now.kind === "hand" && now.card.queries.length > 1;
  return `You are server ${now.card.server}${hasRounds ? `. Answer round ${now.round}` : ""}`;
}

export function Phone({ connection: { state } }: { connection: RelayConnection }) {
  const now = holding.value;
  if (state.value === "replaced") {
    return (
      <main>
        <h1>SPPC Lab</h1>
        <p role="alert">This class is open in another tab of this phone.</p>
        <div class="at-thumb">
          <button type="button" class="control primary" onClick={() => location.reload()}>
            Use this tab
          </button>
        </div>
      </main>
    );
  }
  const trouble = isOutOfDate.value ? OUT_OF_DATE : TROUBLES[state.value];
  const isHere = isLecturerHere.value;
  return (
    <main>
      <header>
        <h1>{titleOf(now)}</h1>
        <p class={isHere ? "tone-result" : "tone-lie"} aria-live="polite">
          {isHere ? "Connected" : isHere === false ? "Lecturer away" : "Not connected"}
        </p>
      </header>
      {trouble && (
        <p role="alert" class="tone-lie">
          {trouble}
        </p>
      )}
      {now ? (
        <Playing now={now} />
      ) : (
        !trouble && (
          <p role={situation.value?.kind === "outside" ? "alert" : "status"}>{whyNoCard()}</p>
        )
      )}
    </main>
  );
}
