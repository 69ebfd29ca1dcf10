// What students will try, against a relay that the test has started.
import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { io } from "socket.io-client";
import { LIMITS } from "../../cli/relay.ts";
import { socketTo } from "../../scripts/lib/classroom.ts";
import { randomName } from "../../www/core/classroom/messages.ts";
import { dealOf } from "../../www/views/class/deal.ts";
import { classView, readSetup } from "../../www/views/class/descriptor.ts";
import { relayFor, standIns } from "../support/classroom.js";
import { eventually } from "../support/eventually.js";
import { alertText, button, type } from "../support/page.js";
import { boxHolds, browserAt, roll, says, send, startClass } from "../support/phones.js";

/** A socket, and whether the relay let it in or else why not. */
async function knock(t, socket) {
  t.after(() => socket.disconnect());
  const heard = [];
  socket.onAny((...event) => heard.push(event));
  const outcome = await new Promise((done) => {
    socket.on("connect", () => done("in")).on("connect_error", ({ message }) => done(message));
  });
  return { socket, outcome, heard };
}
const asLecturer = (t, { origin }, token, firstToken = token) =>
  knock(t, socketTo(origin, { role: "lecturer", token, firstToken }));
const asPhone = (t, { origin }, code) =>
  knock(t, socketTo(origin, { role: "phone", secret: randomName(), code }));

const eventsIn = (frames) =>
  frames.filter((frame) => frame.startsWith("42")).map((frame) => JSON.parse(frame.slice(2)));

/** Every key in some JSON, also inside a text that is itself JSON. */
function keysIn(value) {
  if (typeof value === "string") return value.startsWith("{") ? keysIn(JSON.parse(value)) : [];
  const own = value && !Array.isArray(value) ? Object.keys(value) : [];
  return [...own, ...Object.values(value ?? {}).flatMap(keysIn)];
}

test("no frame holds the word, the files, the seed or the key, and a phone gets one card", async (t) => {
  const { relay, lecturer, seated } = await startClass(t);
  const setup = { ...readSetup(classView.start), word: "qzjxv", seed: "the-lecturers-own-seed" };
  await type(lecturer.getByLabel("Hidden word or number"), setup.word);
  await type(lecturer.getByLabel("Seed of the cards"), setup.seed);
  await standIns(t, relay, 10);
  const phone = await seated();
  await send(phone, 3);
  await button(lecturer, "Every phone a server").click();
  await button(phone, "Lie").click();
  await button(lecturer, "Send the queries").click();
  await says(lecturer, /^5 of 5 recovered.*11 of 12/s);
  await button(lecturer, "Challenges").click();
  await button(phone, "Pool my card").click();
  await says(phone, /in the pool/);

  // The servers' key is drawn from the seed, and so is every other secret of a deal.
  const { rounds } = await lecturer.evaluate(() => JSON.parse(localStorage["sppc-hall"]));
  const deals = [dealOf(setup), dealOf({ ...setup, seed: rounds[0].seed }, true)];
  const secrets = deals.flatMap(({ scenario: { seed, files }, expected }) => [
    seed,
    ...[...files, expected].flatMap((rows) => [JSON.stringify(rows), rows.join()]),
  ]);
  const frames = [...lecturer.sentAndReceived, ...phone.sentAndReceived];
  for (const secret of [setup.word, ...secrets]) {
    assert.ok(!frames.join("\n").toLowerCase().includes(secret), secret);
  }
  assert.ok(!phone.sentAndReceived.join().includes(relay.token));

  // A secret could also travel in another spelling, so nothing may travel but these.
  const allowed = `basis card candidates code coefficient exponents isDisputed isHere isLocal isNamed
    isPooled isProven join kept kind lie masks phone phones plan queries round roundId said serial server
    shares value version n k x t b u m q`;
  const keys = new Set(keysIn(eventsIn(frames)).filter((key) => !/^\d+$/.test(key)));
  assert.deepEqual([...keys].sort(), allowed.split(/\s+/).sort());

  const told = eventsIn(phone.sentAndReceived).filter(([event]) => event === "situation");
  assert.deepEqual([...new Set(told.map(([, { kind }]) => kind))], ["hand", "server"]);
  for (const [, { kind, card }] of told) {
    const { shares, queries, masks } = deals[Number(kind === "server")].cards[10];
    const asked = card.queries.length > 0 ? [queries, masks] : [[], []];
    assert.deepEqual([card.server, card.shares, card.queries, card.masks], [11, shares, ...asked]);
  }
});

