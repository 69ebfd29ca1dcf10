// The lecturer's page and students' phones of a live class, in Chromium.
import assert from "node:assert/strict";
import { fromText } from "./cards.js";
import { relayFor, soon } from "./classroom.js";
import { button, newPage, status, table } from "./page.js";

/** A browser of its own at an address. `frames` gathers all that crosses its sockets. */
export async function browserAt(t, url, { prepare, ...options } = {}) {
  const { page, trouble } = await newPage(options);
  t.after(async () => {
    await page.context().close();
    assert.deepEqual(trouble, []);
  });
  const frames = [];
  page.on("websocket", (socket) => {
    for (const way of ["framesent", "framereceived"]) {
      socket.on(way, ({ payload }) => frames.push(String(payload)));
    }
  });
  await prepare?.(page);
  await page.goto(url);
  return Object.assign(page, { sentAndReceived: frames });
}

export const PHONE = { size: [390, 844], hasTouch: true, isMobile: true };

export async function startClass(t, options) {
  const relay = await relayFor(t);
  const lecturer = await browserAt(t, relay.address, options);
  const join = await lecturer.getByRole("link", { name: "Join" }).getAttribute("href");
  /** A phone that has opened the link Join. */
  const arrive = (options) => browserAt(t, join, { ...PHONE, ...options });
  const seated = async (options) => {
    const phone = await arrive(options);
    await phone.getByRole("heading", { name: /^You are server/ }).waitFor();
    return phone;
  };
  return { relay, lecturer, join, arrive, seated };
}

export const says = (page, pattern) => soon(async () => assert.match(await status(page), pattern));
export const shows = (page, text) => page.getByText(text).first().waitFor();
export const cardText = (phone) => phone.getByRole("table", { name: /^Card of/ }).innerText();
export const worked = async (phone, round = 0) => fromText(await cardText(phone))[round];
export const wordOn = async (page) => (await table(page, "Recovered values"))[0].join("");
export const box = (page, server) =>
  page.getByRole("textbox", { name: `Answer of server ${server}`, exact: true });
export const boxHolds = (page, server, value) =>
  soon(async () => assert.equal(await box(page, server).inputValue(), String(value)));

export async function submit(phone, text) {
  await phone.getByRole("textbox", { name: "Your answer" }).fill(String(text));
  await button(phone, "Send").click();
}

/** Sends an answer, and waits until the lecturer's page has acknowledged it. */
export async function send(phone, value) {
  await submit(phone, value);
  await says(phone, new RegExp(`answer ${value} was received`));
}
