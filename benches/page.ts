// How long a person waits: for the page to open, and for a click or a drag to show.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Browser, Locator, Page } from "playwright-core";
import { ensureChromium, launchChromium } from "../scripts/lib/browsers.ts";
import { linkTo, PAGE, visit } from "../scripts/lib/page.ts";
import { PHASES, type Phase } from "../www/core/cursor.ts";
import { nth, span } from "../www/core/helpers/lists.ts";
import { EXAMPLE, PRESETS } from "../www/core/scenario/presets.ts";
import { arrivalAt, RUNGS } from "../www/core/scenario/rungs.ts";
import { MAIN_PATH, SCENES } from "../www/views/story/scenes/index.ts";
import { inSeries, report, versus } from "./timing.ts";

const viewport = { width: 1280, height: 720 };
const [MOVES, CLICKS, PAGES] = [60, 30, 3];
/** The presses of a clicker that it takes to reach the end of each. */
const [LADDER_STEPS, EXAMPLE_STEPS] = [33, 9];
/** A student's phone is taken to be this many times slower. */
const PHONE_SLOWDOWN = 4;

/** From the start of navigation to the end of the first frame that holds the servers. */
export async function opening(browser: Browser, ready: string, url: string): Promise<number> {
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
 * From a click on a server, or on another control, to the end of the frame that shows its outcome:
 * script, style, layout and paint. The click is made as a frame begins, so the wait for the display
 * is not counted.
 */
const click = (
  page: Page,
  place: number,
  among = 'button[aria-label^="Server "]',
): Promise<number> =>
  page.evaluate(
    async ([place, among]) => {
      const all = document.querySelectorAll<HTMLElement>(among);
      const button = all.item((place - 1) % all.length);
      const before = button.outerHTML;
      await new Promise((done) => setTimeout(done, 450));
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      button.click();
      await Promise.resolve();
      while (button.outerHTML === before || document.querySelector("progress")) {
        if (performance.now() - start > 5000) throw new Error(`${location.hash} ignores a click.`);
        await new Promise(requestAnimationFrame);
      }
      await new Promise((done) => {
        const channel = new MessageChannel();
        channel.port1.onmessage = done;
        channel.port2.postMessage(null);
      });
      return performance.now() - start;
    },
    [place, among] as const,
  );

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

type Series = (page: Page) => Promise<number[]>;

const clicks =
  (serverOf: (click: number) => number): Series =>
  async (page) => {
    const hasServers = await page.getByRole("button", { name: /^Server \d+,/ }).count();
    const times = [];
    let ignored = 0;
    for (const i of hasServers ? span(1, CLICKS) : []) {
      try {
        times.push(await click(page, serverOf(i)));
      } catch (error) {
        // A scene may ignore a few by design, as Weights does with a click on its last bump.
        if (++ignored > CLICKS / 3) throw error;
      }
    }
    return times;
  };

const drag: Series = async (page) => {
  const [grip] = await page.getByRole("slider").all();
  if (!grip) return [];
  await grip.hover();
  await page.mouse.down();
  return sweep(grip);
};

/** Presses a clicker's key so many times, and times each step as a click is timed. */
export const stepping =
  (count: number): Series =>
  (page) =>
    page.evaluate(async (count) => {
      const times = [];
      while (times.length < count) {
        await new Promise((done) => setTimeout(done, 1100));
        await new Promise(requestAnimationFrame);
        const start = performance.now();
        document.body.dispatchEvent(
          new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }),
        );
        await new Promise((done) => {
          const channel = new MessageChannel();
          channel.port1.onmessage = done;
          channel.port2.postMessage(null);
        });
        times.push(performance.now() - start);
      }
      return times;
    }, count);

/** The first turn to each of the other views. */
const turn: Series = (page) =>
  page.evaluate(async () => {
    const times = [];
    for (const tab of [...document.querySelectorAll<HTMLElement>("[role=tab]")].slice(1)) {
      await new Promise((done) => setTimeout(done, 900));
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      tab.click();
      await new Promise((done) => setTimeout(done));
      times.push(performance.now() - start);
    }
    return times;
  });

/** Times one kind of gesture on each of some links, with the processor slowed so many times. */
function timer(browser: Browser, rate = 1) {
  const on = (link: string, series: Series) => async () => {
    const page = await browser.newPage({ viewport });
    await visit(page, link);
    await page.waitForTimeout(600);
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Emulation.setCPUThrottlingRate", { rate });
    const times = await series(page);
    await page.close();
    return times;
  };
  const slowed = rate > 1 ? `, ${rate}× slower` : "";
  return (verb: string, links: Record<string, string>, series: Series) =>
    inSeries(
      PAGES,
      Object.fromEntries(
        Object.entries(links).map(([name, link]) => [
          `${verb}, ${name}${slowed}`,
          on(link, series),
        ]),
      ),
    );
}

const scenes = Object.fromEntries(SCENES.map(({ id }) => [id, `story/${id}`]));
const steps = Object.fromEntries(PHASES.map((phase) => [`step ${phase}`, linkTo({ phase })]));

const onRung = (rung: number, phase: Phase): string =>
  linkTo({ ...arrivalAt(rung, { page: "steps" }), phase }, nth(RUNGS, rung));

