// Redraws part of the page as plain SVG shapes and text. The libraries for this wrap the HTML in a
// foreignObject, which LaTeX, slide programs and vector editors cannot show.
import { readback } from "./readback.ts";
import { belowHeading, inSight, intersection, isHidden, isOutside, rangeOf } from "./sight.ts";

const SVG = "http://www.w3.org/2000/svg";
const CONTROLS =
  "button.control, button.link:not(th *), .reruns button, [role=slider], .traffic, .lens, .spoken, .katex-mathml";
// biome-ignore format: shapes, then text
const PAINT = [
  "fill", "stroke", "stroke-width", "stroke-opacity", "stroke-dasharray", "stroke-linecap",
  "stroke-linejoin", "opacity",
];
const TYPE = ["font-family", "font-size", "font-style", "font-weight", "text-anchor"];

type Attributes = Record<string, string | number>;

export function add(parent: Element | null, name: string, attributes: Attributes = {}): Element {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) {
    element.setAttribute(key, String(typeof value === "number" ? +value.toFixed(2) : value));
  }
  parent?.append(element);
  return element;
}

const picked = (style: CSSStyleDeclaration, names: string[]): Attributes =>
  Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));

const boxOf = ({ x, y, width, height }: DOMRect) => ({ x, y, width, height });
const isClear = (colour: string) => colour === "rgba(0, 0, 0, 0)";

/** An id that the figure does not use yet. */
const freshId = (into: Element, name: string) =>
  `${name}${(into as SVGElement).ownerSVGElement?.querySelectorAll(name).length}`;

function copySvg(source: Element, into: Element, within: DOMRect): void {
  const style = getComputedStyle(source);
  const isCut = source.matches("text") && isOutside(source.getBoundingClientRect(), within);
  if (source.matches("title") || isHidden(style) || isCut) return;
  const own = [...source.attributes].filter(
    ({ name }) => !/^(class|style|role|aria-|data-)/.test(name),
  );
  const copy = add(into, source.localName, {
    ...Object.fromEntries(own.map(({ name, value }) => [name, value])),
    ...(source.children.length ? { opacity: style.opacity } : picked(style, PAINT)),
    ...(source.matches("text") && picked(style, TYPE)),
    ...(source.matches("[style*=transform]") && { transform: style.transform }),
    ...(source.matches("svg") && { ...boxOf(source.getBoundingClientRect()), overflow: "visible" }),
  });
  if (source.matches("text")) copy.textContent = source.textContent;
  else for (const child of source.children) copySvg(child, copy, within);
}

function drawBox(box: DOMRect, style: CSSStyleDeclaration, into: Element): void {
  const radius = Number.parseFloat(style.borderTopLeftRadius);
  const shape = { ...boxOf(box), rx: Math.min(radius, box.width / 2, box.height / 2) };
  if (!isClear(style.backgroundColor)) add(into, "rect", { ...shape, fill: style.backgroundColor });
  if (style.backgroundImage.startsWith("linear-gradient(to top")) {
    const id = freshId(into, "linearGradient");
    const gradient = add(into, "linearGradient", { id, x2: 0, y1: 1 });
    for (const [, colour = "", stops = ""] of style.backgroundImage.matchAll(
      /(rgb\(.*?\))([^,)]*)/g,
    )) {
      for (const stop of stops.trim().split(" ")) {
        add(gradient, "stop", { "stop-color": colour, offset: Number.parseFloat(stop) / 100 });
      }
    }
    add(into, "rect", { ...shape, fill: `url(#${id})` });
  }
  const edges = {
    top: `M${box.left} ${box.top}H${box.right}`,
    bottom: `M${box.left} ${box.bottom}H${box.right}`,
    left: `M${box.left} ${box.top}V${box.bottom}`,
    right: `M${box.right} ${box.top}V${box.bottom}`,
  };
  const lines = Object.entries(edges).flatMap(([side, d]) => {
    const part = (name: string) => style.getPropertyValue(`border-${side}-${name}`);
    const paint = {
      fill: "none",
      stroke: part("color"),
      "stroke-width": part("width"),
      "stroke-dasharray": part("style") === "dashed" ? "3 2" : "none",
    };
    return part("width") === "0px" || isClear(part("color")) ? [] : [{ d, paint }];
  });
  if (lines.length === 4) add(into, "rect", { ...shape, ...lines[0]?.paint });
  else for (const { d, paint } of lines) add(into, "path", { d, ...paint });
}

const ruler = document.createElement("canvas").getContext("2d");

