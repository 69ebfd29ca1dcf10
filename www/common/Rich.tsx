import { piecesOf } from "./markup.ts";
import { memo } from "./memo.ts";

/** Prose in the page's markup. Never give it what a user typed. */
export const Rich = memo(({ text }: { text: string }) => (
  <span>
    {piecesOf(text).map(({ tag: Tag, text }, i) => (Tag ? <Tag key={i}>{text}</Tag> : text))}
  </span>
));
