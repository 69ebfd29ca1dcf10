// How long a lecturer waits with a lecture of 200 slides, beside one of 8 and the page with no lecture.
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { ensureChromium, launchChromium } from "../scripts/lib/browsers.ts";
import { linkTo, PAGE, visit } from "../scripts/lib/page.ts";
import { PHASES } from "../www/core/cursor.ts";
import { nth, span } from "../www/core/helpers/lists.ts";
import { EXAMPLE } from "../www/core/scenario/presets.ts";
import { slideWith, written } from "../www/lecture/lecture.ts";
import { opening, stepping } from "./page.ts";
import { inSeries, report } from "./timing.ts";

const viewport = { width: 1280, height: 720 };
const [PAGES, PRESSES] = [3, 21];

/** Every slide is a step of a run at N = 21 with a seed of its own, so that none reuses another's run. */
const lectureOf = (count: number) =>
  written({
    title: `${count} slides`,
    slides: span(1, count).map((i) =>
      slideWith({
        title: `Slide ${i}, on $\\zeta^{${i}}$`,
        notes: "Some **notes**, with $E = N - 15$. ".repeat(10),
        link: linkTo({ phase: nth(PHASES, 1 + (i % PHASES.length)) }, { ...EXAMPLE, seed: `${i}` }),
      }),
    ),
  });

/** From choosing the file to the end of the frame that lists all its slides. */
const openFile = (page: Page, count: number): Promise<number> =>
  page.getByLabel("Lecture file").evaluate(
    async (input: HTMLInputElement, [json, count]) => {
      const chosen = new DataTransfer();
      chosen.items.add(new File([json], "lecture.json"));
      input.files = chosen.files;
      const start = performance.now();
      input.dispatchEvent(new Event("change"));
      while (document.querySelectorAll('[aria-label="Slides"] > li').length < count)
        await new Promise(requestAnimationFrame);
      await new Promise((done) => setTimeout(done));
      return performance.now() - start;
    },
    [JSON.stringify(lectureOf(count)), count] as const,
  );

/** Moves the chosen slide from one end of the list to the other, which renumbers every slide. */
const reorder = (page: Page): Promise<number[]> =>
  page.evaluate(async (count) => {
    const times: number[] = [];
    while (times.length < count) {
      await new Promise((done) => setTimeout(done, 700));
      await new Promise(requestAnimationFrame);
      const chosen = document.querySelector('[aria-label="Slides"] [aria-current]');
      const [key, before] = [times.length % 2 ? "Home" : "End", chosen?.textContent];
      const start = performance.now();
      chosen?.dispatchEvent(new KeyboardEvent("keydown", { key, altKey: true, bubbles: true }));
      await new Promise((done) => setTimeout(done));
      times.push(performance.now() - start);
      if (chosen?.textContent === before) throw new Error("The slide did not move.");
    }
    return times;
  }, PRESSES);

async function inDrawer<T>(browser: Browser, work: (page: Page) => Promise<T>): Promise<T> {
  const page = await browser.newPage({ viewport });
  await visit(page, "protocol/files");
  await page.getByRole("button", { name: "Lecture", exact: true }).click();
  await page.waitForTimeout(600);
  const result = await work(page);
  await page.close();
  return result;
}

const withLecture =
  (browser: Browser, count: number, work: (page: Page) => Promise<number[]>) => () =>
    inDrawer(browser, async (page) => {
      await openFile(page, count);
      await page.getByRole("listitem").first().click();
      return work(page);
    });

async function give(page: Page): Promise<number[]> {
  await page.getByRole("button", { name: "Play lecture" }).click();
  return stepping(PRESSES)(page);
}

async function giveWithPresenter(page: Page): Promise<number[]> {
  await page.getByRole("button", { name: "Presenter’s window" }).click();
  await page.waitForTimeout(3000);
  return stepping(PRESSES)(page);
}

async function savedFile(page: Page): Promise<string> {
  await openFile(page, 200);
  const save = page.getByRole("button", { name: "Save for me" });
  const [download] = await Promise.all([page.waitForEvent("download"), save.click()]);
  await download.saveAs("target/lecture.html");
  return pathToFileURL("target/lecture.html").href;
}

export async function benchLecture(): Promise<void> {
  ensureChromium();
  const browser = await launchChromium();
  for (const count of [8, 200])
    await report(`open ${count} slides in the drawer`, 9, () =>
      inDrawer(browser, (page) => openFile(page, count)),
    );
  const file = await inDrawer(browser, savedFile);
  await report("open a saved file of 200 slides", 9, () => opening(browser, ".view", file));
  await report("open the page at the same step", 9, () =>
    opening(browser, ".view", `${PAGE}#protocol/points`),
  );
  await inSeries(PAGES, {
    "reorder 8 slides": withLecture(browser, 8, reorder),
    "reorder 200 slides": withLecture(browser, 200, reorder),
    "next slide of 200": withLecture(browser, 200, give),
    "the same, with the presenter's window": withLecture(browser, 200, giveWithPresenter),
    "next step, with no lecture": () => inDrawer(browser, stepping(9)),
  });
  await browser.close();
}
