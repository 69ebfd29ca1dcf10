// Both ways to play a live class, from the QR code to the word.
import assert from "node:assert/strict";
import { test } from "node:test";
import { worked as honest } from "../support/cards.js";
import { standIns } from "../support/classroom.js";
import { eventually } from "../support/eventually.js";
import { gate } from "../support/gate.js";
import { flaws, violations } from "../support/looks.js";
import { alertText, button, group, idle, region, saved, tab, type } from "../support/page.js";
import {
  box,
  boxHolds,
  cardText,
  roll,
  says,
  scanned,
  send,
  shows,
  startClass,
  submit,
  wordOn,
  worked,
} from "../support/phones.js";

const heads = (page) => page.getByRole("spinbutton", { name: /^Head count/ });
const answerOf = ({ situation: { card } }) => honest(card, card);
const named = async (page) =>
  (await region(page, "Named as liars").innerText()).match(/\d+/g).map(Number);

test("the ready class of 12 is played by hand, and a group's majority counts", async (t) => {
  const { relay, lecturer, join, seated } = await startClass(t);
  assert.equal(await scanned(lecturer.getByRole("img", { name: /^QR code/ })), join);
  await says(lecturer, /^8 more answers needed.*0 of 12/s);
  const phone = await seated();
  const onProjector = lecturer.getByRole("table", { name: "Card of server 1", exact: true });
  assert.equal(await cardText(phone), await onProjector.innerText());
  const right = await worked(phone);
  await send(phone, right + 1);
  await boxHolds(lecturer, 1, right + 1);

  // Phones 13 and 25 hold card 1 too.
  const others = await standIns(t, relay, 24);
  for (const other of others) other.send(answerOf(other));
  await says(lecturer, /^3 of 3 recovered, confirmed by 4/);
  assert.equal(await wordOn(lecturer), "JOY");
  await shows(lecturer, `Card 1 disagrees: 2 say ${right} and 1 says ${right + 1}.`);
  await shows(phone, "The students who hold this card disagree");
  for (const page of [lecturer, phone]) assert.deepEqual(await violations(page), []);
  assert.deepEqual(await flaws(lecturer), []);

  await send(phone, right);
  await lecturer.getByText("Card 1 disagrees").waitFor({ state: "detached" });
  // The lecturer has the last word on a box.
  await type(box(lecturer, 2), "");
  await says(lecturer, /confirmed by 3/);
});

test("what a student types is a number or nothing, and never markup", async (t) => {
  const { lecturer, seated } = await startClass(t);
  const phone = await seated();
  for (const text of ["<img src=x onerror=alert(1)>", "", "1.5", "1e400", "=A1", "9".repeat(30)]) {
    await submit(phone, text);
    assert.match(await alertText(phone), /no whole number, so nothing was sent/);
  }
  assert.doesNotMatch(phone.sentAndReceived.join(), /"say"/);
  await type(phone.getByRole("textbox", { name: "Your answer" }), "−１２");
  await boxHolds(lecturer, 1, -12);
});

