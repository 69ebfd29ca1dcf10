// What a link holds of the Class view.
import type { Cursor } from "../../core/cursor.ts";
import { describe } from "../../core/descriptor.ts";
import { attempt } from "../../core/helpers/attempt.ts";
import { isSame } from "../../core/helpers/same.ts";
import { choice, index, list, shape, text, whole } from "../../core/saved.ts";

/** All that the cards depend on. */
const SETUP = {
  heads: whole(12),
  /** Empty for a word that the seed picks. */
  word: text(""),
  seed: text("class 1"),
  liars: whole(0, 100),
  /** The JSON of a scenario that is dealt in place of the head count's, as it was when dealt. */
  own: text(""),
};

export const readSetup = shape(SETUP);
export type Setup = ReturnType<typeof readSetup>;

/** The typed answers and a live class are not in it. */
const STATE = {
  step: choice(["answers", "pool"] as const, "answers"),
  ...SETUP,
  round: index(),
  /** The servers that pool their cards, in the order in which they joined. Null for the last X. */
  pool: list(null),
  /** The symbol of the files that they are after, and the value that they try for it. */
  secret: index(),
  guess: whole(0),
};

export const readClassState = shape(STATE);

const described = describe({
  name: "class",
  tab: "Class",
  pages: ["answers", "pool"],
  page: "step",
  state: STATE,
});

export const classView = {
  ...described,
  /** A link from any view holds the class that was set up. */
  secretIn(at: Cursor): string | undefined {
    const isSetUp = !isSame(readSetup(described.of(at)), readSetup(described.start));
    return at.view === described.name || isSetUp
      ? "The link, the embed code and the saved page hold your class’s hidden word and all its cards. Keep them from the students until the class is over."
      : undefined;
  },
  secretSeedIn: (at: Cursor): string | undefined =>
    attempt(() => JSON.parse(described.of(at).own).seed),
};
