// Prose with symbols in it: "β_{1,2}" gets a subscript, and lone letters the math font.
import { memo } from "./memo.ts";

const MARKUP =
  /([_^](?:\{[^}]*\}|\d+)|[α-ωϕΔΛℓ]|(?<![A-Za-z])[BDEFGKLMNSTUXkqruvwx](?![A-Za-z\d’-]))/;

export const Rich = memo(({ text }: { text: string }) => {
  const parts = text.split(MARKUP).map((part, i) => {
    if (i % 2 === 0) return part;
    const script = part.slice(1).replace(/[{}]/g, "");
    if (part.startsWith("_")) return <sub key={i}>{script}</sub>;
    return part.startsWith("^") ? <sup key={i}>{script}</sup> : <var key={i}>{part}</var>;
  });
  return <span>{parts}</span>;
});
