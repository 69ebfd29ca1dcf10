// What happens in a lecture hall. No acknowledged answer may be lost, or counted twice.
import assert from "node:assert/strict";
import { test } from "node:test";
import { relayFor, standIns } from "../support/classroom.js";
import { eventually } from "../support/eventually.js";
import { gate } from "../support/gate.js";
import { alertText, button, status } from "../support/page.js";
import {
  boxHolds,
  browserAt,
  cardText,
  PHONE,
  roll,
  says,
  send,
  shows,
  startClass,
  submit,
  wordOn,
  worked,
} from "../support/phones.js";

const restarted = (t, { origin }) => relayFor(t, ["--port", new URL(origin).port]);
const isConnected = (phone) => phone.getByText("Connected", { exact: true }).waitFor();
const saidBy = (phone) => phone.sentAndReceived.filter((frame) => frame.includes('"say"'));

test("a phone that reloads, or scans the code again, has the same card and answer", async (t) => {
  const { lecturer, join, seated } = await startClass(t);
  await seated();
  const phone = await seated();
  const card = await cardText(phone);
  await send(phone, 17);
  await phone.reload();
  await isConnected(phone);
  assert.deepEqual(
    [await cardText(phone), await status(phone)],
    [card, "Your answer 17 was received."],
  );

  const again = await phone.context().newPage();
  await again.goto(join.replace(/#.*/, ""));
  await send(again, 18);
  assert.match(await alertText(phone), /open in another tab/);
  await button(phone, "Use this tab").click();
  await says(phone, /answer 18 was received/);
  assert.deepEqual(await roll(lecturer), [
    [1, "#1", "connected", "–"],
    [2, "#2", "connected", 18],
  ]);
});

test("an answer outlasts a sleep, and one whose acknowledgement is lost counts once", async (t) => {
  const network = await gate(t);
  const { relay, lecturer, seated } = await startClass(t, { gate: network });
  const phone = await seated();
  const [last] = (await standIns(t, relay, 12)).slice(-1);
  last.send(7);
  await boxHolds(lecturer, 1, 7);

  network.shut();
  await shows(lecturer, "Connected, with 12 phones");
  assert.match(await alertText(phone), /cannot reach the lecturer’s relay.*same Wi-Fi/);
  await submit(phone, 3);
  await says(phone, /answer 3 is kept here/);
  const tab = await phone.context().newCDPSession(phone);
  await tab.send("Page.setWebLifecycleState", { state: "frozen" });
  network.reopen();
  await tab.send("Page.setWebLifecycleState", { state: "active" });
  await says(phone, /answer 3 was received/);

  network.isDeaf = true;
  await submit(phone, 4);
  await eventually(() =>
    assert.ok(saidBy(phone).filter((one) => /"value":4/.test(one)).length > 1),
  );
  assert.match(await status(phone), /answer 4 is on its way/);
  network.shut();
  network.reopen();
  await says(phone, /answer 4 was received/);
  await shows(lecturer, "Card 1 disagrees: 1 says 4 and 1 says 7.");
});

test("an absent phone is silent, and a latecomer answers the round that is under way", async (t) => {
  const { relay, lecturer, seated } = await startClass(t);
  const phones = await standIns(t, relay, 8);
  await button(lecturer, "Every phone a server").click();
  phones[2].socket.disconnect();
  await says(lecturer, /^7 of 12 servers/);
  await button(lecturer, "Send the queries").click();
  await says(lecturer, /^1 more answer needed/);
  // One that leaves after answering still counts.
  phones[3].socket.disconnect();
  await shows(lecturer, "Connected, with 6 phones");
  await button(await seated(), "Be honest").click();
  await says(lecturer, /^3 of 3 recovered.*8 of 12/s);
});

test("the lecturer's page reloads in the middle of a round", async (t) => {
  const { relay, lecturer, seated } = await startClass(t);
  const phone = await seated();
  const others = await standIns(t, relay, 10);
  await button(lecturer, "Every phone a server").click();
  others[4].lie = 2;
  await button(lecturer, "Send the queries").click();
  await says(lecturer, /10 of 12/);
  await eventually(() => assert.ok(others.every(({ isAcknowledged }) => isAcknowledged)));
  const [card, word] = [await cardText(phone), await wordOn(lecturer)];
  // These phones cannot answer again, so only the page's own record can bring their answers back.
  for (const { socket } of others) socket.disconnect();

  const address = lecturer.url();
  await lecturer.goto("about:blank");
  await shows(phone, "Lecturer away");
  await button(phone, "Be honest").click();
  await says(phone, /is kept here/);
  await lecturer.goto(address);
  await says(phone, /was received/);
  await lecturer.reload();
  await says(lecturer, /^3 of 3 recovered.*11 of 12.*names 1 liar/s);
  assert.deepEqual([await cardText(phone), await wordOn(lecturer)], [card, word]);
});

test("the relay is killed in the middle of a round, and the class goes on by itself", async (t) => {
  const { relay, lecturer, seated } = await startClass(t);
  const phones = [await seated(), await seated()];
  const right = [await worked(phones[0]), await worked(phones[1])];
  await send(phones[0], right[0]);
  await relay.kill();
  assert.match(await alertText(lecturer), /relay does not answer. Run “sppc class” again/);
  await shows(phones[1], "Not connected");
  await submit(phones[1], right[1]);

  assert.notEqual((await restarted(t, relay)).token, relay.token);
  await says(phones[1], /was received/);
  await shows(await seated(), "You are server 3");
  await shows(lecturer, "Connected, with 3 phones");
  await shows(lecturer, "The relay was restarted, so newcomers must scan the code");
  await says(lecturer, /2 of 12 are in/);
  assert.deepEqual(await roll(lecturer), [
    [1, "#1", "connected", right[0]],
    [2, "#2", "connected", right[1]],
    [3, "#3", "connected", "–"],
  ]);
});

test("a restarted relay's new address takes the class over, with its settings", async (t) => {
  const { relay, lecturer, seated } = await startClass(t);
  await button(lecturer, "Fresh cards").click();
  const phone = await seated();
  const card = await cardText(phone);
  await send(phone, 21);
  await relay.kill();
  const { address } = await restarted(t, relay);
  await shows(lecturer, "Connected, with 1 phone");

  const next = await lecturer.context().newPage();
  await next.goto(address);
  await boxHolds(next, 1, 21);
  await shows(lecturer, "now run from another tab");
  await send(phone, 22);
  await button(lecturer, "Run it here").click();
  await shows(next, "now run from another tab");
  assert.deepEqual(await roll(lecturer), [[1, "#1", "connected", 22]]);
  assert.equal(await cardText(phone), card);

  // The address may also be pasted into the tab that is open.
  await next.goto(address);
  await shows(lecturer, "now run from another tab");
  await boxHolds(next, 1, 22);
  assert.equal(await cardText(phone), card);
});

test("an answer that is sent twice, overtaken, or for an old round changes nothing", async (t) => {
  const network = await gate(t);
  const { relay, lecturer, seated } = await startClass(t, { gate: network });
  const [one] = await standIns(t, relay, 1);
  const phone = await seated();
  const { roundId } = one.situation;
  const answer = (serial, value) => ({ kind: "answer", roundId, server: 1, serial, value });
  /** The page answers every message, so an answer to the last means that it has read them all. */
  const say = async (...messages) => {
    for (const message of messages) {
      const answered = new Promise((done) => one.socket.once("situation", done));
      one.socket.emit("say", message);
      await answered;
    }
  };
  await say(answer(1, 5), answer(2, 6), answer(2, 6), answer(1, 5));
  assert.deepEqual((await roll(lecturer))[0], [1, "#1", "connected", 6]);
  assert.equal(await lecturer.getByText("disagrees").count(), 0);

  network.shut();
  await submit(phone, 8);
  await button(lecturer, "Clear").click();
  await eventually(() => assert.notEqual(one.situation.roundId, roundId));
  await say(answer(3, 7));
  network.reopen();
  await says(phone, /That round ended before your answer was received/);
  await says(lecturer, /0 of 12 are in/);
  await send(phone, 9);
  await says(lecturer, /1 of 12 are in/);

  await button(lecturer, "Clear").click();
  await says(phone, /This is a new round/);
  await button(lecturer, "Put back").click();
  await says(phone, /answer 9 was received/);
  assert.deepEqual((await roll(lecturer))[1], [2, "#2", "connected", 9]);
});

test("a phone that comes before the lecturer waits, and is then seated", async (t) => {
  const relay = await relayFor(t);
  const phone = await browserAt(t, `${relay.origin}/join`, PHONE);
  await says(phone, /No class is open at this address yet/);
  await browserAt(t, relay.address);
  await send(phone, 1);
});
