// Joins the hall to the relay: it takes in the phones' news, and tells each phone what has changed for it.
import { batch, computed, effect, untracked } from "@preact/signals";
import { connectToRelay, type RelayConnection } from "../../../core/classroom/connection.ts";
import { type News, randomName, type Situation } from "../../../core/classroom/messages.ts";
import { cursor } from "../../../core/cursor.ts";
import { isSame } from "../../../core/helpers/same.ts";
import {
  keyForAddress,
  onStoredElsewhere,
  recall,
  remember,
} from "../../../core/helpers/stored.ts";
import { remark } from "../../../core/notices.ts";
import { classView } from "../descriptor.ts";
import { type Hall, roundIn, serverOf, withAnswer, withSeated } from "./hall.ts";
import { situationsIn } from "./situations.ts";
import { changeHall, connected, hall, isKept, keptHall, outcome, relay, welcome } from "./state.ts";

/** So many of the largest cards fit in a message that the relay accepts. */
const TOLD_AT_ONCE = 25;
/** News waits this long for more, so that the page decodes about once a frame, not once an answer. */
const GATHER_MS = 8;

const isInSight = computed(() => cursor.value.view === classView.name);
const isPooling = computed(() => isInSight.value && classView.now().step === "pool");

/** What each phone was last told, as JSON. */
const told = new Map<string, string>();
const inbox: News[] = [];

function poolCard(now: Hall, phone: string, roundId: string, isPooled: boolean): void {
  const server = serverOf(now, phone);
  if (!server || !isPooling.value || roundId !== roundIn(now).id) return;
  const others = (classView.now().pool ?? []).filter((other) => other !== server);
  classView.change({ pool: isPooled ? [...others, server] : others });
}

function readInbox(): void {
  const news = inbox.splice(0);
  const here = new Set(connected.value);
  for (const { phone, said } of news) {
    if (said === "gone") here.delete(phone);
    else here.add(phone);
    // A phone that speaks is always answered, in case it missed what it was last told.
    told.delete(phone);
  }
  batch(() => {
    connected.value = here;
    changeHall((before) => {
      let now = withSeated(before, here);
      for (const { phone, said } of news) {
        if (typeof said === "string") continue;
        if (said.kind === "answer") now = withAnswer(now, phone, said);
        else poolCard(now, phone, said.roundId, said.isPooled);
      }
      return now;
    });
  });
}

function tellPhones({ socket, state }: RelayConnection): void {
  if (!hall.value || state.value !== "connected") return;
  const situationOf = situationsIn(hall.value, {
    named: outcome.value?.named ?? [],
    pool: isPooling.value ? (classView.now().pool ?? []) : undefined,
  });
  const tellings: [string, Situation][] = [];
  for (const phone of connected.value) {
    const situation = situationOf(phone);
    const text = JSON.stringify(situation);
    if (told.get(phone) !== text) tellings.push([phone, situation]);
    told.set(phone, text);
  }
  while (tellings.length > 0) socket.emit("tell", tellings.splice(0, TOLD_AT_ONCE));
}

function followView(): void {
  const shown = classView.now();
  if (!isInSight.value) return;
  untracked(() => changeHall((now) => (isSame(now.shown, shown) ? now : { ...now, shown })));
}

const keepToken = (token: string) => remember(keyForAddress("token"), token, "sessionStorage");

function connect(given: string, firstToken: string): void {
  let token = given;
  const connection = connectToRelay(() => ({ role: "lecturer", token, firstToken }));
  connection.socket.on("welcome", (now) => {
    // From now on the class's own token will do, for this relay and for any that replaces it.
    token = firstToken;
    keepToken(token);
    // An older tab may still be trying to reconnect, and would then take the class back.
    remember("hosting-tab", randomName());
    told.clear();
    batch(() => {
      welcome.value = now;
      connected.value = new Set(now.phones);
      // Another tab may have hosted the class until this moment, and stored more answers.
      changeHall((own) => (isKept.value ? { ...keptHall(firstToken), shown: own.shown } : own));
      followView();
    });
  });
  onStoredElsewhere("hosting-tab", connection.giveWay);
  connection.socket.on("news", (news) => {
    if (inbox.length === 0) setTimeout(readInbox, GATHER_MS);
    inbox.push(...news);
  });
  connection.socket.on("disconnect", () => {
    // None of these was acknowledged, so the phones will send them again.
    inbox.length = 0;
    connected.value = new Set();
  });
  relay.value = connection;
  effect(() => tellPhones(connection));
  effect(followView);
}

/** Takes the class back from the tab that replaced this one. */
export const hostHere = () => relay.value?.socket.connect();

/** The token in the lecturer's address, which it takes out, since the address bar may be projected. */
function takeToken(): string | undefined {
  // A course site may sign its addresses with a plain "token", and must not be taken for a relay.
  const given = new URLSearchParams(location.search).get("sppc-token");
  if (given === null || !location.protocol.startsWith("http")) return undefined;
  history.replaceState(history.state, "", `${location.pathname}${location.hash}`);
  keepToken(given);
  return given;
}

/** The page connects only if this tab was opened at the address that `sppc class` printed. */
export function followRelay(): void {
  const given = takeToken();
  const token = given ?? recall(keyForAddress("token"), "sessionStorage");
  if (token === null) return;
  const kept = keptHall(token);
  hall.value = kept;
  // After a reload, the address bar has the class's settings. The lecturer's address has none.
  if (given !== undefined) classView.change(kept.shown);
  if (given !== undefined && kept.seats.length > 0) {
    remark("This is the class that was running. To start over, press Phones…");
  }
  connect(token, kept.firstToken);
}
