// How long a person waits: for the page to open, and for a click to show.
import type { Browser, Page } from "playwright-core";
import { PAGE } from "../scripts/lib/page.ts";

export const viewport = { width: 1280, height: 720 };

/** From the start of navigation to the end of the first frame that holds the servers. */
export async function opening(browser: Browser, ready: string, url = PAGE): Promise<number> {
  const page = await browser.newPage({ viewport });
  // A string, since the function that tsx would make of it needs tsx's helpers.
  await page.addInitScript(`window.opened = new Promise((done) => {
    const look = () => document.querySelector(${JSON.stringify(ready)})
      ? setTimeout(() => done(performance.now()))
      : requestAnimationFrame(look);
    requestAnimationFrame(look);
  })`);
  await page.goto(url);
  const time = await page.evaluate<number>("window.opened");
  await page.close();
  return time;
}

/**
 * From a click on a server to the end of the frame that shows its outcome: script, style, layout
 * and paint. The click is made as a frame begins, so the wait for the display is not counted.
 */
export const click = (page: Page, server: number): Promise<number> =>
  page.evaluate(async (server) => {
    const button = document.querySelectorAll<HTMLElement>(".server").item(server - 1);
    const before = button.ariaLabel;
    await new Promise((done) => setTimeout(done, 450));
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    button.click();
    await Promise.resolve();
    while (button.ariaLabel === before) await new Promise(requestAnimationFrame);
    await new Promise((done) => {
      const channel = new MessageChannel();
      channel.port1.onmessage = done;
      channel.port2.postMessage(null);
    });
    return performance.now() - start;
  }, server);
