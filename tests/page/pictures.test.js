// Your data, with pictures. What is drawn is read back from the canvases.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  caption,
  deliver,
  idle,
  inData,
  open,
  saved,
  server,
  status,
  type,
} from "../support/page.js";
import { thorough } from "../support/thorough.js";

const cursor = inData({ sheet: "pictures" });
const [FIRST, SECOND, SHARE, ANSWERS, RESULT] = [
  /^x1:/,
  /^x2:/,
  /share of/,
  /answers$/,
  /^The decoded/,
];

/** A canvas's size and its red, green and blue bytes, with −1 where it is clear. */
async function drawn(page, name) {
  const { width, height, text } = await page.getByRole("img", { name }).evaluate((canvas) => {
    const { width, height } = canvas;
    const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
    return { width, height, text: data.join() };
  });
  const bytes = text.split(",").map(Number);
  const values = bytes.flatMap((byte, i) => (i % 4 === 3 ? [] : [bytes[i | 3] ? byte : -1]));
  return { width, height, values };
}

const count = ({ values }, test) => values.filter(test).length;

async function press(page, control) {
  await control.click();
  await idle(page);
}

/** Red on the left and blue on the right, or clear there. */
const made = (page, type, width, height, clear = false) =>
  page.evaluate(
    async ([type, width, height, clear]) => {
      const pen = new OffscreenCanvas(width, height).getContext("2d");
      pen.fillStyle = "#00f";
      if (!clear) pen.fillRect(0, 0, width, height);
      pen.fillStyle = "#f00";
      pen.fillRect(0, 0, width / 2, height);
      const blob = await pen.canvas.convertToBlob({ type, quality: 1 });
      return [...new Uint8Array(await blob.arrayBuffer())];
    },
    [type, width, height, clear],
  );

/** The colour at a place given in fractions, each part rounded to 0 or 1. */
const colour = ({ width, height, values }, x, y) =>
  values
    .slice(3 * (Math.floor(y * height) * width + Math.floor(x * width)))
    .slice(0, 3)
    .map((value) => Math.round(value / 255))
    .join("");

test("the decoded picture is the function of the files, pixel for pixel", async (t) => {
  const page = await open(t, { cursor });
  const [a, b] = [(await drawn(page, FIRST)).values, (await drawn(page, SECOND)).values];
  const shows = async (shade) => {
    const result = await drawn(page, RESULT);
    assert.equal(result.values.length, 3 * 512 * 512);
    assert.equal(
      count(result, (value, i) => Math.abs(value - shade(a[i], b[i])) > 0.5001),
      0,
    );
  };
  await shows((a, b) => (a + b) / 2);
  assert.match(await caption(page), /Server 7 lied in every chunk, and it changed nothing/);
  await press(page, button(page, "Difference"));
  await shows((a, b) => (a - b + 255) / 2);
  await press(page, button(page, "Product"));
  await shows((a, b) => (a * b) / 255);
  await type(page.getByRole("textbox", { name: "Function" }), "255 - x2");
  await idle(page);
  await shows((_, b) => 255 - b);

  await page.getByRole("slider").press("Home");
  await page.getByRole("slider").press("ArrowRight");
  await page.waitForTimeout(400);
  await idle(page);
  await shows((a, b) => 0.01 * a + 0.99 * b);
});

test("a share and its answers are static, until X = 0 lets the picture through", async (t) => {
  const page = await open(t, { cursor });
  const { values: file } = await drawn(page, FIRST);
  const likeness = async (name) =>
    count(await drawn(page, name), (value, i) => value === file[i]) / file.length;
  for (const name of [SHARE, ANSWERS])
    assert.ok(Math.abs((await likeness(name)) - 1 / 256) < 0.001);
  await press(page, page.getByLabel(/^Storage noise/));
  assert.ok((await likeness(SHARE)) > 0.8);
  assert.match(await caption(page), /one share gives the picture away/);
});

test("the damage shows past the budget, or without error correction", thorough, async (t) => {
  const page = await open(t, { cursor });
  const { values: right } = await drawn(page, RESULT);
  const changed = async () => count(await drawn(page, RESULT), (value, i) => value !== right[i]);
  await press(page, page.getByLabel("Error correction"));
  assert.ok((await changed()) > 0.98 * right.length);
  await press(page, button(page, "one chunk"));
  assert.equal(await status(page), "786,420 of 786,432 recovered");
  assert.ok((await changed()) >= 10 && (await changed()) <= 12);
  await press(page, page.getByLabel("Error correction"));
  assert.equal(await changed(), 0);
  await press(page, server(page, 10));
  assert.equal(
    count(await drawn(page, RESULT), (value) => value < 0),
    3 * 12,
  );
  assert.match(await caption(page), /12 values could not be decoded/);
});

test("pictures of any kind, size, transparency and rotation come by picker, drop or paste", async (t) => {
  const page = await open(t, { cursor });
  const jpeg = await made(page, "image/jpeg", 1200, 600);
  // An EXIF segment with orientation 6: a quarter turn clockwise.
  const exif = Buffer.from(
    "ffe100224578696600004d4d002a00000008000101120003000000010006000000000000",
    "hex",
  );
  const file = (name, mimeType, bytes) => ({ name, mimeType, buffer: Buffer.from(bytes) });
  await page
    .getByLabel("Picture files")
    .setInputFiles([
      file("turned.jpg", "image/jpeg", [...jpeg.slice(0, 2), ...exif, ...jpeg.slice(2)]),
      file("clear.png", "image/png", await made(page, "image/png", 64, 64, true)),
    ]);
  assert.equal(
    await page.getByText(/^x1 was /).innerText(),
    "x1 was scaled down from 600 × 1,200. x2 was scaled up from 64 × 64, cropped to fit, laid on white.",
  );
  await idle(page);
  await press(page, button(page, "Product"));
  const result = await drawn(page, RESULT);
  assert.deepEqual([result.width, result.height], [256, 512]);
  const corners = [0.1, 0.9].flatMap((y) => [0.1, 0.9].map((x) => colour(result, x, y)));
  assert.deepEqual(corners, ["100", "100", "000", "001"]);

  const webp = {
    name: "third.webp",
    type: "image/webp",
    bytes: await made(page, "image/webp", 30, 60),
  };
  for (const [how, name] of [
    ["drop", /^x3:/],
    ["paste", /^x4:/],
  ]) {
    await deliver(page, how, { files: [webp] });
    assert.equal(colour(await drawn(page, name), 0.9, 0.5), "001");
  }
  await deliver(page, "drop", { files: [{ name: "broken.png", bytes: [1, 2, 3] }] });
  assert.match(
    await page.getByRole("alert").innerText(),
    /“broken.png” was not opened.*PNG, JPEG or WebP/,
  );
  await press(page, button(page, "Remove turned.jpg"));
  assert.equal(await status(page), "12,288 of 12,288 recovered");
});

test("the decoded picture is saved, pixel for pixel", async (t) => {
  const page = await open(t, { cursor });
  const { name, bytes } = await saved(page, "Download PNG");
  const isSame = await page.getByRole("img", { name: RESULT }).evaluate(async (canvas, png) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await image.decode();
    const copy = new OffscreenCanvas(image.width, image.height).getContext("2d");
    copy.drawImage(image, 0, 0);
    const pixels = (pen) => pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height).data.join();
    return pixels(copy) === pixels(canvas.getContext("2d"));
  }, bytes.toString("base64"));
  assert.deepEqual([name, isSame], ["sppc-decoded.png", true]);
});
