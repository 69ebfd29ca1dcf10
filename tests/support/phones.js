// The lecturer's page and students' phones of a live class, in Chromium.
import assert from "node:assert/strict";
import jsQR from "jsqr";
import { fromText } from "./cards.js";
import { relayFor } from "./classroom.js";
import { eventually } from "./eventually.js";
import { button, newPage, status, table } from "./page.js";

/** A browser of its own at an address. `sentAndReceived` gathers all that crosses its sockets. */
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

/** With a `gate`, the phones come through it. */
export async function startClass(t, { gate, ...options } = {}) {
  const relay = await relayFor(t, ["--port", "0", ...(gate ? ["--public-url", gate.url] : [])]);
  if (gate) gate.port = Number(new URL(relay.origin).port);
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

export const says = (page, pattern) =>
  eventually(async () => assert.match(await status(page), pattern));
export const shows = (page, text) => page.getByText(text).first().waitFor();
export const cardText = (phone) => phone.getByRole("table", { name: /^Card of/ }).innerText();
export const worked = async (phone, round = 0) => fromText(await cardText(phone))[round];
export const wordOn = async (page) => (await table(page, "Recovered values"))[0].join("");
export const box = (page, server) =>
  page.getByRole("textbox", { name: `Answer of server ${server}`, exact: true });
export const boxHolds = (page, server, value) =>
  eventually(async () => assert.equal(await box(page, server).inputValue(), String(value)));

export async function submit(phone, text) {
  await phone.getByRole("textbox", { name: "Your answer" }).fill(String(text));
  await button(phone, "Send").click();
}

/** Sends an answer, and waits until the lecturer's page has acknowledged it. */
export async function send(phone, value) {
  await submit(phone, value);
  await says(phone, new RegExp(`answer ${value} was received`));
}

/** The rows of the dialog Phones: each phone's number, server, presence and answer. */
export async function roll(lecturer) {
  await button(lecturer, "Phones…").click();
  const rows = await table(lecturer, "Phones in the class");
  await button(lecturer, "Close").click();
  return rows.slice(1).map((row) => row.slice(0, 4));
}

/** What a camera would read in a QR code. */
export async function scanned(code) {
  const picture = (await code.screenshot()).toString("base64");
  const { width, height, pixels } = await code.evaluate(async (_, picture) => {
    const bytes = Uint8Array.from(atob(picture), (letter) => letter.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]));
    const { width, height } = image;
    const canvas = new OffscreenCanvas(width, height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    return { width, height, pixels: canvas.getImageData(0, 0, width, height).data };
  }, picture);
  return jsQR(pixels, width, height)?.data;
}
