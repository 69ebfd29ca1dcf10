// What a link holds of the reader's place in the paper.
import type { Cursor } from "../cursor.ts";
import { flag, shape, text } from "../saved.ts";

export const readPaper = shape({
  /** Whether the switch "Paper's notation" is on. */
  notation: flag,
  /** The id of the item that the reader chose last. It shows only while she is at its site. */
  item: text(""),
});

export type PaperPlace = ReturnType<typeof readPaper>;

const CLOSED = readPaper(undefined);

export const paperIn = (at: Partial<Cursor>): PaperPlace => Reflect.get(at, "paper") ?? CLOSED;
