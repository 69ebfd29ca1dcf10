// What the lecturer's page, the relay and the phones say to each other, and the shapes that are checked
// on receipt. The page always tells a phone its whole situation, so a lost message needs no repair.
import * as v from "valibot";
import { HELD_CARD } from "./card.ts";

export const MOST_PHONES = 300;

/** A token, a code, or the name of a phone or a round. */
export const NAME = v.pipe(v.string(), v.regex(/^[\w-]{8,64}$/));
const count = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(1e9));

export const CREDENTIALS = v.variant("role", [
  v.strictObject({
    role: v.literal("lecturer"),
    /** The token that the relay printed, or the class's first token if the page is coming back. */
    token: NAME,
    /** The token with which the class began. */
    firstToken: NAME,
  }),
  v.strictObject({
    role: v.literal("phone"),
    /** The phone makes this up. The lecturer's page knows the phone by its hash. */
    secret: NAME,
    /** The code in the link Join. Someone who types the address has none. */
    code: v.optional(NAME),
  }),
]);
export type Credentials = v.InferOutput<typeof CREDENTIALS>;

export const PHONE_ANSWER = v.strictObject({
  kind: v.literal("answer"),
  roundId: NAME,
  server: count,
  /** It rises with each new answer, so that a repeated or overtaken one is ignored. */
  serial: count,
  /** Null takes an earlier answer back. */
  value: v.nullable(v.pipe(v.number(), v.safeInteger())),
});
export type PhoneAnswer = v.InferOutput<typeof PHONE_ANSWER>;

export const PHONE_MESSAGE = v.variant("kind", [
  PHONE_ANSWER,
  v.strictObject({ kind: v.literal("pool"), roundId: NAME, isPooled: v.boolean() }),
]);
export type PhoneMessage = v.InferOutput<typeof PHONE_MESSAGE>;

const holding = {
  /** A random name, which says nothing of the cards. */
  roundId: NAME,
  card: HELD_CARD,
  /** The serial of the answer that the page has kept, or 0. This is the acknowledgement. */
  kept: count,
  /** Whether the card is in the pool. It is null while the challenges are not on the projector. */
  isPooled: v.nullable(v.boolean()),
};

export const SITUATION = v.variant("kind", [
  v.object({ kind: v.literal("outside"), why: v.picklist(["closed", "full", "removed"]) }),
  /** The phone is in the class, but this round's N servers are all taken. */
  v.object({ kind: v.literal("spare"), n: count }),
  v.object({ kind: v.literal("hand"), ...holding, round: count, isDisputed: v.boolean() }),
  /** `plan` is the JSON of the public settings. */
  v.object({ kind: v.literal("server"), ...holding, plan: v.string(), isNamed: v.boolean() }),
]);
export type Situation = v.InferOutput<typeof SITUATION>;
export type Holding = Extract<Situation, { card: unknown }>;

/** Each phone's name and its situation. The relay reads only the name. */
export const TELLINGS = v.array(v.tuple([NAME, v.unknown()]));

/** A phone has come, has gone or has said something. */
export interface News {
  phone: string;
  said: PhoneMessage | "here" | "gone";
}

export interface Welcome {
  /** The address that students open. */
  join: string;
  /** Whether only the lecturer's own computer can reach that address. */
  isLocal: boolean;
  /** False if the relay has been restarted, and its new address has not been opened yet. */
  isProven: boolean;
  /** The phones that were already waiting. */
  phones: string[];
}

/** Why the relay turned a connection or a message away. */
export type RelayRefusal = "token" | "crowded" | "malformed" | "too large" | "too fast";

export interface FromRelay {
  welcome(welcome: Welcome): void;
  news(news: News[]): void;
  /** Tells a phone its class's code, and whether the lecturer's page is connected. */
  lecturer(now: { code?: string; isHere: boolean }): void;
  situation(situation: unknown): void;
  refused(why: RelayRefusal): void;
  /** The same phone or lecturer has connected in another tab. */
  replaced(): void;
}

export interface ToRelay {
  tell(tellings: [phone: string, situation: Situation][]): void;
  say(message: PhoneMessage): void;
}

/** A name that nobody can guess. `randomUUID` would do, but a page on plain HTTP does not have it. */
export const randomName = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
