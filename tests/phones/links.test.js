// With no relay, each card has a link and a printed QR code of its own.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import Papa from "papaparse";
import { classView } from "../../www/views/class/descriptor.ts";
import { violations } from "../support/looks.js";
import { alertText, button, open, PAGE, saved, status, type } from "../support/page.js";
import { cardText, PHONE, scanned, shows } from "../support/phones.js";

const openClass = (t, state, options) =>
  open(t, { cursor: { view: "class", class: { ...classView.start, ...state } }, ...options });
const linkOf = (page, server) =>
  page.getByRole("link", { name: `Link to card ${server}`, exact: true }).getAttribute("href");
const decoded = (link) => String(Buffer.from(/&s=([\w-]+)/.exec(link)[1], "base64url"));

test("a card's link and its printed code open that card alone, and open no socket", async (t) => {
  const state = { word: "hello", seed: "my seed", liars: 1 };
  const page = await openClass(t, state, { deviceScaleFactor: 3 });
  const sockets = [];
  page.on("websocket", (socket) => sockets.push(socket));
  await button(page, "Show who is told to lie").click();
  const text = await page.getByRole("table", { name: "Card of server 7" }).innerText();
  const link = await linkOf(page, 7);
  assert.match(decoded(link), /^[\d,[\]]{50,200}$/);
  await button(page, "Print cards").click();
  assert.equal(await scanned(page.getByRole("img", { name: "QR code of card 7" })), link);

  const phone = await open(t, { url: link, ...PHONE });
  assert.equal(await cardText(phone), text);
  assert.deepEqual(
    [await phone.getByRole("table").count(), await phone.getByRole("tab").count(), phone.url()],
    [1, 0, link],
  );
  assert.equal(await phone.evaluate(() => document.documentElement.scrollWidth), 390);
  assert.deepEqual(await violations(phone), []);

  // Pasted over an open page, a card's link changes only what follows the #.
  await page.goto(link);
  await shows(page, "You are server 7");
  await page.goto(`${PAGE}#class`);
  assert.match(await status(page), /0 of 12/);
  assert.deepEqual(sockets, []);
});

test("the links are saved for a mail merge, with the address that the lecturer gives", async (t) => {
  const page = await openClass(t, { heads: 62 });
  await button(page, "Card links…").click();
  await shows(page, "No phone can open this copy of the page");
  const address = page.getByLabel("Address at which students can open SPPC Lab");
  await type(address, "=cmd|' /C calc'!A0");
  assert.match(await alertText(page), /no web address.*https:/);
  await type(address, 'https://example.org/a,b "c"/lab.html#v=1&s=secret');
  const { text } = await saved(page, "Save links as CSV");
  await button(page, "Close").click();
  const { data, meta } = Papa.parse(text, { header: true, skipEmptyLines: true });
  assert.deepEqual([meta.fields, data.length], [["student", "card", "link"], 62]);
  assert.equal(new Set(data.map(({ link }) => link)).size, 20);
  assert.deepEqual(data[22], { student: "23", card: "3", link: await linkOf(page, 3) });
  assert.ok(data[22].link.startsWith("https://example.org/a,b%20%22c%22/lab.html#card=1&s="));
});

test("a released link opens with the same numbers, and a damaged one says so", async (t) => {
  const link = readFileSync("tests/releases/card-v1/link.txt", "utf8").trim();
  const phone = await open(t, { url: `${PAGE}#${link.replaceAll("&", "&amp;")}.`, ...PHONE });
  assert.match(await cardText(phone), /Server 3.*mod 29.*13×\(4×24\) \+ 3×\(4\+24\).*mask\s+19/s);
  for (const [damaged, words] of [
    [link.slice(0, -20), /cut short or changed.*ask your lecturer/],
    [link.replace("card=1", "card=2"), /newer SPPC Lab/],
  ]) {
    assert.match(await alertText(await open(t, { url: `${PAGE}#${damaged}` })), words);
  }
});