test("every phone is a server, and the class finds exactly where the decoder breaks", async (t) => {
  const { relay, lecturer, seated } = await startClass(t);
  await type(lecturer.getByLabel("Hidden word or number"), "owl");
  const phone = await seated();
  const others = await standIns(t, relay, 19);
  await button(lecturer, "Every phone a server").click();
  await says(lecturer, /^20 phones are here/);
  await phone.getByRole("table", { name: "Your share" }).waitFor();
  await button(phone, "Be honest").click();
  await button(lecturer, "Send the queries").click();
  await says(lecturer, /^3 of 3 recovered.*20 of 20 answers.*Nobody is named.*5 more lies/s);
  assert.deepEqual([await wordOn(lecturer), await heads(lecturer).inputValue()], ["OWL", "20"]);
  await says(phone, new RegExp(`answer ${await worked(phone)} was received`));

  await button(phone, "Lie").click();
  await shows(phone, "Caught!");
  assert.deepEqual(await named(lecturer), [1]);
  for (const page of [lecturer, phone]) assert.deepEqual(await violations(page), []);

  // 2B + U is 11 here: five lies and one silence just fit, and a second silence does not.
  for (const i of [1, 4, 9, 16]) others[i].choose(1 + i);
  others[0].choose(null);
  await says(lecturer, /19 of 20.*names 5 liars. One more lie would break it/s);
  assert.deepEqual(await named(lecturer), [1, 3, 6, 11, 18]);
  const spent = await group(lecturer, "How the answers are spent").innerText();
  assert.match(spent, /2 × 5 lies \+ 1 silent = 11, within the budget .* = 11/s);
  others[2].choose(null);
  await says(lecturer, /^The decoder (fails|is fooled).*if 1 liar turns honest, or if 1 more/s);
  assert.notEqual(await wordOn(lecturer), "OWL");
  await button(phone, "Stay silent").click();
  await says(lecturer, /^3 of 3 recovered.*17 of 20.*names 4 liars/s);

  // Liars who all add 1 lie on one curve, and so move every letter on by one.
  for (const other of others) other.choose(1);
  await button(phone, "Be honest").click();
  await shows(phone, "fooled the decoder into blaming you");
  await says(lecturer, /^The decoder is fooled/);
  assert.equal(await wordOn(lecturer), "PXM");

  // Cards that were printed for the head count are still the cards for playing by hand.
  await button(lecturer, "By hand").click();
  await says(lecturer, /0 of 12 are in/);
  await button(lecturer, "Every phone a server").click();
  await shows(phone, "fooled the decoder");

  const card = await cardText(phone);
  await button(lecturer, "New round").click();
  await says(lecturer, /^20 of 20 servers have a phone/);
  await button(lecturer, "Send the queries").click();
  await eventually(async () => assert.notEqual(await cardText(phone), card));
});

test("300 phones behind one address all play, and one more is told the way out", async (t) => {
  const { relay, lecturer, arrive } = await startClass(t);
  const phones = await standIns(t, relay, 300);
  await shows(lecturer, "Connected, with 300 phones");
  const late = await arrive();
  assert.match(await alertText(late), /class is full.*Share a neighbour’s phone/);
  await shows(lecturer, "1 phone cannot join: the class is full");

  await button(lecturer, "Every phone a server").click();
  const liars = phones.flatMap((_, i) => (i % 4 === 0 ? i + 1 : []));
  for (const server of liars) phones[server - 1].lie = 1 + ((server * server) % 299);
  for (const mode of ["page", "present"]) {
    await idle(lecturer);
    assert.deepEqual(await flaws(lecturer), [], mode);
    await button(lecturer, "Send the queries").click();
    await says(lecturer, /^3 of 3 recovered.*300 of 300.*names 75 liars/s);
    assert.deepEqual(await named(lecturer), liars);
    assert.deepEqual(await flaws(lecturer), [], mode);
    await button(lecturer, "New round").click();
    await lecturer.keyboard.press("f");
  }

  phones[41].socket.disconnect();
  await button(lecturer, "Phones…").click();
  await button(lecturer, "Free the seat of 1 absent phone").click();
  await shows(late, "You are server 42");
});

test("a class that is smaller than its head count can be dealt for those who came", async (t) => {
  const { relay, lecturer, arrive } = await startClass(t);
  const phones = await standIns(t, relay, 7);
  phones[0].socket.disconnect();
  await button(lecturer, "Every phone a server").click();
  await says(lecturer, /^6 of 12 servers have a phone.*It takes 8/s);
  await button(lecturer, "Deal for 6 servers").click();
  await button(lecturer, "Send the queries").click();
  await says(lecturer, /^1 of 1 recovered.*6 of 6/s);
  await type(heads(lecturer), 4);
  assert.match(await alertText(lecturer), /from 5 to 300/);
  await says(await arrive(), /all 6 servers of this round are taken.*next sends the queries/);
});

