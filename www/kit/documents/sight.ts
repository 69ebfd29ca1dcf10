// What of a page is in sight. A saved figure holds nothing else, since whatever lay behind its clips,
// such as the other rows of a user's table, could still be read from the file.

export function intersection(a: DOMRect, b: DOMRect): DOMRect {
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  const [right, bottom] = [Math.min(a.right, b.right), Math.min(a.bottom, b.bottom)];
  return new DOMRect(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
}

export const isOutside = (box: DOMRect, within: DOMRect): boolean =>
  box.right < within.left ||
  box.left > within.right ||
  box.bottom < within.top ||
  box.top > within.bottom;

export const isHidden = (style: CSSStyleDeclaration): boolean =>
  style.display === "none" || style.visibility === "hidden" || style.opacity === "0";

/** The part of `within` that a table's heading leaves to its rows, where they scroll under it. */
export function belowHeading(body: HTMLTableSectionElement, within: DOMRect): DOMRect {
  const heading = body.closest("table")?.tHead?.querySelector("th");
  const top = Math.max(within.top, heading?.getBoundingClientRect().bottom ?? within.top);
  return intersection(within, new DOMRect(within.left, top, within.width, within.height));
}

export function rangeOf(node: Text, start: number, end: number): Range {
  const range = new Range();
  range.setStart(node, start);
  range.setEnd(node, end);
  return range;
}

/** A word, cut down to the characters that have their middles in sight. */
export function inSight(
  node: Text,
  start: number,
  word: string,
  within: DOMRect,
): Range | undefined {
  const whole = rangeOf(node, start, start + word.length);
  const box = whole.getBoundingClientRect();
  const middle = box.top + box.height / 2;
  if (middle < within.top || middle > within.bottom || isOutside(box, within)) return undefined;
  if (box.left >= within.left && box.right <= within.right) return whole;
  const seen = [...word.matchAll(/./gsu)]
    .map(({ index, 0: character }) =>
      rangeOf(node, start + index, start + index + character.length),
    )
    .filter((range) => {
      const { left, width } = range.getBoundingClientRect();
      return left + width / 2 >= within.left && left + width / 2 <= within.right;
    });
  const [first, last] = [seen[0], seen.at(-1)];
  return first && last && rangeOf(node, first.startOffset, last.endOffset);
}
