// What browsers' translators do to a page's nodes. Their language is English with an unseen mark at
// the end of each run of text, so the layout stays as it was.

export const MARK = "\u2060";

/** Gives the page a `translate()`, which takes whatever is still in English. It runs in a page. */
export function installTranslator(name) {
  const MARK = "\u2060";
  const isText = (node) => node instanceof Text;
  const font = (...content) => {
    const element = document.createElement("font");
    element.append(...content);
    return element;
  };
  /** Elements, and for each run of neighbouring text nodes its translation. */
  const piecesOf = (parent) =>
    [...parent.childNodes].flatMap((node) => {
      if (!isText(node)) return node;
      return isText(node.previousSibling) ? [] : node.wholeText + MARK;
    });
  const isWords = (piece) => typeof piece === "string";
  const isPlain = (piece) =>
    !isWords(piece) &&
    piece.matches("b, i, span, sub, sup, var") &&
    !piece.querySelector(":not(b, i, span, sub, sup, var, font)");

  const translators = {
    /** Joins neighbouring text nodes, and swaps each for two <font> elements. */
    chrome(parent) {
      parent.normalize();
      for (const node of [...parent.childNodes].filter(isText)) {
        const words = node.data + MARK;
        node.replaceWith(parent.matches("option, svg *") ? words : font(font(words)));
      }
    },
    /** Takes all children out, and puts them back with the old text nodes reused in order. */
    firefox(parent) {
      const [pieces, spare] = [piecesOf(parent), [...parent.childNodes].filter(isText)];
      while (parent.firstChild) parent.firstChild.remove();
      for (const piece of pieces) {
        parent.append(isWords(piece) ? Object.assign(spare.shift(), { data: piece }) : piece);
      }
    },
    /** Writes new text nodes and copies of the plain elements between them, inside a wrapper. */
    edge(parent) {
      const pieces = piecesOf(parent).map((one) => (isPlain(one) ? one.cloneNode(true) : one));
      if (pieces.length === 1 || parent.matches("svg *")) parent.replaceChildren(...pieces);
      else parent.replaceChildren(font(...pieces));
    },
    /** Another word order, in which words also move into an element beside them. */
    reordering(parent) {
      const pieces = piecesOf(parent).reverse();
      const [words, host] = [pieces.findIndex(isWords), pieces.find(isPlain)];
      if (host && !host.matches("[translate=no], [translate=no] *")) {
        host.append(...pieces.splice(words, 1));
      }
      parent.replaceChildren(...pieces);
    },
  };
  const isEnglish = (node) => isText(node) && node.data.trim() && !node.wholeText.includes(MARK);
  const visit = (parent) => {
    if (parent.matches("[translate=no]")) return;
    for (const child of [...parent.children]) visit(child);
    if ([...parent.childNodes].some(isEnglish)) translators[name]?.(parent);
  };
  window.translate = () => visit(document.getElementById("app"));
}
