// The hand-in format, which docs/formats.md describes. All that counts is a run of hex digits between
// two lines of words, because course sites rewrite spaces, quotes, dashes and underscores.
import { bytesToHex, hexToBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import * as v from "valibot";
import { attempt } from "../../../core/helpers/attempt.ts";
import { checksum } from "../../../core/link.ts";
import { HOMEWORK, isTooNew, LONGEST_ID, studentKey } from "./homework.ts";

const VERSION = 1;
export const LONGEST_ANSWER = 40;

/** The code's first and last lines, as they are once only letters and digits are left. */
const BEGINS = /sppchandinversion(\d{1,6})begins/;
const ENDS = "sppchandinends";
/** What HTML and JSON put where a line was broken. */
const MARKUP = /<[^<>]*>|&#?\w+;|\\[nrt]/g;

const HAND_IN = v.object({
  homework: HOMEWORK,
  /** The id, as the student typed it. */
  student: v.pipe(
    v.string(),
    v.maxLength(LONGEST_ID),
    v.check((id) => studentKey(id) !== ""),
  ),
  /** When it was made, by the student's own clock. */
  time: v.pipe(v.string(), v.isoTimestamp()),
  /** For each kind of exercise that she tried, what she typed in its blanks. */
  answers: v.record(v.string(), v.array(v.pipe(v.string(), v.maxLength(LONGEST_ANSWER)))),
});

export type HandIn = v.InferOutput<typeof HAND_IN>;

export function writeHandIn(handIn: HandIn): string {
  const digits = bytesToHex(utf8ToBytes(JSON.stringify(handIn)));
  return [
    `Homework: ${handIn.homework.title}`,
    `Student id: ${handIn.student}`,
    "The code below holds the id and the answers. Hand in all of it, unchanged.",
    "",
    `SPPC HAND-IN VERSION ${VERSION} BEGINS`,
    ...(`${digits}${checksum(digits)}`.match(/.{1,64}/g) ?? []),
    "SPPC HAND-IN ENDS",
    "",
  ].join("\n");
}

/** A hand-in, or a sentence on why there is none. */
export type HandInReading = { handIn: HandIn } | { fault: string };

const TOO_NEW = { fault: "It was made by a newer SPPC Lab. Mark it with that one." };

/** `rest` is all that follows the code's first line. */
function readCode(version: number, rest: string): HandInReading {
  if (version > VERSION) return TOO_NEW;
  const [code = ""] = rest.split(ENDS, 1);
  const digits = code.slice(0, -8);
  const parsed = () => v.parse(HAND_IN, JSON.parse(new TextDecoder().decode(hexToBytes(digits))));
  const handIn = checksum(digits) === code.slice(-8) && attempt(parsed);
  if (!handIn)
    return { fault: "It is damaged: its code was cut short or changed. Ask for it again." };
  return isTooNew(handIn.homework) ? TOO_NEW : { handIn };
}

function codesIn(text: string): HandInReading[] {
  const plain = text.toLowerCase().replace(/[^a-z\d]+/g, "");
  // The parts are whatever comes first, and then a version and what follows it, for each code.
  const parts = plain.split(BEGINS);
  return parts.flatMap((part, i) => (i % 2 ? [readCode(Number(part), parts[i + 1] ?? "")] : []));
}

/** Every hand-in in a text. A form's export has a whole class in one. */
export function readHandIns(text: string): HandInReading[] {
  const whole = (readings: HandInReading[]) => readings.filter((one) => "handIn" in one).length;
  // In plain text, a < in the title and a > further on are not a tag, so both readings are tried.
  const [asText, asMarkup] = [codesIn(text), codesIn(text.replace(MARKUP, ""))];
  const readings = asText.length === 0 || whole(asMarkup) > whole(asText) ? asMarkup : asText;
  // A damaged code cannot say whose it is, but the line above it may.
  const [only] = readings;
  const id = /Student id: ([^\r\n<]{1,80})/.exec(text)?.[1];
  return readings.length === 1 && only && "fault" in only && id
    ? [{ fault: `${only.fault} Its heading gives the id “${id.trim()}”.` }]
    : readings;
}