/** What a student does on her way from the first scene to the top of the ladder. */
export async function benchClimb(): Promise<void> {
  ensureChromium();
  const browser = await launchChromium();
  for (const rate of [1, PHONE_SLOWDOWN]) {
    const each = timer(browser, rate);
    const rungs = { "rung 1": onRung(1, "answer"), "rung 7": onRung(7, "answer") };
    await each("drag", { ...scenes, ...rungs, "the example": linkTo({ phase: "answer" }) }, drag);
    await each("step", { "the Story": "story/cast" }, stepping(MAIN_PATH.length - 1));
    await each("step", { "the ladder": "ladder" }, stepping(LADDER_STEPS));
    await each("step", { "the example": "protocol/files" }, stepping(EXAMPLE_STEPS));
  }
  await browser.close();
}

/** Clicks in the attacks and their proofs, and in two steps with the paper's notation off and on. */
export async function benchPaper(): Promise<void> {
  ensureChromium();
  const browser = await launchChromium();
  const each = timer(browser);
  const coalitions = {
    "attack on the data": "privacy/data",
    "proof for the data": "paper/lemma-1",
    "attack on the function": "privacy/function",
    "proof for the function": "paper/eq-41",
  };
  // Eight servers join one by one, then leave.
  await each(
    "click",
    coalitions,
    clicks((i) => 1 + (i % 8)),
  );
  const formulas = {
    Store: "protocol/store",
    "Store with (15)": "paper/eq-15",
    Answer: "protocol/answer",
    "Answer with (26)": "paper/eq-26",
  };
  await each(
    "click",
    formulas,
    clicks((i) => Math.ceil(i / 3)),
  );
  await browser.close();
}

/** Turns each assumption off in turn, twice round. */
const flips: Series = async (page) => {
  const count = await page.getByRole("switch").count();
  const times = [];
  for (const i of span(1, 2 * count)) times.push(await click(page, i, "[role=switch]"));
  return times;
};

/** The switches of Assumptions, beside a click on a server in the attack on the data. */
export async function benchSwitches(): Promise<void> {
  ensureChromium();
  const browser = await launchChromium();
  const each = timer(browser);
  const own = {
    view: "privacy",
    privacy: { experiment: "assumptions", assumptions: { isOwn: true } },
  };
  const linear = { ...EXAMPLE, candidates: ["x1", "x2"], q: undefined, faults: [] };
  const scenarios = {
    "the small examples": "privacy/assumptions",
    "N = 21": linkTo(own),
    "N = 21, G = 1": linkTo(own, linear),
    "N = 21, G = 1, K = 10, M = 16": linkTo(own, {
      ...linear,
      k: 10,
      x: 0,
      t: 1,
      b: 0,
      u: 0,
      m: 16,
    }),
    "N = 200": linkTo(own, PRESETS["200 servers"]),
  };
  await each("switch", scenarios, flips);
  await each(
    "click",
    { "attack on the data": "privacy/data" },
    clicks((i) => 1 + (i % 8)),
  );
  await browser.close();
}

async function benchClicks(browser: Browser): Promise<void> {
  const each = timer(browser);
  await each(
    "click",
    scenes,
    clicks((i) => i),
  );

  const decode = (scenario?: typeof EXAMPLE) => linkTo({ phase: "decode" }, scenario);
  const medians = await each(
    "click",
    {
      ...steps,
      "decode, N = 200": decode(PRESETS["200 servers"]),
      "decode, N = 1,024": decode({ ...EXAMPLE, n: 1024, q: undefined }),
    },
    // Three clicks take a server through every state.
    clicks((i) => Math.ceil(i / 3)),
  );
  const [large = 0, small = 0] = [
    medians["click, decode, N = 1,024"],
    medians["click, step decode"],
  ];
  versus("click, decode, N = 1,024", large, "N = 21", small);
  await each("first turn", { "to each view": "story/cast" }, turn);
}

/** Beside an empty page, and the first screen with no script: what the browser alone takes. */
async function benchOpening(browser: Browser): Promise<void> {
  const page = await browser.newPage({ viewport });
  await visit(page, "");
  const still = (await page.content()).replace(/<script.*?<\/script>| onload="[^"]*"/gs, "");
  await page.close();
  const saved = (name: string, html: string) => {
    writeFileSync(`target/${name}.html`, html);
    return pathToFileURL(`target/${name}.html`).href;
  };
  const sides = {
    "the page": [".machine", PAGE],
    "its first screen, with no script": [".machine", saved("still", still)],
    "an empty page": ["p", saved("empty", "<p>Hello")],
  } as const;
  const turns: Record<string, number>[] = [];
  for (const _ of span(1, 31)) {
    const times: Record<string, number> = {};
    for (const [name, [ready, url]] of Object.entries(sides))
      times[name] = await opening(browser, ready, url);
    turns.push(times);
  }
  for (const name in sides)
    await report(`open ${name}`, turns.length, (i) => nth(turns, i)[name] ?? 0);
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
  await benchOpening(browser);
  await benchClicks(browser);
  await benchData(browser);
  await browser.close();
}
