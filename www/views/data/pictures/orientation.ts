// Every browser turns a JPEG by its EXIF, but only some a PNG or a WebP. So those two lose their EXIF
// before the browser sees them, and are turned here, exactly once.
import { tagsOf } from "./tiff.ts";

const ORIENTATION = 0x112;
const WEBP = { firstChunk: 12, flags: 20, hasExif: 8 };
const PNG = { firstChunk: 8 };

type Bytes = Uint8Array<ArrayBuffer>;

/** Where a picture's right and down point once it is upright: a canvas transform's a, b, c and d. */
export type Turn = readonly [number, number, number, number];

export const UNTURNED: Turn = [1, 0, 0, 1];
const TURNS: Record<number, Turn> = {
  2: [-1, 0, 0, 1],
  3: [-1, 0, 0, -1],
  4: [1, 0, 0, -1],
  5: [0, 1, 1, 0],
  6: [0, 1, -1, 0],
  7: [0, -1, -1, 0],
  8: [0, -1, 1, 0],
};

const nameAt = (bytes: Bytes, at: number) => String.fromCharCode(...bytes.subarray(at, at + 4));

interface Split {
  exif?: Bytes;
  rest: Bytes[];
}

function splitPng(bytes: Bytes): Split {
  const view = new DataView(bytes.buffer);
  for (let at = PNG.firstChunk, end = 0; at + 8 <= bytes.length; at = end) {
    end = at + 12 + view.getUint32(at);
    if (nameAt(bytes, at + 4) !== "eXIf") continue;
    const rest = [bytes.subarray(0, at), bytes.subarray(end)];
    return { exif: bytes.subarray(at + 8, end - 4), rest };
  }
  return { rest: [bytes] };
}

function splitWebp(bytes: Bytes): Split {
  const view = new DataView(bytes.buffer);
  for (let at = WEBP.firstChunk, end = 0; at + 8 <= bytes.length; at = end + (end % 2)) {
    end = at + 8 + view.getUint32(at + 4, true);
    if (nameAt(bytes, at) !== "EXIF") continue;
    // Renamed and not cut out, so that the sizes in the header hold.
    bytes.set(new TextEncoder().encode("JUNK"), at);
    if (nameAt(bytes, WEBP.firstChunk) === "VP8X")
      view.setUint8(WEBP.flags, view.getUint8(WEBP.flags) & ~WEBP.hasExif);
    return { exif: bytes.subarray(at + 8, end), rest: [bytes] };
  }
  return { rest: [bytes] };
}

/** What to give the browser, and the turn that is then still to be made. */
export async function withoutTurn(file: Blob): Promise<{ plain: Blob; turn: Turn }> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const split =
    nameAt(bytes, 0) === "\x89PNG" ? splitPng : nameAt(bytes, 8) === "WEBP" && splitWebp;
  const { exif, rest }: Split = split ? split(bytes) : { rest: [bytes] };
  const plain = new Blob(rest, { type: file.type });
  if (!exif) return { plain, turn: UNTURNED };
  // Some programs keep the six bytes that go before it in a JPEG.
  const tags = tagsOf(nameAt(exif, 0) === "Exif" ? exif.subarray(6) : exif);
  return { plain, turn: TURNS[tags.get(ORIENTATION) ?? 1] ?? UNTURNED };
}
