// Prose with symbols in it: "β_{1,2}" has a subscript, and a lone letter is mathematics.

const MARKUP =
  /([_^](?:\{[^}]*\}|\d+)|[α-ωϕΔΛℓ]|(?<![A-Za-z’])[BDEFGKLMNSTUXknqruvwxz](?![A-Za-z\d’-]))/;

interface Piece {
  /** The element that sets it, or null for plain words. */
  tag: "var" | "sub" | "sup" | null;
  text: string;
}

export const piecesOf = (markup: string): Piece[] =>
  markup.split(MARKUP).map((text, i) => {
    if (i % 2 === 0) return { tag: null, text };
    if (!/^[_^]/.test(text)) return { tag: "var", text };
    return { tag: text.startsWith("_") ? "sub" : "sup", text: text.slice(1).replace(/[{}]/g, "") };
  });
