// Renders a sentence, with its letters and indices set as mathematics.
import type { ComponentChildren } from "preact";
import { memo } from "../layout/memo.ts";
import { piecesOf } from "./markup.ts";

const set = (markup: string): ComponentChildren =>
  piecesOf(markup).map(({ tag: Tag, text }, i) =>
    Tag ? (
      <Tag key={i} translate={Tag === "var" ? false : undefined}>
        {Tag === "sub" || Tag === "sup" ? set(text) : text}
      </Tag>
    ) : (
      text
    ),
  );

/** Prose in the page's markup. What a user typed must go through `asTyped` first. */
export const Rich = memo(({ text }: { text: string }) => <span>{set(text)}</span>);
