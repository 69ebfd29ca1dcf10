// Prose with symbols in it: "β_{1,2}" has a subscript, and a lone letter is mathematics. A
// letter that can also be a word, or a part of one, counts only when it has a script.

const MARKUP =
  /(\u2068[^\u2069]*\u2069|[_^](?:\{[^}]*\}|\d+)|[α-ωϕΔΛℓ]|(?<![A-Za-z’])(?:[BDEFGKLMNPSTUXfknqruvwxz](?![A-Za-z\d’-])|[ACVWy](?=[_^])))/;

/** Puts a reader's text into markup, between Unicode's isolate marks, so that it stays as typed. */
export const asTyped = (text: string): string =>
  `\u2068${text.replace(/[\u2068\u2069]/g, "")}\u2069`;

interface Piece {
  /** The element that sets it, or null for plain words. */
  tag: "var" | "sub" | "sup" | "bdi" | null;
  text: string;
}

export const piecesOf = (markup: string): Piece[] =>
  markup.split(MARKUP).map((text, i) => {
    if (i % 2 === 0) return { tag: null, text };
    if (text.startsWith("\u2068")) return { tag: "bdi", text: text.slice(1, -1) };
    if (!/^[_^]/.test(text)) return { tag: "var", text };
    return { tag: text.startsWith("_") ? "sub" : "sup", text: text.slice(1).replace(/[{}]/g, "") };
  });
