// The part of the page that runs in the studio's frame. It shows each link that it is sent, and
// answers with a picture of the view.
import { signal } from "@preact/signals";
import { messageOf } from "../../core/notices.ts";
import { workInHand } from "../../core/run.ts";
import { presenting } from "../../kit/display.ts";
import { viewOnPaper } from "../../kit/documents/printedView.ts";
import { showLink } from "../showing.ts";
import { type FromStudio, type SlidePicture, STUDIO_FLAG } from "./studio.ts";

/** A browser gives no frames to a tab that is out of sight, so a wait for one ends after this long. */
const FRAME_MS = 50;

export const isStudio = document.documentElement.hasAttribute(STUDIO_FLAG);
/** Between pictures the frame is empty, so that it does no work and keeps nothing. */
export const isPosing = signal(false);

const nextFrame = () =>
  new Promise((done) => {
    requestAnimationFrame(() => setTimeout(done));
    setTimeout(done, FRAME_MS);
  });

async function pictureOf(link: string): Promise<SlidePicture> {
  const refusal = showLink(link);
  if (refusal) return { refusal };
  while (workInHand.value) await nextFrame();
  isPosing.value = true;
  await nextFrame();
  await document.fonts.ready;
  // What has been resized is drawn anew in the second frame.
  await nextFrame();
  await nextFrame();
  return { svg: viewOnPaper().svg };
}

export function followOrders(): void {
  const answer = (message: FromStudio) => parent.postMessage(message, "*");
  presenting.value = true;
  addEventListener("message", async ({ source, data }) => {
    if (source !== parent) return;
    const picture = await pictureOf(data).catch((error) => ({ refusal: messageOf(error) }));
    isPosing.value = false;
    answer(picture);
  });
  answer("ready");
}
