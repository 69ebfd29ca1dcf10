// The phone's side of a class. All that it knows is stored, so a reload or a sleep loses nothing,
// and an answer is sent again until the lecturer's page has acknowledged it.
import { computed, effect, signal } from "@preact/signals";
import * as v from "valibot";
import { connectToRelay, type RelayConnection } from "../core/classroom/connection.ts";
import {
  type Holding,
  NAME,
  PHONE_ANSWER,
  type PhoneMessage,
  randomName,
  SITUATION,
} from "../core/classroom/messages.ts";
import { recallJson, remember } from "../core/helpers/stored.ts";

const RESEND_MS = 2000;

const orNothing = <Schema extends v.GenericSchema>(schema: Schema) =>
  v.fallback(v.optional(schema), undefined);

const STORED = v.object({
  secret: v.fallback(NAME, randomName),
  code: orNothing(NAME),
  situation: orNothing(SITUATION),
  sent: orNothing(PHONE_ANSWER),
  wasAcknowledged: v.fallback(v.boolean(), false),
});
const stored = v.parse(STORED, Object(recallJson("phone")));

const codeInLink = () => v.parse(orNothing(NAME), location.hash.slice(1));
const code = signal(codeInLink());
const isSameClass = code.value !== undefined && code.value === stored.code;

export const situation = signal(isSameClass ? stored.situation : undefined);
/** Undefined until the relay has said. */
export const isLecturerHere = signal<boolean>();
export const hasCode = computed(() => code.value !== undefined);
/** The lecturer's page sent something that this page cannot read. */
export const isOutOfDate = signal(false);

/** The card or the round on screen has replaced another. */
export const hasChanged = signal(false);

/** The last answer that was given, in whichever round. */
const sent = signal(stored.sent);
const wasAcknowledged = signal(stored.wasAcknowledged);

export const holding = computed((): Holding | undefined => {
  const now = situation.value;
  return now && "card" in now ? now : undefined;
});

/** The answer that was given for the card and the round on screen. */
export const ownAnswer = computed(() => {
  const [answer, now] = [sent.value, holding.value];
  const isCurrent = answer?.roundId === now?.roundId && answer?.server === now?.card.server;
  return isCurrent ? answer : undefined;
});

export const isPending = computed(
  () => (ownAnswer.value?.serial ?? 0) > (holding.value?.kept ?? 0),
);

/** An answer's round ended before the answer was acknowledged. */
export const wasTooLate = computed(() => sent.value && !ownAnswer.value && !wasAcknowledged.value);

let connection: RelayConnection;

function say(message: PhoneMessage): void {
  // Socket.IO would queue it, and a long queue would then be refused as too fast.
  if (connection.socket.connected) connection.socket.emit("say", message);
}

/** Null takes the answer back. */
export function giveAnswer(value: number | null): void {
  if (!holding.value) return;
  const { roundId, card, kept } = holding.value;
  const serial = Math.max(kept, ownAnswer.value?.serial ?? 0) + 1;
  wasAcknowledged.value = false;
  sent.value = { kind: "answer", roundId, server: card.server, serial, value };
}

export function poolCard(isPooled: boolean): void {
  if (holding.value) say({ kind: "pool", roundId: holding.value.roundId, isPooled });
}

function sendUntilAcknowledged() {
  const answer = ownAnswer.value;
  if (answer) wasAcknowledged.value = !isPending.value;
  if (!answer || !isPending.value || !isLecturerHere.value) return undefined;
  say(answer);
  const timer = setInterval(say, RESEND_MS, answer);
  return () => clearInterval(timer);
}

export function joinClass(): RelayConnection {
  const { secret } = stored;
  effect(() => {
    remember("phone", JSON.stringify({ secret, code, situation, sent, wasAcknowledged }));
  });
  connection = connectToRelay(() => ({ role: "phone", secret, code: code.peek() }));
  const { socket } = connection;
  socket.on("lecturer", (now) => {
    if (now.code !== code.value) situation.value = undefined;
    code.value = now.code;
    if (now.code) history.replaceState(null, "", `#${now.code}`);
    isLecturerHere.value = now.isHere;
  });
  socket.on("situation", (told) => {
    const checked = v.safeParse(SITUATION, told);
    isOutOfDate.value = !checked.success;
    if (!checked.success) return;
    const before = holding.value;
    situation.value = checked.output;
    const now = holding.value;
    if (before && now && before.roundId !== now.roundId) hasChanged.value = true;
  });
  socket.on("disconnect", () => {
    isLecturerHere.value = undefined;
  });
  // Scanning another class's code may reuse this tab, and change only what follows the #.
  addEventListener("hashchange", () => location.reload());
  effect(sendUntilAcknowledged);
  return connection;
}
