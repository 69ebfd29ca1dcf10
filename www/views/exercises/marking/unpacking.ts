// Finds the hand-ins in whatever the lecturer was given: loose files, folders and zips.
import {
  ERR_ENCRYPTED,
  type FileEntry,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
} from "@zip.js/zip.js/lib/zip-core-custom.js";
import { textOf } from "../../../core/helpers/text.ts";
import { grouped } from "../../../core/helpers/words.ts";
import { type HandInReading, readHandIns } from "../homework/handIn.ts";

const MB = 1e6;
const MOST_PACKED = 50 * MB;
const MOST_UNPACKED = 100 * MB;
/** A hand-in has about 1 kB, but one file may hold a whole class, or be a Word document. */
const MOST_IN_A_FILE = 5 * MB;
export const MOST_ENTRIES = 10_000;
/** More damaged hand-ins than this in one file would bury the other files in the list of faults. */
const MOST_FAULTS = 100;

/** What macOS and Windows put in folders and zips by themselves. */
const CLUTTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;
/** These are zips too, but each is one student's. */
const DOCUMENT = /\.(docx|odt|xlsx|ods|pptx|pages)$/i;

const ZIP_OPTIONS = {
  // Some hosts forbid workers, and the browser's own decompressor does not hold up the page.
  useWebWorkers: false,
  // Nothing is written to disk, so no name can do harm.
  filenameValidation: "tolerant",
  strictness: "tolerant",
} as const;

/** A file, or an entry of a zip. */
export interface Parcel {
  /** With the folders that it is in, which on some course sites name the student. */
  name: string;
  size: number;
  bytes(): Promise<Uint8Array>;
}

/** A hand-in, or the reason why there is none, with the name of its file. */
export type Arrival = { name: string } & HandInReading;

export const parcelOf = (file: File, name = file.name): Parcel => ({
  name,
  size: file.size,
  bytes: async () => new Uint8Array(await file.arrayBuffer()),
});

/** An error whose message was written for the lecturer. */
class Unfit extends Error {}

/** By its first bytes, since a course site may have renamed it. */
const isZip = (bytes: Uint8Array) =>
  ["PK\x03\x04", "PK\x05\x06"].includes(String.fromCharCode(...bytes.subarray(0, 4)));

const UNZIP_IT = "Unzip it yourself, and drop only the hand-ins.";

/** The bytes and the entries that a zip, with any zips inside it, may still unpack. */
interface Allowance {
  bytes: number;
  entries: number;
}

/** It reads only the zip's directory. The library later holds each entry to the size given there. */
async function parcelsInZip(bytes: Uint8Array, left: Allowance): Promise<Parcel[]> {
  const files: FileEntry[] = [];
  const zip = new ZipReader(new Uint8ArrayReader(bytes), ZIP_OPTIONS);
  for await (const entry of zip.getEntriesGenerator()) {
    left.bytes -= entry.uncompressedSize;
    if (left.bytes < 0) throw new Unfit(`It unpacks to over ${MOST_UNPACKED / MB} MB. ${UNZIP_IT}`);
    if (--left.entries < 0)
      throw new Unfit(`It has over ${grouped(MOST_ENTRIES)} files and folders. ${UNZIP_IT}`);
    if (!entry.directory && !CLUTTER.test(entry.filename)) files.push(entry);
  }
  return files.map((entry) => ({
    name: entry.filename,
    size: entry.uncompressedSize,
    bytes: () => entry.getData(new Uint8ArrayWriter()),
  }));
}

function faultIn(error: unknown): string {
  if (error instanceof Unfit) return error.message;
  return Object(error).message === ERR_ENCRYPTED
    ? `It is locked with a password. ${UNZIP_IT}`
    : "It is damaged, and could not be read. Download it again.";
}

const NO_HAND_IN =
  "It holds no hand-in, or is a PDF or a picture. Ask for the file or the text that Hand in gives.";

/** One student's file. If she zipped it, or pasted it into a document, the hand-in is one level down. */
async function readingsIn(bytes: Uint8Array, left: Allowance): Promise<HandInReading[]> {
  if (!isZip(bytes)) return readHandIns(textOf(bytes));
  const readings: HandInReading[] = [];
  for (const part of await parcelsInZip(bytes, left)) {
    if (part.size <= MOST_IN_A_FILE) readings.push(...readHandIns(textOf(await part.bytes())));
  }
  return readings;
}

async function arrivalsIn({ name, size, bytes }: Parcel, left: Allowance): Promise<Arrival[]> {
  try {
    if (size > MOST_IN_A_FILE)
      throw new Unfit(
        `It is over ${MOST_IN_A_FILE / MB} MB, which is too large for a hand-in. Ask for the file that Hand in gives.`,
      );
    const readings = await readingsIn(await bytes(), left);
    if (readings.length === 0) return [{ name, fault: NO_HAND_IN }];
    if (readings.filter((one) => "fault" in one).length > MOST_FAULTS) {
      throw new Unfit(
        `It holds over ${MOST_FAULTS} hand-ins that cannot be read. Download it again.`,
      );
    }
    const nameAt = (i: number) => (readings.length > 1 ? `${name}, hand-in ${i + 1}` : name);
    return readings.map((reading, i) => ({ name: nameAt(i), ...reading }));
  } catch (error) {
    return [{ name, fault: faultIn(error) }];
  }
}

/** The files in a course site's zip. Any other file is its own only part. */
async function partsOf(parcel: Parcel, left: Allowance): Promise<Parcel[]> {
  if (parcel.size > MOST_PACKED)
    throw new Unfit(
      `It is over ${MOST_PACKED / MB} MB. If it is a zip, unzip it yourself, and drop only the hand-ins.`,
    );
  const bytes = await parcel.bytes();
  if (!isZip(bytes) || DOCUMENT.test(parcel.name)) return [{ ...parcel, bytes: async () => bytes }];
  const parts = await parcelsInZip(bytes, left);
  if (parts.length === 0) throw new Unfit("It is an empty zip. Download it again.");
  return parts;
}

/** A file that cannot be used costs only itself. `pause` is awaited with the finished fraction. */
export async function unpack(given: Parcel[], pause: (done: number) => Promise<void>) {
  const parcels = given.filter(({ name }) => !CLUTTER.test(name));
  const arrivals: Arrival[] = [];
  for (const [i, parcel] of parcels.entries()) {
    const left = { bytes: MOST_UNPACKED, entries: MOST_ENTRIES };
    const parts = await partsOf(parcel, left).catch((error) => {
      arrivals.push({ name: parcel.name, fault: faultIn(error) });
      return [];
    });
    for (const [j, part] of parts.entries()) {
      await pause((i + j / parts.length) / parcels.length);
      arrivals.push(...(await arrivalsIn(part, left)));
    }
  }
  return arrivals;
}