test("students pool their cards from their phones", async (t) => {
  const { lecturer, seated } = await startClass(t);
  const phones = [await seated(), await seated(), await seated()];
  await button(lecturer, "Challenges").click();
  await says(lecturer, /^0 cards: every secret fits/);
  for (const phone of phones) {
    await button(phone, "Pool my card").click();
    await says(phone, /Your card is in the pool/);
  }
  await says(lecturer, /^3 cards: only one secret fits/);
  await button(phones[1], "Take my card back").click();
  await says(lecturer, /^2 cards: every secret fits/);
  assert.equal(await button(lecturer, "Pool card #2").getAttribute("aria-pressed"), "false");
});

test("the lecturer closes the door, and removes a phone with its answer", async (t) => {
  const { lecturer, seated, arrive } = await startClass(t);
  const [first, second] = [await seated(), await seated()];
  await send(second, 5);
  await button(lecturer, "Phones…").click();
  await button(lecturer, "Close the door").click();
  assert.deepEqual(await violations(lecturer), []);
  const late = await arrive();
  assert.match(await alertText(late), /door is closed. Ask the lecturer/);
  await first.reload();
  await send(first, 4);
  await button(lecturer, "Remove phone 2").click();
  assert.match(await alertText(second), /has removed this phone/);
  await button(lecturer, "Open the door").click();
  await shows(late, "You are server 2");
  await second.reload();
  assert.match(await alertText(second), /has removed this phone/);
  await button(lecturer, "Let 1 removed phone back in").click();
  await shows(second, "You are server 3");
  await button(lecturer, "Close").click();
  await boxHolds(lecturer, 2, "");
  assert.deepEqual(await roll(lecturer), [
    [1, "#1", "connected", 4],
    [2, "#2", "connected", "–"],
    [3, "#3", "connected", "–"],
  ]);

  await first.close();
  await shows(lecturer, "Connected, with 2 phones");
  for (const name of ["Phones…", "Start over", "Yes, forget every seat and answer", "Close"]) {
    await button(lecturer, name).click();
  }
  assert.deepEqual(await roll(lecturer), [
    [1, "#1", "connected", "–"],
    [2, "#2", "connected", "–"],
  ]);
  await says(lecturer, /0 of 12 are in/);
});

test("the token leaves the address bar, and enters no link or saved page", async (t) => {
  const { relay, lecturer, seated } = await startClass(t);
  const phone = await seated();
  await tab(lecturer, "Costs").click();
  // The class goes on while another view is on the projector.
  await send(phone, 9);
  await tab(lecturer, "Class").click();
  await boxHolds(lecturer, 1, 9);
  await button(lecturer, "Share").click();
  const link = await lecturer.getByRole("textbox", { name: /^Link/ }).inputValue();
  const { text } = await saved(lecturer, "Save page");
  const addresses = await lecturer.evaluate(() => navigation.entries().map(({ url }) => url));
  for (const one of [link, text, await lecturer.content(), ...addresses]) {
    assert.ok(!one.includes(relay.token));
  }
});

test("the phone's page is under 500 kB on the wire, and works under a proxy's path", async (t) => {
  const proxy = await gate(t);
  const { lecturer, join, seated } = await startClass(t, { gate: proxy });
  assert.ok(join.startsWith(`${proxy.url}join#`));
  await button(lecturer, "Every phone a server").click();
  await button(lecturer, "Send the queries").click();
  // Over plain HTTP, a phone's browser offers no better than gzip.
  const extraHTTPHeaders = { "accept-encoding": "gzip, deflate" };
  const phone = await seated({ size: [320, 568], extraHTTPHeaders });
  await button(phone, "Lie").click();
  await says(phone, /was received/);
  assert.ok(proxy.bytes > 50_000 && proxy.bytes < 500_000, `${proxy.bytes} bytes`);
  assert.equal(await phone.evaluate(() => document.documentElement.scrollWidth), 320);
  for (const control of await phone.getByRole("button").all()) {
    const { y, width, height } = await control.boundingBox();
    assert.ok(Math.min(width, height) >= 44 && y > 568 / 2 && y + height <= 568);
  }
});
