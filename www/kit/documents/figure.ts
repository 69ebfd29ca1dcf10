// The figure on the page, as a file that needs nothing else.
import { remark } from "../../core/notices.ts";
import { asShown } from "../translation/guard.ts";
import { ALLOW_READS, readback, SCRAMBLED } from "./readback.ts";
import { add, draw } from "./snapshot.ts";

const USUAL_FIGURES = [".plot, .servers, .legend > :first-child", ".stage"];
const MARGIN_PX = 12;
/** A PNG this wide is sharp on a full-screen slide. */
const PNG_WIDTH = 2400;
/** Safari draws nothing on a larger canvas. */
const MAX_PIXELS = 16e6;

export interface SvgFigure {
  svg: string;
  width: number;
  height: number;
}

/** The faces that the figure's text may use. A face that was never loaded is on no page. */
function fontsIn(figure: Element): string {
  const rules = [...document.styleSheets]
    .flatMap((sheet) => (sheet.href ? [] : [...sheet.cssRules]))
    .flatMap((rule) => (rule instanceof CSSLayerBlockRule ? [...rule.cssRules] : [rule]));
  const isUsed = ({ style }: CSSFontFaceRule) => {
    const [family, slant, weight] = ["family", "style", "weight"].map((part) =>
      style.getPropertyValue(`font-${part}`),
    );
    return (
      figure.querySelector(`[font-family*=${family}]`) &&
      document.fonts.check(`${slant} ${weight} 1em ${family}`)
    );
  };
  return rules
    .filter((rule) => rule instanceof CSSFontFaceRule && isUsed(rule))
    .map(({ cssText }) => cssText)
    .join("\n");
}

/** Worked out, since under forced colours the variable names a colour that only this system knows. */
function paperColour(): string {
  const probe = document.body.appendChild(document.createElement("i"));
  probe.style.color = "var(--card)";
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

/**
 * The figure is whatever matches the first selector that matches anything. One that will be shown
 * inside this page needs no fonts of its own.
 */
export function currentFigure(
  title: string,
  selectors: readonly string[] = [],
  { hasFonts = true } = {},
): SvgFigure {
  const found = [...selectors, ...USUAL_FIGURES].map((selector) => [
    ...document.querySelectorAll(selector),
  ]);
  const parts = found.find((some) => some.length > 0) ?? [];
  const boxes = parts.map((part) => part.getBoundingClientRect());
  const edge = (pick: typeof Math.min, side: keyof Omit<DOMRect, "toJSON">) =>
    Math.round(pick(...boxes.map((box) => box[side])));
  const [x, y] = [edge(Math.min, "left") - MARGIN_PX, edge(Math.min, "top") - MARGIN_PX];
  const width = edge(Math.max, "right") + MARGIN_PX - x;
  const height = edge(Math.max, "bottom") + MARGIN_PX - y;

  const root = add(null, "svg", { width, height, viewBox: `0 0 ${width} ${height}` });
  add(root, "title").textContent = title;
  const fonts = add(root, "style");
  add(root, "rect", { width, height, fill: paperColour() });
  const figure = add(root, "g", { transform: `translate(${-x} ${-y})` });
  for (const part of parts) asShown(() => draw(part, figure, new DOMRect(x, y, width, height)));
  if (hasFonts) fonts.textContent = fontsIn(figure);
  return { svg: new XMLSerializer().serializeToString(root), width, height };
}

export const urlOf = ({ svg }: SvgFigure): string =>
  `data:image/svg+xml,${encodeURIComponent(svg)}`;

/** A PNG of what `paint` draws. It throws where the browser would scramble it. */
export async function paintedPng(
  size: { width: number; height: number },
  paint: (pen: CanvasRenderingContext2D) => unknown,
): Promise<Blob> {
  // Before any wait, since Firefox offers to allow the read only during a click.
  const reads = readback();
  if (reads === "scrambled")
    throw new Error(`${SCRAMBLED} ${ALLOW_READS}, or save the SVG instead.`);
  const canvas = Object.assign(document.createElement("canvas"), size);
  const pen = canvas.getContext("2d");
  if (pen) await paint(pen);
  const png = await new Promise<Blob | null>((done) => canvas.toBlob(done));
  if (!png) throw new Error("This browser could not draw the PNG. Save the SVG instead.");
  if (reads === "noisy")
    remark(
      "This browser adds slight noise to a PNG, against fingerprinting. Save the SVG to avoid it.",
    );
  return png;
}

export function pngOf(figure: SvgFigure): Promise<Blob> {
  const area = figure.width * figure.height;
  const scale = Math.min(PNG_WIDTH / figure.width, Math.sqrt(MAX_PIXELS / area));
  const [width, height] = [Math.round(scale * figure.width), Math.round(scale * figure.height)];
  return paintedPng({ width, height }, async (pen) => {
    const image = Object.assign(new Image(), { src: urlOf(figure) });
    await image.decode().catch(() => {
      throw new Error(
        "The site that shows this page blocks the picture that a PNG is drawn from. Save the SVG instead.",
      );
    });
    pen.drawImage(image, 0, 0, width, height);
  });
}
