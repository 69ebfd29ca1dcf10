// Text that a reader cannot read: on other text, cut off, or out of the window.

/** In the browser. */
function findUnreadable() {
  const SLACK_PX = 1;
  const root = document.documentElement;
  const styles = new Map();
  const styleOf = (one) => styles.get(one) ?? styles.set(one, getComputedStyle(one)).get(one);
  const ancestry = (one) => (one === root ? [] : [one, ...ancestry(one.parentElement)]);
  const common = (a, b) => ({
    left: Math.max(a.left, b.left),
    right: Math.min(a.right, b.right),
    top: Math.max(a.top, b.top),
    bottom: Math.min(a.bottom, b.bottom),
  });
  const isSolid = ({ left, right, top, bottom }) => Math.min(right - left, bottom - top) > SLACK_PX;

  const pen = document.createElement("canvas").getContext("2d");
  /** A line's box is taller than its letters, so the font says where the ink is. */
  function inkOf(text, holder, { left, right, top, bottom, height }) {
    const isRotated = holder.getScreenCTM?.().b;
    if (isRotated) return { left, right, top, bottom };
    const { fontStyle, fontWeight, fontSize, fontFamily } = styleOf(holder);
    pen.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    const ink = pen.measureText(text);
    const scale = height / (ink.fontBoundingBoxAscent + ink.fontBoundingBoxDescent);
    const base = top + scale * ink.fontBoundingBoxAscent;
    const [rise, drop] = [ink.actualBoundingBoxAscent, ink.actualBoundingBoxDescent];
    return { left, right, top: base - scale * rise, bottom: base + scale * drop };
  }

  const found = [];
  const lines = [];
  function note(text, holder, whole) {
    const name = `“${text.trim().slice(0, 24)}” in ${holder.closest("[class]")?.classList}`;
    const above = ancestry(holder);
    // `seen` is what shows now; `reach` is where scrolling can bring it.
    let [seen, reach] = [whole, whole];
    const frames = above.flatMap((one) => {
      const { overflowX: x, overflowY: y, display, textOverflow } = styleOf(one);
      if (`${x}${y}` === "visiblevisible" || (display === "inline" && !one.matches("svg")))
        return [];
      const { left, right, top, bottom } = one.getBoundingClientRect();
      return [{ one, box: { left, right, top, bottom }, x, y, isMarked: textOverflow !== "clip" }];
    });
    const view = { left: 0, right: root.clientWidth, top: 0, bottom: root.clientHeight };
    for (const { one, box, x, y, isMarked } of [
      ...frames,
      { one: root, box: view, x: "hidden", y: "auto" },
    ]) {
      for (const [overflow, from, to, offset, extent] of [
        [x, "left", "right", one.scrollLeft, one.scrollWidth],
        [y, "top", "bottom", one.scrollTop, one.scrollHeight],
      ]) {
        if (overflow === "visible") continue;
        const scrolls = /auto|scroll/.test(overflow);
        const start = box[from] - (scrolls ? offset : 0);
        const end = scrolls ? Math.max(start + extent, box[to]) : box[to];
        const excess = Math.max(start - reach[from], reach[to] - end);
        if (excess > SLACK_PX && !(isMarked && from === "left")) {
          found.push(`${name} is cut by ${one === root ? "the window" : one.classList}`);
        }
        if (one === root) continue;
        const edges = { [from]: box[from], [to]: box[to] };
        seen = common(seen, { ...seen, ...edges });
        reach = scrolls ? { ...reach, ...edges } : common(reach, { ...reach, ...edges });
      }
    }
    const tile = holder.closest("button, .control, .card");
    if (tile && styleOf(tile).display !== "contents" && isSolid(seen)) {
      const { left, right, top, bottom } = tile.getBoundingClientRect();
      const out = Math.max(
        left - seen.left,
        seen.right - right,
        top - seen.top,
        seen.bottom - bottom,
      );
      if (out > 2 * SLACK_PX) found.push(`${name} leaves ${tile.classList}`);
    }
    // What floats hides the page under it with a background of its own.
    const layer = above.find(
      (one) =>
        /fixed|sticky/.test(styleOf(one).position) ||
        one.matches("dialog, .panels *:not(button, button *)"),
    );
    // A formula's letters, and a symbol and its indices, are kerned into each other on purpose.
    const word = holder.closest(".katex") ?? holder.closest("sub, sup")?.parentElement;
    if (isSolid(seen)) lines.push({ name, holder, seen, layer, word });
  }

  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { data, parentElement: holder } = texts.currentNode;
    if (!/[^\s\u200b]/.test(data) || holder.closest(".katex-mathml, option")) continue;
    if (styleOf(holder).visibility !== "visible") continue;
    // Only a screen reader is meant to find it.
    const isSpoken = (one) => styleOf(one).clipPath === "inset(50%)" && one.offsetWidth < 20;
    if (ancestry(holder).some(isSpoken)) continue;
    const range = new Range();
    range.selectNode(texts.currentNode);
    for (const box of range.getClientRects()) {
      if (box.width > 0) note(data, holder, inkOf(data, holder, box));
    }
  }
  for (const box of document.querySelectorAll("input[type=text]")) {
    const isCut = box.matches("[role=spinbutton]") && box.scrollWidth > box.clientWidth + SLACK_PX;
    if (isCut) found.push(`“${box.value}” is cut by its box`);
    const { left, right, top, height } = box.getBoundingClientRect();
    const middle = top + height / 2;
    if (right > left) note(box.value, box, { left, right, top: middle - 4, bottom: middle + 4 });
  }

  lines.forEach((one, i) => {
    for (const other of lines.slice(i + 1)) {
      if (one.layer !== other.layer || !isSolid(common(one.seen, other.seen))) continue;
      // Text that ends in an ellipsis has two boxes: the whole of it, and the part that shows.
      if (one.holder === other.holder && styleOf(one.holder).textOverflow !== "clip") continue;
      if (one.word?.contains(other.holder) || other.word?.contains(one.holder)) continue;
      found.push(`${one.name} lies on ${other.name}`);
    }
  });
  if (root.scrollWidth > root.clientWidth) found.push("the page scrolls sideways");
  return [...new Set(found)];
}

/** Text that scrolling can bring into view is readable, and so is text that ends in an ellipsis. */
export const unreadable = (page) => page.evaluate(findUnreadable);
