// Pictures with an EXIF orientation, and a check of them that runs in any engine.
import { crc32 } from "node:zlib";

const uint = (value, size, isLittle) => {
  const bytes = Buffer.alloc(size);
  bytes[isLittle ? "writeUIntLE" : "writeUIntBE"](value, 0, size);
  return bytes;
};
const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));

/** A TIFF directory of short numbers, by tag. */
export function tiff(tags, isLittle = true) {
  const [short, long] = [2, 4].map((size) => (value) => uint(value, size, isLittle));
  const entries = Object.entries(tags).map(([tag, value]) =>
    joined(short(+tag), short(3), long(1), short(value), short(0)),
  );
  const head = joined(isLittle ? "II" : "MM", short(42), long(8));
  return joined(head, short(entries.length), ...entries, long(0));
}

function pngChunk(name, content) {
  const body = joined(name, content);
  return joined(uint(content.length, 4), body, uint(crc32(body), 4));
}

const riffChunk = (name, content) =>
  joined(name, uint(content.length, 4, true), content, content.length % 2 ? "\0" : "");

const [WIDTH, HEIGHT] = [48, 32];

/** Red and green above blue and white, as a data URL. It runs in a page. */
export function quarters(type) {
  const canvas = Object.assign(document.createElement("canvas"), { width: 48, height: 32 });
  const pen = canvas.getContext("2d", { alpha: false });
  for (const [i, colour] of ["#f00", "#0f0", "#00f", "#fff"].entries()) {
    pen.fillStyle = colour;
    pen.fillRect(24 * (i % 2), 16 * (i >> 1), 24, 16);
  }
  return canvas.toDataURL(type, 0.95);
}

function webpWith(webp, exif) {
  const at = webp.indexOf("VP8 ");
  const picture = riffChunk("VP8 ", webp.subarray(at + 8, at + 8 + webp.readUInt32LE(at + 4)));
  const head = joined("\x08\0\0\0", uint(WIDTH - 1, 3, true), uint(HEIGHT - 1, 3, true));
  const chunks = [
    riffChunk("VP8X", head),
    picture,
    riffChunk("odd ", "x"),
    riffChunk("EXIF", exif),
  ];
  return riffChunk("RIFF", joined("WEBP", ...chunks));
}

const inserted = (bytes, at, part) => joined(bytes.subarray(0, at), part, bytes.subarray(at));

/** Each way that a file holds EXIF: its type, and how to add it. */
export const HOLDERS = {
  JPEG: [
    "image/jpeg",
    (jpeg, exif) =>
      inserted(jpeg, 2, joined("\xff\xe1", uint(exif.length + 8, 2), "Exif\0\0", exif)),
  ],
  PNG: ["image/png", (png, exif) => inserted(png, 33, pngChunk("eXIf", exif))],
  "PNG, EXIF last": ["image/png", (png, exif) => inserted(png, -12, pngChunk("eXIf", exif))],
  WebP: ["image/webp", webpWith],
  "WebP, prefixed": ["image/webp", (webp, exif) => webpWith(webp, joined("Exif\0\0", exif))],
};

/** The size and the corners of `quarters` when upright, for orientations 1 to 8. */
export const UPRIGHT = [
  ...["RGBW", "GRWB", "WBGR", "BWRG"].map((corners) => `${WIDTH}x${HEIGHT} ${corners}`),
  ...["RBGW", "BRWG", "WGBR", "GWRB"].map((corners) => `${HEIGHT}x${WIDTH} ${corners}`),
];

/** The eight files of one holder, in base64, in both byte orders by turns. */
export function oriented(holder, url) {
  const plain = Buffer.from(url.split(",")[1], "base64");
  return UPRIGHT.map((_, i) =>
    HOLDERS[holder][1](plain, tiff({ 256: WIDTH, 274: i + 1 }, i % 2 === 0)).toString("base64"),
  );
}

/** Drops each file on Pictures, and describes what is drawn as `UPRIGHT` does. It runs in a page. */
export async function cornersOf(files) {
  const seen = [];
  for (const [i, file] of files.entries()) {
    const name = `picture ${i} at ${performance.now()}`;
    const dataTransfer = new DataTransfer();
    const bytes = Uint8Array.from(atob(file), (byte) => byte.charCodeAt(0));
    for (const _ of [1, 2]) dataTransfer.items.add(new File([bytes], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    let shown;
    while (!shown) {
      await new Promise((done) => setTimeout(done, 10));
      shown = document.querySelector(`canvas[aria-label="x1: ${name}"], [role=alert]`);
    }
    if (!shown.getContext) return [...seen, shown.textContent];
    const { width, height } = shown;
    const corners = [4, height - 4].flatMap((y) =>
      [4, width - 4].map((x) => {
        const { data } = shown.getContext("2d").getImageData(x, y, 1, 1);
        const lit = [..."RGB"].filter((_, part) => data[part] > 127).join("");
        return lit === "RGB" ? "W" : lit;
      }),
    );
    seen.push(`${width}x${height} ${corners.join("")}`);
  }
  return seen;
}
