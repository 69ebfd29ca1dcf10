// What Your data makes of a file or a clipboard: its rotation, its format and its kind.
import assert from "node:assert/strict";
import { test } from "node:test";
import { whyUnopened } from "../../www/views/data/pictures/formats.ts";
import { withoutTurn } from "../../www/views/data/pictures/orientation.ts";
import { alertText, button, deliver, idle, inData, open, show } from "../support/page.js";
import { cornersOf, HOLDERS, oriented, quarters, tiff, UPRIGHT } from "../support/pictures.js";

const PICTURES = inData({ sheet: "pictures" });
const bytesOf = (text) => Buffer.from(text, "latin1");
const pictureFrom = async (page, type) =>
  Buffer.from((await page.evaluate(quarters, type)).split(",")[1], "base64");

test("all eight orientations come upright, in JPEG, PNG and WebP", async (t) => {
  const page = await open(t, { cursor: PICTURES });
  for (const [holder, [type]] of Object.entries(HOLDERS)) {
    const files = oriented(holder, await page.evaluate(quarters, type));
    assert.deepEqual(await page.evaluate(cornersOf, files), UPRIGHT, holder);
  }
});

test("a picture with damaged EXIF opens as it is", async (t) => {
  const page = await open(t, { cursor: PICTURES });
  const damaged = [Buffer.alloc(0), tiff({ 274: 6 }).subarray(0, 14), tiff({ 274: 9 })];
  for (const [type, add] of [HOLDERS.PNG, HOLDERS.WebP]) {
    const plain = await pictureFrom(page, type);
    const files = damaged.map((exif) => add(plain, exif).toString("base64"));
    assert.deepEqual(await page.evaluate(cornersOf, files), Array(3).fill(UPRIGHT[0]));
    const whole = add(plain, tiff({ 274: 6 }));
    for (let end = 0; end < whole.length; end++) {
      await assert.doesNotReject(withoutTurn(new Blob([whole.subarray(0, end)])));
    }
  }
});

test("a format is named by its content, with the way out", () => {
  for (const [start, words] of [
    [tiff({ 256: 8, 271: 0 }), /a TIFF picture, which this browser cannot open. Save it as PNG/],
    [tiff({ 256: 8 }, false), /TIFF/],
    ["II+\0\x08\0\0\0", /TIFF/],
    [tiff({ 50706: 1 }), /camera raw.*Export it as JPEG/],
    [tiff({ 271: 0, 330: 0 }, false), /camera raw/],
    [tiff({ 259: 65535 }), /camera raw/],
    ["II*\0\x10\0\0\0CR\x02\0", /camera raw/],
    ["\0\0\0\x18ftypcrx \0\0\0\x01crx isom", /camera raw/],
    ["FUJIFILMCCD-RAW 0201", /camera raw/],
    ["IIRO\x08\0\0\0", /camera raw/],
    ["IIU\0\x18\0\0\0", /camera raw/],
    ["\0\0\0\x18ftypheic\0\0\0\0mif1heic", /HEIC.*Export it as JPEG/],
    ["\0\0\0\x1cftypmif1\0\0\0\0mif1avifmiaf", /AVIF/],
    ["\0\0\0\x14ftypqt  \0\0\0\0qt  ", /video.*screenshot/],
    ["8BPS\0\x01", /Photoshop/],
    ["gimp xcf v011\0", /GIMP/],
    ["%PDF-1.7\n", /PDF.*screenshot/],
    ["%!PS-Adobe-3.0 EPSF", /EPS/],
    ["\xff\x0a\xfa\x1f", /JPEG XL/],
    ["\0\0\0\x0cJXL \r\n\x87\n", /JPEG XL/],
    ["\0\0\0\x0cjP  \r\n\x87\n", /JPEG 2000/],
    ["P6\n# note\n4 4\n255\n", /Netpbm/],
    [`${"\0".repeat(128)}DICM`, /DICOM/],
    ["\x89PNG\r\n\x1a\n", /a PNG picture, but damaged/],
    ["BMI,age\n22,30\n", /not a picture.*PNG, JPEG or WebP/],
    ["", /empty/],
  ]) {
    assert.match(whyUnopened(bytesOf(start)), words);
  }
});

