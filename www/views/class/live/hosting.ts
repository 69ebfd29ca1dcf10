// Joins the hall to the relay: it takes in the phones' news, and tells each phone what has changed for it.
import { batch, computed, effect, untracked } from "@preact/signals";
import { connectToRelay, type RelayConnection } from "../../../core/classroom/connection.ts";
import {
  type News,
  type PhoneAnswer,
  randomName,
  type Situation,
} from "../../../core/classroom/messages.ts";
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
import { roundIn, serverOf, withAnswers, withSeated } from "./hall.ts";
import { situationsIn } from "./situations.ts";
import { changeHall, connected, hall, isKept, keptHall, outcome, relay, welcome } from "./state.ts";

const isInSight = computed(() => cursor.value.view === classView.name);
const isPooling = computed(() => isInSight.value && classView.now().step === "pool");

/** What each phone was last told, as JSON. */
const told = new Map<string, string>();
const inbox: News[] = [];

function poolCard(phone: string, roundId: string, isPooled: boolean): void {
  const now = hall.value;
  const server = now && serverOf(now, phone);
  if (!server || !isPooling.value || roundId !== roundIn(now).id) return;
  const others = (classView.now().pool ?? []).filter((other) => other !== server);
  classView.change({ pool: isPooled ? [...others, server] : others });
}

function readInbox(): void {
  const here = new Set(connected.value);
  const answers: [string, PhoneAnswer][] = [];
  batch(() => {
    for (const { phone, said } of inbox.splice(0)) {
      // A phone that speaks is always answered, in case it missed what it was last told.
      told.delete(phone);
      if (said === "gone") here.delete(phone);
      else if (said === "here") here.add(phone);
      else if (said.kind === "answer") answers.push([phone, said]);
      else poolCard(phone, said.roundId, said.isPooled);
    }
    connected.value = here;
    changeHall((before) => withAnswers(withSeated(before, here), answers));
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
  if (tellings.length > 0) socket.emit("tell", tellings);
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
    // A slow computer then reads all that has piled up at once, and does not fall behind.
    if (inbox.length === 0) setTimeout(readInbox);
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
