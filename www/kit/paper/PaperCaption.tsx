// A caption that gives way to an item of the paper while the notation is on.
import type { ComponentProps } from "preact";
import { cursor } from "../../core/cursor.ts";
import { itemAt } from "../../core/paper/reading.ts";
import { Caption } from "../moment/Caption.tsx";
import { type ItemFormulas, Notation } from "./Notation.tsx";

interface Props extends ComponentProps<typeof Caption> {
  /** The formulas for the item with this id. Without any, the caption's own formula stays. */
  write?(id: string): ItemFormulas | undefined;
}

export function PaperCaption({ write, ...caption }: Props) {
  const { told, selected } = caption;
  const item = !selected && itemAt(cursor.value);
  if (!item) return <Caption {...caption} />;
  const written = write?.(item.id) ?? { run: told.tex };
  return <Notation item={item} alarm={told.alarm ? told.title : undefined} {...written} />;
}
