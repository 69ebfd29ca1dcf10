// The live class that this page is hosting, if any, and the lecturer's ways to change it.
import { batch, computed, signal } from "@preact/signals";
import type { RelayConnection } from "../../../core/classroom/connection.ts";
import type { Welcome } from "../../../core/classroom/messages.ts";
import { span } from "../../../core/helpers/lists.ts";
import { recallJson, remember } from "../../../core/helpers/stored.ts";
import { inputError } from "../../../core/notices.ts";
import { canDeal, dealt } from "../deal.ts";
import { decodingOf } from "../decoding.ts";
import { classView, readSetup } from "../descriptor.ts";
import { fillIn, keep, typed } from "../typed.ts";
import {
  ballotsIn,
  dealIn,
  type Hall,
  idlePhones,
  inItsRound,
  type LiveRound,
  readHall,
  roundIn,
  roundNumberIn,
  seatsIn,
  withNewRound,
  withoutPhone,
  withRound,
  withSeated,
} from "./hall.ts";
import { outcomeOf } from "./outcome.ts";

/** A relay that starts this soon after a class was last changed has been restarted for that class. */
const SAME_LECTURE_MS = 2 * 60 * 60 * 1000;
export const FEWEST_SERVERS = 5;

/** There is none unless the page was opened at a relay's address for the lecturer. */
export const hall = signal<Hall>();
/** The phones that are connected, whether or not they have a seat. */
export const connected = signal<ReadonlySet<string>>(new Set());
export const relay = signal<RelayConnection>();
export const welcome = signal<Welcome>();
/** False where the browser refuses to store the class, so that a reload would lose it. */
export const isKept = signal(true);

export const isOnPhones = computed(() => hall.value?.isOnPhones ?? false);
/** The cards that the Class view shows. */
export const dealInPlay = computed(() =>
  hall.value?.isOnPhones ? dealIn(hall.value) : dealt.value,
);
export const seatedAndHere = computed(() =>
  (hall.value?.seats ?? []).filter((phone) => connected.value.has(phone)),
);

const replies = computed(() => hall.value && roundIn(hall.value).replies);

/** How the round stands, when every phone is a server. */
export const outcome = computed(() => {
  if (!isOnPhones.value) return undefined;
  const deal = dealInPlay.value;
  const values = new Map(replies.value?.map(({ server, value }) => [server, value]));
  const answers = span(1, deal.plan.n).map((server) => String(values.get(server) ?? ""));
  return outcomeOf(deal, decodingOf(deal.plan, [answers], 0));
});

/** The class that the browser has kept for this token, or else a new one. */
export function keptHall(token: string): Hall {
  const { savedAt, ...saved } = Object(recallJson("hall"));
  const isOurs = saved.firstToken === token || Date.now() - savedAt < SAME_LECTURE_MS;
  return inItsRound(readHall(isOurs ? saved : { firstToken: token }));
}

/** By hand, each card whose vote has changed gets its majority in its box, as if it were pasted. */
function fillInMajorities(before: Hall, after: Hall): void {
  if (after.isOnPhones || roundIn(before).id !== roundIn(after).id) return;
  const [old, now] = [roundIn(before).replies, roundIn(after).replies];
  const changed = [...old, ...now].filter((one) => !(old.includes(one) && now.includes(one)));
  if (changed.length === 0) return;
  const taken = new Map(ballotsIn(after).map(({ card, votes }) => [card, votes[0]?.answer]));
  const texts = new Map(changed.map(({ server }) => [server, String(taken.get(server) ?? "")]));
  fillIn(readSetup(after.shown), roundNumberIn(after), texts);
}

/** Every change is stored before any phone hears of it, so an acknowledged answer outlasts a reload. */
export function changeHall(change: (hall: Hall) => Hall): void {
  const before = hall.peek();
  // A tab that has been replaced must not store over the one that now runs the class.
  if (!before || relay.peek()?.state.peek() === "replaced") return;
  const after = withSeated(inItsRound(change(before)), connected.peek());
  if (after === before) return;
  batch(() => {
    isKept.value = remember("hall", JSON.stringify({ ...after, savedAt: Date.now() }));
    fillInMajorities(before, after);
    hall.value = after;
  });
}

const emptyPool = () => classView.change({ pool: null, secret: 1, guess: 0 });

export function startRound(): void {
  changeHall(withNewRound);
  emptyPool();
}

export function playOnPhones(isOnPhones: boolean): void {
  changeHall((hall) => ({ ...hall, isOnPhones }));
  emptyPool();
}

/** Deals for so many servers; or says why not, and changes nothing. */
export function setServers(servers: number): boolean {
  if (!canDeal({ heads: servers, word: "", own: "" })) return false;
  inputError.value = null;
  changeHall((hall) => ({ ...hall, servers }));
  return true;
}

/** The round first grows to take in every seat, so that no latecomer is left out. */
export function sendQueries(): void {
  changeHall((hall) => {
    const servers = seatsIn(hall);
    const grown =
      servers > dealIn(hall).plan.n ? withNewRound(inItsRound({ ...hall, servers })) : hall;
    return withRound(grown, { isAsked: true });
  });
}

/** Starts a round in which the connected phones are all the servers. They may get other numbers. */
export function dealForThoseHere(): void {
  const seats = seatedAndHere.value;
  const servers = Math.max(FEWEST_SERVERS, seats.length);
  changeHall((hall) => withNewRound(inItsRound({ ...hall, seats, servers })));
}

export const setDoor = (isDoorClosed: boolean) => changeHall((hall) => ({ ...hall, isDoorClosed }));
export const removePhone = (phone: string) => changeHall((hall) => withoutPhone(hall, phone));
export const readmitRemoved = () => changeHall((hall) => ({ ...hall, removed: [] }));

export function freeIdleSeats(): void {
  changeHall((hall) => {
    const idle = idlePhones(hall, connected.peek());
    return { ...hall, seats: hall.seats.map((phone) => (idle.includes(phone) ? "" : phone)) };
  });
}

/** The round that went with each set of cleared boxes. */
const clearedRounds = new WeakMap<string[][], LiveRound>();

/** Asks the phones afresh, when the lecturer clears these boxes. */
export function clearRound(boxes: string[][]): void {
  if (hall.value) clearedRounds.set(boxes, roundIn(hall.value));
  changeHall(withNewRound);
}

export function putRoundBack(boxes: string[][]): void {
  const round = clearedRounds.get(boxes);
  if (!round) return;
  changeHall((hall) => ({
    ...hall,
    rounds: hall.rounds.map((one) => (one.subject === round.subject ? round : one)),
  }));
}

/** Forgets every seat, round and answer. The phones that are still connected are seated afresh. */
export function startOver(): void {
  changeHall(({ firstToken, shown }) => readHall({ firstToken, shown }));
  keep([], typed.value);
}
