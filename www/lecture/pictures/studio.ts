// Draws pictures of slides, for thumbnails, the presenter's window and the PDF. A view can be laid out
// only in a window, so a second copy of the page does it in a hidden frame of a slide's size. That
// frame is sandboxed, which keeps the lecturer's stored answers out of the pictures, and lets a
// browser run it in another process.
import { bareCopyOfPage, htmlOf } from "../../core/files.ts";
import { MOST_SLIDES } from "../lecture.ts";

/** The copy of the page has this attribute on its root. */
export const STUDIO_FLAG = "data-studio";
const PATIENCE_MS = 30_000;

export type SlidePicture = { svg: string } | { refusal: string };
export type FromStudio = "ready" | SlidePicture;

interface Order {
  link: string;
  done(picture: SlidePicture): void;
}

const drawn = new Map<string, SlidePicture>();
const waiting = new Set<Order>();
let frame: HTMLIFrameElement | undefined;
let hasStarted = false;
let isBusy = false;

/** The frame's next message. There is none if the frame takes too long. */
function reply(): Promise<FromStudio | undefined> {
  return new Promise((resolve) => {
    const finish = (message?: FromStudio) => {
      clearTimeout(timer);
      removeEventListener("message", hear);
      resolve(message);
    };
    const hear = ({ source, data }: MessageEvent) =>
      source === frame?.contentWindow && finish(data);
    const timer = setTimeout(finish, PATIENCE_MS);
    addEventListener("message", hear);
  });
}

/** Says whether the copy of the page has started. */
async function startFrame(): Promise<boolean> {
  const page = bareCopyOfPage();
  page.toggleAttribute(STUDIO_FLAG, true);
  frame = Object.assign(document.createElement("iframe"), {
    className: "slide-studio",
    inert: true,
  });
  frame.setAttribute("sandbox", "allow-scripts");
  frame.setAttribute("aria-hidden", "true");
  frame.srcdoc = htmlOf(page);
  document.body.append(frame);
  return (await reply()) === "ready";
}

async function draw(link: string): Promise<SlidePicture> {
  if (!frame) hasStarted = await startFrame();
  if (!hasStarted)
    return { refusal: "This site blocks the frame that draws it. Use a saved lecture." };
  frame?.contentWindow?.postMessage(link, "*");
  const picture = await reply();
  if (typeof picture === "object") return picture;
  frame?.remove();
  frame = undefined;
  return { refusal: "Its run takes too long to draw. Try a smaller N." };
}

async function work(): Promise<void> {
  isBusy = true;
  // A set's iterator also visits what is added on the way.
  for (const order of waiting) {
    const picture = drawn.get(order.link) ?? (await draw(order.link));
    drawn.set(order.link, picture);
    // The longest lecture must fit, with room for what its editing has left behind.
    if (drawn.size > 2 * MOST_SLIDES) drawn.delete(drawn.keys().next().value as string);
    if (waiting.delete(order)) order.done(picture);
  }
  isBusy = false;
}

export const pictureIfDrawn = (link: string): SlidePicture | undefined => drawn.get(link);

/** Asks for the picture of a slide's link, and gives a function that withdraws the order. */
export function orderPicture(link: string, done: Order["done"]): () => void {
  const order = { link, done };
  waiting.add(order);
  if (!isBusy) work();
  return () => void waiting.delete(order);
}