function write(text: string, box: DOMRect, style: CSSStyleDeclaration, into: Element): void {
  if (!text) return;
  if (ruler) ruler.font = `${style.fontStyle} ${style.fontSize} ${style.fontFamily}`;
  const font = ruler?.measureText("x");
  const drop = font?.fontBoundingBoxAscent
    ? (font.fontBoundingBoxAscent - font.fontBoundingBoxDescent) / 2
    : 0.35 * Number.parseFloat(style.fontSize);
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  // Centred, so that it stays in its place where another font stands in.
  const element = add(into, "text", {
    ...picked(style, TYPE),
    x,
    y: y + drop,
    fill: style.color,
    "text-anchor": "middle",
    ...(style.fontFamily.startsWith("KaTeX") && { "font-family": `${style.fontFamily}, serif` }),
    ...(style.writingMode.startsWith("vertical") && { transform: `rotate(-90 ${x} ${y})` }),
    ...(style.textDecorationLine !== "none" && { "text-decoration": style.textDecorationLine }),
  });
  // XML has no way to write most control characters.
  element.textContent = text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
}

/** The words of a text node, each with its place. One that the browser broke comes letter by letter. */
function piecesIn(node: Text): { index: number; word: string }[] {
  return [...node.data.matchAll(/[^\s\u200b]+/g)].flatMap(({ index, 0: word }) => {
    if (rangeOf(node, index, index + word.length).getClientRects().length < 2)
      return { index, word };
    return [...word.matchAll(/./gsu)].map((letter) => ({
      index: index + letter.index,
      word: letter[0],
    }));
  });
}

/** A text node, line by line as the browser broke it. */
function drawText(node: Text, style: CSSStyleDeclaration, into: Element, within: DOMRect): void {
  const line = new Range();
  const flush = () => line.collapsed || write(`${line}`, line.getBoundingClientRect(), style, into);
  for (const { index, word } of piecesIn(node)) {
    const next = inSight(node, index, word, within);
    if (!next) continue;
    const { top, height } = next.getBoundingClientRect();
    if (line.collapsed || top > line.getBoundingClientRect().top + height / 2) {
      flush();
      line.setStart(node, next.startOffset);
    }
    line.setEnd(node, next.endOffset);
  }
  flush();
}

/** Generated text has no box to measure, so real elements stand in for it until `undo`. */
function materialise(element: HTMLElement): { undo(): void } {
  const twins = (["before", "after"] as const).flatMap((side) => {
    const style = getComputedStyle(element, `::${side}`);
    const [, quoted, attribute] = /^(?:"(.*)"|attr\((.*)\))$/.exec(style.content) ?? [];
    const text = attribute ? element.getAttribute(attribute) : quoted;
    if (!text) return [];
    const twin = Object.assign(document.createElement("span"), { textContent: text });
    for (const name of style) twin.style.setProperty(name, style.getPropertyValue(name));
    return [{ side, twin }];
  });
  for (const { side, twin } of twins) element[side === "before" ? "prepend" : "append"](twin);
  element.toggleAttribute("data-materialised", twins.length > 0);
  return {
    undo() {
      for (const { twin } of twins) twin.remove();
      element.removeAttribute("data-materialised");
    },
  };
}

/** Adds to a figure the likeness of as much of an element as is `within`, in the window's coordinates. */
export function draw(element: Element, figure: Element, within: DOMRect): void {
  const [style, box] = [getComputedStyle(element), element.getBoundingClientRect()];
  // A table's heading cells stay in sight when their row has scrolled away. KaTeX hangs subscripts and
  // the parts of fractions from boxes of no height, which may lie far above them.
  const holdsItsContent = box.height > 0 && !element.matches("thead, thead > tr");
  const isAway = holdsItsContent && isOutside(box, within);
  if (isHidden(style) || isAway || element.matches(CONTROLS)) return;
  if (!(element instanceof HTMLElement)) {
    copySvg(element, figure, within);
    return;
  }
  let into = style.opacity === "1" ? figure : add(figure, "g", { opacity: style.opacity });
  drawBox(box, style, into);
  const clips = style.overflowX !== "visible";
  if (element instanceof HTMLCanvasElement) {
    if (readback() === "scrambled") write("Withheld by the browser", box, style, into);
    else add(into, "image", { ...boxOf(box), href: element.toDataURL() });
  } else if (element instanceof HTMLSelectElement) {
    write(element.selectedOptions[0]?.text ?? "", box, style, into);
  } else if (element instanceof HTMLInputElement) {
    const mark = { checkbox: element.checked ? "☑" : "☐", radio: element.checked ? "◉" : "○" };
    const text = element.type === "password" ? "•".repeat(element.value.length) : element.value;
    write(mark[element.type as "radio"] ?? text, box, style, into);
  } else {
    const isBody = element instanceof HTMLTableSectionElement && element.matches("tbody");
    const open = clips
      ? intersection(box, within)
      : isBody
        ? belowHeading(element, within)
        : within;
    if (clips) {
      const id = freshId(into, "clipPath");
      add(add(into, "clipPath", { id }), "rect", boxOf(box));
      into = add(into, "g", { "clip-path": `url(#${id})` });
    }
    const { undo } = materialise(element);
    for (const child of element.childNodes) {
      if (child instanceof Text) drawText(child, style, into, open);
      else if (child instanceof Element) draw(child, into, open);
    }
    undo();
  }
}