test("a phone answers only for its own server, and cannot speak as the lecturer", async (t) => {
  const { relay, lecturer } = await startClass(t);
  const [cheat, other] = await standIns(t, relay, 2);
  const { roundId } = cheat.situation;
  const before = other.situation;
  const [, name] = (await lecturer.evaluate(() => JSON.parse(localStorage["sppc-hall"]))).seats;
  const forged = { kind: "answer", roundId, server: 2, serial: 9, value: 1 };
  cheat.socket.emit("say", forged);
  cheat.socket.emit("say", { ...forged, phone: name });
  cheat.socket.emit("news", [{ phone: name, said: forged }]);
  cheat.socket.emit("tell", [[name, { kind: "outside", why: "removed" }]]);
  cheat.send(4);
  await boxHolds(lecturer, 1, 4);
  await boxHolds(lecturer, 2, "");
  assert.equal(other.situation, before);
});

test("without the token, nobody is the lecturer", async (t) => {
  const { relay, lecturer, join, seated } = await startClass(t);
  const phone = await seated();
  const code = new URL(join).hash.slice(1);
  for (const token of [randomName(), code, "", undefined, relay.token.slice(1), [relay.token]]) {
    assert.equal((await asLecturer(t, relay, token)).outcome, "token");
  }
  const guesser = await browserAt(t, relay.address.replace(/.#/, "x#"));
  assert.match(await alertText(guesser), /does not know this page’s token. Open the address/);
  assert.equal(await guesser.getByRole("link", { name: "Join" }).count(), 0);
  // The lecturer's own browser has the class in storage, and still needs the right address.
  const mistyped = await lecturer.context().newPage();
  await mistyped.goto(relay.address.replace(/.#/, "x#"));
  assert.match(await alertText(mistyped), /does not know this page’s token/);
  const visitor = await browserAt(t, `${relay.origin}/#class`);
  await says(visitor, /0 of 12/);
  assert.deepEqual(visitor.sentAndReceived, []);
  await send(phone, 2);
  assert.deepEqual(await roll(lecturer), [[1, "#1", "connected", 2]]);
});

test("after a restart, a made-up class gets no phone of the real one, and ends with the new token", async (t) => {
  const codeFrom = async (relay) => {
    const { heard } = await asLecturer(t, relay, relay.token);
    return eventually(() => new URL(heard[0][1].join).hash.slice(1));
  };
  const [real, cheats, relay] = [await relayFor(t), await relayFor(t), await relayFor(t)];
  const student = await asPhone(t, relay, await codeFrom(real));
  const typist = await asPhone(t, relay);
  assert.equal((await asLecturer(t, relay, cheats.token)).outcome, "token");

  await asPhone(t, relay, await codeFrom(cheats));
  const cheat = await asLecturer(t, relay, cheats.token);
  const returned = await asLecturer(t, relay, real.token);
  const phonesOf = ({ heard }) => eventually(() => heard[0][1].phones);
  const [[own], [stolen, ...more]] = [await phonesOf(cheat), await phonesOf(returned)];
  assert.ok(own !== stolen && more.length === 0);
  cheat.socket.emit("tell", [[stolen, "forged"]]);
  cheat.socket.emit("tell", "nonsense");
  await eventually(() => assert.deepEqual(cheat.heard.at(-1), ["refused", "malformed"]));

  const proven = await asLecturer(t, relay, relay.token, real.token);
  assert.equal((await phonesOf(proven)).length, 3);
  await eventually(() => assert.ok(cheat.socket.disconnected && typist.heard.at(-1)[1].isHere));
  assert.equal((await asLecturer(t, relay, cheats.token)).outcome, "token");
  assert.doesNotMatch(JSON.stringify(student.heard), /forged/);
});

test("malformed, oversized and too frequent messages are refused, and harm nobody else", async (t) => {
  const { relay, lecturer, seated } = await startClass(t);
  const phone = await seated();
  const answer = { kind: "answer", roundId: randomName(), server: 1, serial: 1, value: 1 };
  const odd = await asPhone(t, relay);
  const refusals = ({ heard }) => heard.flatMap(([event, why]) => (event === "refused" ? why : []));
  const values = ["<b>1</b>", 1.5, 2 ** 53, {}, undefined].map((value) => ({ ...answer, value }));
  const malformed = [null, "x", [], { kind: "pool" }, { ...answer, serial: -1 }, ...values];
  for (const message of malformed) odd.socket.emit("say", message);
  odd.socket.emit("error", answer);
  await eventually(() =>
    assert.deepEqual(refusals(odd), Array(malformed.length + 1).fill("malformed")),
  );
  assert.ok(odd.socket.connected);

  const flood = (socket) => {
    for (let serial = 1; serial < 5000; serial++) socket.emit("say", { ...answer, serial });
  };
  const raw = (text) => (socket) => socket.io.engine.write(text);
  for (const [act, why] of [
    [(socket) => socket.emit("say", "x".repeat(LIMITS.phoneMessageLength)), ["too large"]],
    [(socket) => socket.emit("say", "x".repeat(5e6)), []],
    [flood, ["too fast"]],
    [raw('2["say",{'), []],
    [raw('2[{"toString":1}]'), []],
    [raw('5999999-["say",{"_placeholder":true,"num":0}]'), []],
    [raw(Buffer.from([1, 2, 3])), []],
  ]) {
    const rude = await asPhone(t, relay);
    act(rude.socket);
    await once(rude.socket, "disconnect");
    assert.deepEqual(refusals(rude), why, String(act));
  }
  const flooded = lecturer.sentAndReceived.join().split(answer.roundId).length - 1;
  assert.ok(flooded > 0 && flooded < 100, `${flooded} reached the lecturer`);
  for (const auth of [{}, { role: "phone", secret: "<b>" }, { role: "phone", secret: {} }]) {
    assert.equal((await knock(t, socketTo(relay.origin, auth))).outcome, "malformed");
  }
  await send(phone, 6);
  await says(lecturer, /1 of 12 are in/);
});

test("the relay takes a bounded number of phones, and then still the lecturer", async (t) => {
  const relay = await relayFor(t);
  const first = await asPhone(t, relay);
  for (let count = 1; count < LIMITS.phones; count++) await asPhone(t, relay);
  assert.equal((await asPhone(t, relay)).outcome, "crowded");
  assert.equal((await asLecturer(t, relay, relay.token)).outcome, "in");
  first.socket.disconnect();
  await eventually(async () => assert.equal((await asPhone(t, relay)).outcome, "in"));
});

test("a page of another origin cannot connect", async (t) => {
  const { origin } = await relayFor(t);
  const from = async (extraHeaders) => {
    const auth = { role: "phone", secret: randomName() };
    const options = { transports: ["websocket"], auth, extraHeaders, forceNew: true };
    return (await knock(t, io(origin, options))).outcome === "in";
  };
  // These names are only written in headers. Every connection goes to the test's own relay.
  const renamed = `other.invalid:${new URL(origin).port}`;
  assert.equal(await from({ origin }), true);
  for (const other of ["http://other.invalid", "null", "http://127.0.0.1:1"]) {
    assert.equal(await from({ origin: other }), false, other);
  }
  assert.equal(await from({ origin: `http://${renamed}`, host: renamed }), false);
});
