// A homework, the lock that its passphrase opens, and the seed of each student's numbers.
// Links and hand-ins depend on every detail here, so docs/formats.md states them too.
import { scryptAsync } from "@noble/hashes/scrypt.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import * as v from "valibot";
import { asciiNumerals } from "../../../core/helpers/numerals.ts";
import { EXERCISE_KINDS } from "../kinds/index.ts";

export const LONGEST_TITLE = 80;
export const LONGEST_ID = 80;

/** Every student has the lock, so each guess at the passphrase is made to cost time and memory. */
const SCRYPT = { N: 2 ** 15, r: 8, p: 1, dkLen: 16 };

export const HOMEWORK = v.object({
  title: v.pipe(v.string(), v.maxLength(LONGEST_TITLE)),
  /** The ids of its exercises. */
  kinds: v.pipe(v.array(v.string()), v.minLength(1), v.maxLength(100)),
  /** A hash of the passphrase, the title and the kinds. */
  lock: v.pipe(v.string(), v.regex(/^[\da-f]{32}$/)),
});

export type Homework = v.InferOutput<typeof HOMEWORK>;

export function readHomework(saved: unknown): Homework | null {
  const read = v.safeParse(HOMEWORK, saved);
  return read.success ? read.output : null;
}

/** Whether a later release set it, with an exercise that this one does not have. */
export const isTooNew = ({ kinds }: Homework): boolean =>
  kinds.some((kind) => !EXERCISE_KINDS.some(({ id }) => id === kind));

/** Equal for two copies of one homework, and for no others. */
export const identityOf = ({ title, kinds, lock }: Homework): string =>
  JSON.stringify([title, kinds, lock]);

/** A title or an id as it is shown: on one line, and with no space at either end. */
export const tidied = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, " ").trim();

export async function lockedHomework(title: string, kinds: string[], passphrase: string) {
  const [secret, salt] = [tidied(passphrase.normalize("NFKC")), JSON.stringify([title, kinds])];
  return { title, kinds, lock: bytesToHex(await scryptAsync(secret, salt, SCRYPT)) };
}

export const opens = async (passphrase: string, { title, kinds, lock }: Homework) =>
  (await lockedHomework(title, kinds, passphrase)).lock === lock;

/** What all the ways of typing one id have in common. It is empty if the text is no id. */
export const studentKey = (id: string): string =>
  asciiNumerals(id.normalize("NFKC"))
    .replace(/[\s\p{Cc}\p{Cf}]/gu, "")
    // Going by way of capitals also joins ß with ss, and the Turkish ı and İ with i.
    .toUpperCase()
    .toLowerCase()
    .replaceAll("i\u0307", "i");

/**
 * The lock is in the seed. So a student who sets a homework of her own, in order to mark it, gets
 * other numbers, even if she copies the title and the exercises.
 */
export const seedOf = ({ lock }: Homework, student: string): string =>
  `${lock} ${studentKey(student)}`;
