// Passes messages between the lecturer's page and the phones. It keeps only who is connected.
//
// A class's code is the hash of the token with which it began, and each phone knows that code. A
// restarted relay has a new token, so it takes the phones' word for who their lecturer is: a page that
// has the token behind a waiting phone's code gets those phones, and no others. As soon as a page
// shows the new token, its class is the only one.
import { createHash } from "node:crypto";
import type { Server as HttpServer, IncomingMessage } from "node:http";
import { RateLimiter } from "limiter";
import { Server, type Socket } from "socket.io";
import * as v from "valibot";
import {
  CREDENTIALS,
  type Credentials,
  type FromRelay,
  type News,
  PHONE_MESSAGE,
  type RelayRefusal,
  TELLINGS,
  type ToRelay,
} from "../www/core/classroom/messages.ts";
import { inBatches } from "./batches.ts";

/** A hall's phones share one address, so each limit is on a connection, or on all of them together. */
export const LIMITS = {
  /** More than a class has seats, so that a phone too many can be told why it has none. */
  phones: 1000,
  phoneMessagesPerSecond: 20,
  phoneMessageLength: 512,
  /** This holds the largest card for each of 300 phones. */
  lecturerMessageBytes: 1_000_000,
};

type Client = Socket<ToRelay, FromRelay, never, Credentials>;

interface Phone {
  client: Client;
  code?: string;
}

interface Lecturer {
  client: Client;
  report(news: News): void;
}

export interface RelayOptions {
  token: string;
  /** The address that students open, without a class's code. */
  join: string;
  isLocal: boolean;
  isAllowed(request: IncomingMessage): boolean;
}

const hashOf = (secret: string) =>
  createHash("sha256").update(secret).digest("base64url").slice(0, 16);

function replace(client?: Client): void {
  client?.emit("replaced");
  client?.disconnect(true);
}

export function startRelay(http: HttpServer, { token, join, isLocal, isAllowed }: RelayOptions) {
  const io = new Server<ToRelay, FromRelay, never, Credentials>(http, {
    serveClient: false,
    transports: ["websocket"],
    maxHttpBufferSize: LIMITS.lecturerMessageBytes,
    // A phone that has gone to sleep is shown as absent within 15 seconds.
    pingInterval: 5000,
    pingTimeout: 10_000,
    connectTimeout: 10_000,
    allowRequest: (request, allow) => allow("This origin may not join.", isAllowed(request)),
  });
  const phones = new Map<string, Phone>();
  const lecturers = new Map<string, Lecturer>();
  /** The code of the class whose lecturer has shown this relay's token. */
  let provenCode: string | undefined;

  // Hashes are compared, so that the time taken tells nothing of the token.
  const isToken = (shown: string) => hashOf(shown) === hashOf(token);
  const codeOf = (phone: Phone) => provenCode ?? phone.code;
  const lecturerOf = (phone: Phone) => lecturers.get(codeOf(phone) ?? "");
  const phonesOf = (code: string) => [...phones].filter(([, phone]) => codeOf(phone) === code);
  const tellOfLecturer = (phone: Phone) =>
    phone.client.emit("lecturer", { code: codeOf(phone), isHere: Boolean(lecturerOf(phone)) });

  function refusalOf(who: Credentials): RelayRefusal | undefined {
    if (who.role === "phone") {
      return phones.size < LIMITS.phones || phones.has(hashOf(who.secret)) ? undefined : "crowded";
    }
    const code = hashOf(who.token);
    const isKnown = provenCode ? code === provenCode : phonesOf(code).length > 0;
    return isToken(who.token) || (isKnown && who.token === who.firstToken) ? undefined : "token";
  }

  function admitPhone(client: Client, name: string, code?: string): void {
    replace(phones.get(name)?.client);
    const phone = { client, code };
    const pass = (said: News["said"]) => lecturerOf(phone)?.report({ phone: name, said });
    phones.set(name, phone);
    tellOfLecturer(phone);
    pass("here");
    client.onAny((event, message) => {
      const checked = v.safeParse(PHONE_MESSAGE, message);
      if (event === "say" && checked.success) pass(checked.output);
      else client.emit("refused", "malformed");
    });
    client.on("disconnect", () => {
      phones.delete(name);
      pass("gone");
    });
  }

  function admitLecturer(client: Client, code: string, hasToken: boolean): void {
    for (const [other, { client }] of lecturers) if (hasToken || other === code) replace(client);
    if (hasToken) provenCode = code;
    lecturers.set(code, { client, report: inBatches((news) => client.emit("news", news)) });
    const waiting = phonesOf(code);
    const names = waiting.map(([name]) => name);
    client.emit("welcome", {
      join: `${join}#${code}`,
      isLocal,
      isProven: code === provenCode,
      phones: names,
    });
    for (const [, phone] of waiting) tellOfLecturer(phone);
    client.on("tell", (tellings) => {
      if (!v.is(TELLINGS, tellings)) return void client.emit("refused", "malformed");
      for (const [name, situation] of tellings) {
        const phone = phones.get(name);
        if (phone && codeOf(phone) === code) phone.client.emit("situation", situation);
      }
    });
    client.on("disconnect", () => {
      lecturers.delete(code);
      for (const [, phone] of phonesOf(code)) tellOfLecturer(phone);
    });
  }

  /** The limits count every packet from the first, since an unreadable one costs time too. */
  const admitted = new WeakMap<Client["conn"], Client>();
  io.engine.on("connection", (connection: Client["conn"]) => {
    const rate = new RateLimiter({
      tokensPerInterval: LIMITS.phoneMessagesPerSecond,
      interval: "second",
    });
    connection.on("packet", ({ data = "" }) => {
      const client = admitted.get(connection);
      if (client?.data.role === "lecturer") return;
      const isTooLarge = data.length > LIMITS.phoneMessageLength;
      if (!isTooLarge && rate.tryRemoveTokens(1)) return;
      client?.emit("refused", isTooLarge ? "too large" : "too fast");
      client?.offAny();
      connection.close();
    });
  });

  io.use((client, next) => {
    const checked = v.safeParse(CREDENTIALS, client.handshake.auth);
    if (checked.success) client.data = checked.output;
    const isLecturer = client.handshake.auth.role === "lecturer";
    const refusal = checked.success ? refusalOf(client.data) : isLecturer ? "token" : "malformed";
    next(refusal && new Error(refusal));
  });

  io.on("connection", (client) => {
    const who = client.data;
    admitted.set(client.conn, client);
    if (who.role === "phone") admitPhone(client, hashOf(who.secret), who.code);
    else admitLecturer(client, hashOf(who.firstToken), isToken(who.token));
  });
}
