// How long a person waits: for the page to open, and for a click or a drag to show.
import type { Browser, Locator, Page } from "playwright-core";
import { ensureChromium, launchChromium } from "../scripts/lib/browsers.ts";
import { linkTo, PAGE, visit } from "../scripts/lib/page.ts";
import { PHASES } from "../www/core/cursor.ts";
import { nth, span } from "../www/core/helpers/lists.ts";
import { EXAMPLE, PRESETS } from "../www/core/scenario/presets.ts";
import { SCENES } from "../www/views/story/descriptor.ts";
import { report } from "./timing.ts";

const viewport = { width: 1280, height: 720 };
const MOVES = 60;

/** From the start of navigation to the end of the first frame that holds the servers. */
async function opening(browser: Browser, ready: string, url = PAGE): Promise<number> {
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
const click = (page: Page, server: number): Promise<number> =>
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

/**
 * Sweeps a held handle to and fro, a move every frame. Each move that takes it to another stop is
 * timed as a click is.
 */
const sweep = (grip: Locator): Promise<number[]> =>
  grip.evaluate(async (grip, count) => {
    const { x, y, width, height } = grip.getBoundingClientRect();
    const times: number[] = [];
    for (let frame = 0; times.length < count; frame++) {
      if (frame > 100 * count) throw new Error(`${grip.ariaLabel} does not follow the pointer.`);
      const away = 150 * Math.sin(frame / 5);
      const before = grip.ariaValueNow;
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      const [clientX, clientY] = [x + width / 2 + away, y + height / 2 + away];
      grip.dispatchEvent(new PointerEvent("pointermove", { clientX, clientY }));
      await new Promise((done) => {
        const channel = new MessageChannel();
        channel.port1.onmessage = done;
        channel.port2.postMessage(null);
      });
      if (grip.ariaValueNow !== before) times.push(performance.now() - start);
    }
    return times;
  }, MOVES);

/** Drags the first handle of each scene that has one. */
async function benchDrags(browser: Browser): Promise<void> {
  const everyTime: number[] = [];
  for (const scene of SCENES) {
    const page = await browser.newPage({ viewport });
    await visit(page, `story/${scene}`);
    await page.waitForTimeout(600);
    const [grip] = await page.getByRole("slider").all();
    if (grip) {
      await grip.hover();
      await page.mouse.down();
      const times = await sweep(grip);
      await report(`drag a handle, ${scene}`, MOVES, (i) => nth(times, i));
      everyTime.push(...times);
    }
    await page.close();
  }
  await report("drag a handle, all scenes", everyTime.length, (i) => nth(everyTime, i));
}

/** From a change of function to the end of the frame that shows the new picture. */
const repaint = (page: Page, selector: string, value?: number): Promise<number> =>
  page.evaluate(
    async ([selector, value]) => {
      const control = document.querySelector(selector) as HTMLInputElement;
      await new Promise((done) => setTimeout(done, 900));
      const { prototype } = CanvasRenderingContext2D;
      const put = prototype.putImageData;
      const start = performance.now();
      await new Promise((done) => {
        prototype.putImageData = new Proxy(put, {
          apply(...call) {
            requestAnimationFrame(() => setTimeout(done));
            return Reflect.apply(...call);
          },
        });
        if (value === undefined) return control.click();
        control.valueAsNumber = value;
        control.dispatchEvent(new Event("input"));
      });
      prototype.putImageData = put;
      return performance.now() - start;
    },
    [selector, value] as const,
  );

async function benchData(browser: Browser): Promise<void> {
  const page = await browser.newPage({ viewport });
  page.setDefaultTimeout(0);
  await visit(page, linkTo({ view: "data", data: { sheet: "pictures" } }));
  const recipe = (i: number) => `.toolbar .pill:nth-child(${1 + (i % 3)})`;
  await report("two 512 × 512 pictures, a new function", 15, (i) => repaint(page, recipe(i)));
  await report("the same, a move of the slider", 15, (i) => repaint(page, "[type=range]", 3 * i));

  await page.getByRole("button", { name: "A table" }).click();
  await report("open a table of a million rows", 3, async (i) => {
    const rows = span(1, 1e6 + i).map((row) => `P${row},${row % 90},${(500 + (row % 499)) / 10}`);
    const buffer = Buffer.from(["patient,age,weight", ...rows].join("\n"));
    await page
      .getByLabel("Table file")
      .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer });
    const start = performance.now();
    await page.getByText(`1,000,00${i} recovered`).waitFor();
    return performance.now() - start;
  });
  await page.close();
}

export async function benchPage(): Promise<void> {
  ensureChromium();
  const browser = await launchChromium();
  console.log(`Chromium ${browser.version()}`);
  await report("open the file", 15, () => opening(browser, ".machine"));
  await report("open an empty page", 15, () => opening(browser, "p", "data:text/html,<p>Hello"));

  await benchDrags(browser);

  for (const [scenario, phase, count] of [
    ...PHASES.map((phase) => [EXAMPLE, phase, 60] as const),
    [PRESETS["200 servers"] ?? EXAMPLE, "decode", 15],
    [{ ...EXAMPLE, n: 1024, q: undefined }, "decode", 9],
  ] as const) {
    const page = await browser.newPage({ viewport });
    page.setDefaultTimeout(0);
    await visit(page, linkTo({ phase }, scenario));
    // Three clicks take a server through every state.
    const name = `click a server, N = ${scenario.n}, ${phase}`;
    await report(name, count, (i) => click(page, Math.ceil(i / 3)));
    await page.close();
  }
  for (const experiment of ["data", "function"] as const) {
    const page = await browser.newPage({ viewport });
    await visit(page, linkTo({ view: "privacy", privacy: { experiment } }));
    // Eight servers join one by one, then leave.
    await report(`click a server, attack on the ${experiment}`, 64, (i) =>
      click(page, 1 + (i % 8)),
    );
    await page.close();
  }
  await benchData(browser);
  await browser.close();
}