test("a dropped file goes by its content, whatever it is called", async (t) => {
  const page = await open(t, { cursor: inData({}) });
  const drop = (name, bytes, type) =>
    deliver(page, "drop", { files: [{ name, type, bytes: [...bytesOf(bytes)] }] });
  const says = (words) => page.getByRole("alert").getByText(words).waitFor();
  await drop("scan.png", tiff({ 256: 8 }), "image/png");
  await says(/“scan.png” was not opened.* a TIFF picture, which/);
  await drop("DSC1.RAF", "FUJIFILMCCD-RAW \0");
  await says(/camera raw file, which/);
  await drop("paper", "%PDF-1.7");
  await says(/a PDF, not a text table/);
  await drop("figure", "%!PS-Adobe-3.0 EPSF-3.0\n1 2\n3 4\n");
  await says(/PostScript/);
  await drop("photo", await pictureFrom(page, "image/png"));
  await page.getByRole("img", { name: "x1: photo" }).waitFor();
  await drop("paper", "%PDF-1.7");
  await says(/a PDF, which.*Export the page as PNG/);
  await drop("players", "P1\n3 4\n5 6\n");
  await page.getByText("2 of 2 recovered").waitFor();
});

const cellsOf = (text) =>
  `<table>${text.trim().replace(/[^\r\n]+/g, "<tr><td>$&</td></tr>")}</table>`;

test("cells open as a table, though a picture of them is on the clipboard too", async (t) => {
  const page = await open(t, { cursor: PICTURES });
  const bytes = [...(await pictureFrom(page, "image/png"))];
  const files = [{ name: "image.png", type: "image/png", bytes }];
  for (const [text, rows, html] of [
    ["weight\r\n70\r\n81\r\n64\r\n", 3, true],
    ["70\n81", 2],
    ["1\r2\r3\r4\r", 4],
    ["weight\n72,5\n80,25\n3\n4\n5\n", 5, true],
    ["a.png\t7\nb.png\t8\nc.png\t9\n", 3],
    ["7\t8\r\n", 1, true],
  ]) {
    await deliver(page, "paste", { text, html: html && cellsOf(text), files });
    await page.getByText(`${rows} of ${rows} recovered`).waitFor();
    await show(page, PICTURES);
    assert.equal(await button(page, "Remove image.png").count(), 0);
  }
  for (const cell of [{ text: "7.5\r\n" }, { text: "weight", html: cellsOf("weight") }]) {
    await deliver(page, "paste", { ...cell, files });
    assert.match(await alertText(page), /at least two rows/);
    await button(page, "Dismiss").click();
  }
});

test("a spreadsheet's one column is not split at its decimal commas", async (t) => {
  const page = await open(t, { cursor: PICTURES });
  const text = "72,5\r\n80,25\r\n64,5\r\n";
  await deliver(page, "paste", { text, html: cellsOf(text) });
  await page.getByText("3 of 3 recovered").waitFor();
  assert.match((await page.getByRole("cell").allTextContents()).join(" "), /\b80[.,]25\b/);
});

test("one cell pasted into the function box is left to the box", async (t) => {
  const page = await open(t, { cursor: inData({}) });
  const isLeft = (text) =>
    page.getByRole("textbox", { name: "Function" }).evaluate(
      (box, [text, html]) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        clipboardData.setData("text/html", html);
        clipboardData.items.add(new File(["?"], "image.png", { type: "image/png" }));
        const options = { clipboardData, bubbles: true, cancelable: true };
        return box.dispatchEvent(new ClipboardEvent("paste", options));
      },
      [text, cellsOf(text)],
    );
  assert.deepEqual([await isLeft("2*age\r\n"), await isLeft("1\r\n2\r\n")], [true, false]);
});

test("a copied picture opens as one, whatever text comes with it", async (t) => {
  const page = await open(t, { cursor: inData({}) });
  const bytes = [...(await pictureFrom(page, "image/png"))];
  const image = '<meta charset="utf-8"><img src="https://example.org/owl" onerror="fail()">';
  for (const [text, html, names = ["image.png"]] of [
    [""],
    ["https://example.org/owl?size=2\n", image],
    ["An owl\nhttps://example.org/owl"],
    ["An owl,\nby\tnight", image],
    ["\t\r\n", `<table><tr><td>${image}</td><td></td></tr></table>`],
    ["2024", undefined, ["2024.png"]],
    ["one\rtwo", undefined, ["one.png", "two.png"]],
    ["C:\\Photos\\1.png\r\nC:\\Photos\\2.png", undefined, ["1.png", "2.png"]],
    ["x-special/nautilus-clipboard\ncopy\nfile:///home/a/owl.png\n"],
  ]) {
    const files = names.map((name) => ({ name, type: "image/png", bytes }));
    await deliver(page, "paste", { text, html, files });
    for (const name of names) await button(page, `Remove ${name}`).click();
    await idle(page);
    await show(page, inData({}));
  }
});
