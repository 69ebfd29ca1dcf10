// The state of a live class, which the lecturer's page owns: who sits where, and what each has answered.
// These functions are its rules. None of them touches the network or the browser.
import { MOST_PHONES, type PhoneAnswer, randomName } from "../../../core/classroom/messages.ts";
import { flag, listOf, shape, text, whole } from "../../../core/saved.ts";
import { type Ballot, ballotOf } from "../ballots.ts";
import { type Dealt, dealOf, fingerprintOf } from "../deal.ts";
import { readClassState, readSetup } from "../descriptor.ts";

/** The lecturer may look at other cards or another round, and come back to this many. */
const KEPT_ROUNDS = 12;

const readReply = shape({
  phone: text(""),
  server: whole(0),
  serial: whole(0),
  value: (saved) => (Number.isSafeInteger(saved) ? Number(saved) : null),
});

const readRound = shape({
  /** The cards and the round that it is for. */
  subject: text(""),
  id: text(""),
  /** When every phone is a server, each round is dealt afresh from this seed, which is in no link. */
  seed: text(""),
  /** Whether the phones have been sent the queries. A card for working by hand always has them. */
  isAsked: flag,
  /** The latest of each phone, in the order in which they came. */
  replies: listOf(readReply),
});

export const readHall = shape({
  firstToken: text(""),
  /** The Class view's state when it was last in sight. Phones keep their cards while she shows other views. */
  shown: readClassState,
  isOnPhones: flag,
  /**
   * N when every phone is a server, or 0 for the head count. It is kept apart from the head count, so
   * that neither a slide nor Undo shrinks the round, and printed cards stay right as the round grows.
   */
  servers: whole(0),
  isDoorClosed: flag,
  /** The phone in each seat. A free seat is empty. */
  seats: listOf(text("")),
  removed: listOf(text("")),
  /** The round that is being played comes first. */
  rounds: listOf(readRound),
});

export type Hall = ReturnType<typeof readHall>;
export type LiveRound = Hall["rounds"][number];

export const roundIn = (hall: Hall) => hall.rounds[0] as LiveRound;

const serversIn = (hall: Hall) => hall.servers || hall.shown.heads;

export function dealIn(hall: Hall): Dealt {
  const setup = readSetup(hall.shown);
  return hall.isOnPhones
    ? dealOf(
        { ...setup, heads: serversIn(hall), seed: roundIn(hall).seed, liars: 0, own: "" },
        true,
      )
    : dealOf(setup);
}

/** Which of a scenario's S rounds is being played. */
export const roundNumberIn = (hall: Hall): number =>
  Math.min(hall.shown.round, dealIn(hall).plan.derived.s);

/** Brings the round that belongs to the hall's cards to the front, and starts it if need be. */
export function inItsRound(hall: Hall): Hall {
  const subject = hall.isOnPhones
    ? `phones ${serversIn(hall)} ${hall.shown.word}`
    : `hand ${roundNumberIn(hall)} ${fingerprintOf(dealIn(hall))}`;
  if (hall.rounds[0]?.subject === subject) return hall;
  const round = hall.rounds.find((one) => one.subject === subject) ?? {
    subject,
    id: randomName(),
    seed: randomName(),
    isAsked: !hall.isOnPhones,
    replies: [],
  };
  // Stepping through head counts makes many empty rounds, which must not push out one with answers.
  const isEmpty = ({ replies }: LiveRound) => Number(replies.length === 0);
  const others = hall.rounds.filter((one) => one !== round).sort((a, b) => isEmpty(a) - isEmpty(b));
  return { ...hall, rounds: [round, ...others].slice(0, KEPT_ROUNDS) };
}

export const withNewRound = (hall: Hall): Hall =>
  inItsRound({ ...hall, rounds: hall.rounds.slice(1) });

export const withRound = (hall: Hall, change: Partial<LiveRound>): Hall => ({
  ...hall,
  rounds: [{ ...roundIn(hall), ...change }, ...hall.rounds.slice(1)],
});

/** Gives each of these phones the first free seat, if it has none and may have one. */
export function withSeated(hall: Hall, phones: Iterable<string>): Hall {
  if (hall.isDoorClosed) return hall;
  const known = new Set([...hall.seats, ...hall.removed]);
  let { seats } = hall;
  for (const phone of phones) {
    if (known.has(phone)) continue;
    const free = seats.indexOf("");
    if (free >= 0) seats = seats.with(free, phone);
    else if (seats.length < MOST_PHONES) seats = [...seats, phone];
  }
  return seats === hall.seats ? hall : { ...hall, seats };
}

/** How many seats there are, up to the last that is taken. */
export const seatsIn = (hall: Hall): number => hall.seats.findLastIndex(Boolean) + 1;

/** The server that a seat plays, if any. Seats count from 0. By hand, the cards go round again. */
export function serverAt(hall: Hall, seat: number, n: number): number | undefined {
  if (seat < 0 || (hall.isOnPhones && seat >= n)) return undefined;
  return (seat % n) + 1;
}

export const serverOf = (hall: Hall, phone: string): number | undefined =>
  serverAt(hall, hall.seats.indexOf(phone), dealIn(hall).plan.n);

/** A phone may play another server after the seats have changed, and then answers afresh. */
export const replyKey = (phone: string, server: number): string => `${phone} ${server}`;

export const repliesIn = (hall: Hall) =>
  new Map(roundIn(hall).replies.map((reply) => [replyKey(reply.phone, reply.server), reply]));

/** Keeps an answer only if it is for this round and the phone's own server, and is its latest. */
export function withAnswers(hall: Hall, answers: [phone: string, answer: PhoneAnswer][]): Hall {
  const [{ id, isAsked }, { n }] = [roundIn(hall), dealIn(hall).plan];
  if (!isAsked || answers.length === 0) return hall;
  const replies = repliesIn(hall);
  for (const [phone, { roundId, server, serial, value }] of answers) {
    const key = replyKey(phone, server);
    const isOwn = server === serverAt(hall, hall.seats.indexOf(phone), n);
    if (roundId !== id || !isOwn || serial <= (replies.get(key)?.serial ?? 0)) continue;
    // It moves to the end, since a tie goes to the later answer.
    replies.delete(key);
    replies.set(key, { phone, server, serial, value });
  }
  return withRound(hall, { replies: [...replies.values()] });
}

/** A removed phone loses its seat and its answer, and is not seated again. */
export function withoutPhone(hall: Hall, phone: string): Hall {
  const seats = hall.seats.map((one) => (one === phone ? "" : one));
  const replies = roundIn(hall).replies.filter((reply) => reply.phone !== phone);
  return withRound({ ...hall, seats, removed: [...hall.removed, phone] }, { replies });
}

/** The phones that have a seat, but are neither connected nor counted in this round. */
export function idlePhones(hall: Hall, connected: ReadonlySet<string>): string[] {
  const answered = new Set(roundIn(hall).replies.map(({ phone }) => phone));
  return hall.seats.filter((phone) => phone && !connected.has(phone) && !answered.has(phone));
}

/** The vote of each card that has an answer from a phone. */
export function ballotsIn(hall: Hall): Ballot[] {
  const answers = new Map<number, number[]>();
  for (const { server, value } of roundIn(hall).replies) {
    if (value !== null) answers.set(server, [...(answers.get(server) ?? []), value]);
  }
  const { q } = dealIn(hall).plan;
  return [...answers].map(([card, all]) => ballotOf(card, all, q)).sort((a, b) => a.card - b.card);
}
