// Renders a sentence, with its letters and indices set as mathematics.
import type { ComponentChildren } from "preact";
import { memo } from "../layout/memo.ts";
import { piecesOf } from "./markup.ts";

const set = (markup: string): ComponentChildren =>
  piecesOf(markup).map(({ tag: Tag, text }, i) =>
    Tag ? (
      <Tag key={i} translate={Tag === "var" ? false : undefined}>
        {Tag === "var" ? text : set(text)}
      </Tag>
    ) : (
      text
    ),
  );

/** Prose in the page's markup. Never give it what a user typed. */
export const Rich = memo(({ text }: { text: string }) => <span>{set(text)}</span>);
