// Opens the built page in Chromium. A test fails if the page throws or asks for anything.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before } from "node:test";
import { PHASES, START } from "../../www/core/cursor.ts";
import { readLink as read } from "../../www/core/link.ts";
import { cursorAt, itemWithId } from "../../www/core/paper/finding.ts";
import { arrivalAt, RUNGS } from "../../www/core/scenario/rungs.ts";
import { costsView } from "../../www/views/costs/descriptor.ts";
import { dataView } from "../../www/views/data/descriptor.ts";
import { exercisesView } from "../../www/views/exercises/descriptor.ts";
import { privacyView } from "../../www/views/privacy/descriptor.ts";
import "./api.js";
import { launchChromium } from "../../scripts/lib/browsers.ts";
import { DESCRIPTORS, everyPage, linkTo, PAGE } from "../../scripts/lib/page.ts";
import { SHEETS } from "../../www/views/costs/descriptor.ts";
import { DATA_SHEETS } from "../../www/views/data/descriptor.ts";
import { SWITCH_IDS } from "../../www/views/privacy/assumptions/switches.ts";
import { EXPERIMENTS } from "../../www/views/privacy/descriptor.ts";

export { linkTo, PAGE };

export const readLink = (link) => read(link, DESCRIPTORS);

let browser;
before(async () => {
  browser = await launchChromium({ light: true });
});
after(() => browser.close());

/**
 * `trouble` gathers what the page throws or asks for. `init` runs in the page before its script does.
 * A test that breaks the page on purpose gives `mayThrow`, a pattern for the errors that it expects.
 */
export async function newPage({ size = [1280, 720], init, mayThrow, ...options }) {
  const viewport = { width: size[0], height: size[1] };
  const context = await browser.newContext({ viewport, reducedMotion: "reduce", ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(30_000);
  const trouble = [];
  page.on("pageerror", (error) => mayThrow?.test(String(error)) || trouble.push(error.stack));
  page.on("request", (request) => {
    const local = request.isNavigationRequest() || /^(blob|data):/.test(request.url());
    if (!local) trouble.push(`asked for ${request.url()}`);
  });
  if (init) await page.addInitScript(init);
  return { page, trouble };
}

async function load(page, url) {
  await page.goto(url);
  await page.waitForSelector("main, iframe, #too-old:not([hidden])", {
    state: "attached",
  });
  await idle(page);
}

/** A first visit, in a browser profile of its own. By default, to the first step of the example. */
export async function open(t, { cursor, scenario, url, ...options } = {}) {
  const { page, trouble } = await newPage(options);
  t.after(async () => {
    await page.context().close();
    assert.deepEqual(trouble, []);
  });
  await load(page, url ?? `${PAGE}#${linkTo(cursor, scenario)}`);
  return page;
}

let shared;

/**
 * The one page that a file's tests share, moved to a state: a tenth of the time that `open` takes.
 * It is for a test that needs nothing but what a link holds, and leaves nothing else behind.
 */
export async function revisit(t, { cursor, scenario } = {}) {
  if (!shared) {
    shared = await newPage({});
    await load(shared.page, PAGE);
  }
  const { page, trouble } = shared;
  t.after(() => assert.deepEqual(trouble.splice(0), []));
  await page.mouse.move(0, 0);
  await page.evaluate(() => {
    document.querySelector("dialog")?.close();
    document.activeElement.blur();
  });
  await show(page, cursor, scenario);
  return page;
}

/** Waits for the worker, and for a frame. */
export const idle = (page) =>
  page.evaluate(async () => {
    const start = performance.now();
    await new Promise((done) => setTimeout(done));
    while (document.querySelector("progress")) {
      if (performance.now() - start > 120_000) throw new Error("The work never ends.");
      await new Promise((done) => setTimeout(done, 10));
    }
    // What has been resized is drawn anew in the second frame.
    await new Promise(requestAnimationFrame);
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  });

/** Moves an open page to another state, as pasting a link does. */
export async function show(page, cursor, scenario) {
  const text = await page.evaluate(
    async (link) => {
      // Even to the address that it has, which may not have caught up with a click yet.
      history.replaceState(null, "", `#${link}`);
      dispatchEvent(new HashChangeEvent("hashchange", { newURL: location.href }));
      await new Promise((done) => setTimeout(done));
      return document.querySelector("[role=alert]")?.textContent ?? "";
    },
    linkTo(cursor, scenario),
  );
  // A refused link shows the example, which would pass most checks.
  assert.doesNotMatch(text, /could not be opened/);
  await idle(page);
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const server = (page, number) =>
  page.getByRole("button", { name: new RegExp(`^Server ${number},`) });
export const parameter = (page, letter) =>
  page.getByRole("spinbutton", { name: new RegExp(`^${letter},`) });
export const candidates = (page) =>
  page
    .getByRole("textbox", { name: /^Candidate/ })
    .evaluateAll((all) => all.map((box) => box.value));
export const status = (page) => page.getByRole("status").innerText();
export const region = (page, name) => page.getByRole("region", { name, exact: true });
export const group = (page, name) => page.getByRole("group", { name, exact: true });
export const view = (page) => page.getByRole("tabpanel");
export const rail = (page) => page.getByRole("navigation");
export const currentPage = (page) => rail(page).locator("[aria-current]").innerText();
export const budget = (page) => group(page, "How the servers are spent");
/** The sentence under the plot, with its formula. */
export const explanation = (page) => region(page, "Explanation");
export const sentence = (page) => explanation(page).getByRole("paragraph");
export const caption = (page) => sentence(page).textContent();
export const alertText = (page) => page.getByRole("alert").innerText();

export async function type(box, text) {
  await box.fill(String(text));
  await box.press("Enter");
}

/** A table's cells: numbers where they are, else their text. */
export const table = (page, name) =>
  page
    .getByRole("table", { name, exact: true })
    .evaluate(({ rows }) =>
      [...rows].map(({ cells }) =>
        [...cells]
          .map((cell) => cell.querySelector("input")?.value ?? cell.textContent)
          .map((text) => (/^\d+$/.test(text) ? Number(text) : text)),
      ),
    );

/** The number on each server's tile, which is its button's description. */
export const tiles = (page) =>
  page
    .locator('[id^="held-"]')
    .evaluateAll((all) => all.map(({ textContent: text }) => (/\d/.test(text) ? +text : null)));

/** Clicks a button that saves a file. */
export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: String(bytes) };
}

export async function openFile(page, file) {
  await button(page, "Share").click();
  await page.getByLabel("Scenario file").setInputFiles(file);
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await idle(page);
}

export const tab = (page, name) => page.getByRole("tab", { name, exact: true });

/** The TeX of each statement under the caption. */
export const formulas = (page) => explanation(page).locator("annotation").allTextContents();

/** Every page of the Privacy and Costs views, and the states that lay out differently. */
export const otherPages = () => [
  ...EXPERIMENTS.map((experiment) => inPrivacy({ experiment })),
  inPrivacy({ coalition: [3, 7, 14, 18, 20] }),
  inPrivacy({ coalition: [3, 7, 9, 14, 18, 20] }),
  inPrivacy({ experiment: "function", coalition: [3, 7, 14] }),
  inPrivacy({ experiment: "user", otherFiles: [1, 2, 3, 4, 5, 6, 7, 8] }),
  inPrivacy({ experiment: "liars", strategy: "coordinated" }),
  ...SWITCH_IDS.slice(0, -1).map((chosen) => inAssumptions({ chosen, isOff: true })),
  inAssumptions({ chosen: "fresh-mask" }),
  ...["p2", "full-mask"].map((chosen) => inAssumptions({ chosen, isOff: true, isOwn: true })),
  inCosts({ sheet: "race", facesLiar: true }),
  ...SHEETS.map((sheet) => inCosts({ sheet })),
  inCosts({ table: "ppc" }),
  inCosts({ sheet: "race", rival: "obead-systematic" }),
];

export const inProtocol = (phase, protocol, rest) => ({ phase, protocol, ...rest });

/** A cursor on a rung of the ladder, and that rung's scenario. */
export const onRung = (rung, place, rest) => [
  { ...arrivalAt(rung, place), ...rest },
  RUNGS[rung - 1],
];

/** The ladder's pages that lay out differently, each with its scenario. */
export const ladderLayouts = () => [
  ...[1, 7].flatMap((rung) => PHASES.map((phase) => onRung(rung, { page: "steps" }, { phase }))),
  ...[4, 6].flatMap((rung) =>
    ["files", "query"].map((phase) => onRung(rung, { page: "steps" }, { phase })),
  ),
  ...[4, 6, 7].flatMap((rung) => [onRung(rung), onRung(rung, { page: "growth", guess: 6 })]),
  onRung(1, {}, { phase: "answer", pick: "sent" }),
  ...[1, 6, 7].flatMap((rung) =>
    ["files", "decode"].map((phase) => onRung(rung, { page: "steps", showsAll: true }, { phase })),
  ),
];

/** A cursor at an item of the paper, and that item's scenario. */
export function atItem(id, from = START) {
  const item = itemWithId(id);
  return [cursorAt(item, from), item.need?.scenario];
}

/** The paper's items and proofs that take the most room. */
export const paperLayouts = () => [
  ...["eq-1", "eq-15", "eq-20", "eq-28", "eq-52", "eq-47", "table-5", "section-5", "remark-5"].map(
    (id) => atItem(id),
  ),
  atItem("theorem-1", inPrivacy({ coalition: [3, 5, 8, 12, 15, 20] })),
  atItem("eq-41", inPrivacy({ coalition: [3] })),
  atItem("eq-20", inProtocol("query", { working: true })),
  onRung(7, { page: "steps" }, { phase: "store", paper: { notation: true } }),
];

export const inCosts = (costs) => ({ view: "costs", costs: { ...costsView.start, ...costs } });

/** A cursor in the Privacy view. */
export const inPrivacy = (privacy, rest) => ({
  view: "privacy",
  privacy: { ...privacyView.start, ...privacy },
  ...rest,
});

export const inAssumptions = (choice) =>
  inPrivacy({
    experiment: "assumptions",
    assumptions: { ...privacyView.start.assumptions, ...choice },
  });

export const inExercises = (kind, set = exercisesView.start.set) => ({
  view: "exercises",
  exercises: { set, kind },
});

/** Every page of every view, and the states that lay out differently. */
export function everyLayout() {
  const all = [
    ...everyPage(),
    ...["store", "query", "answer", "decode", "result"].map((phase) =>
      inProtocol(phase, { working: true }),
    ),
    ...["distances", "predict"].map((store) => inProtocol("store", { store })),
    ...["values", "predict"].map((decode) => inProtocol("decode", { decode })),
    inProtocol("decode", { decode: "predict", answers: [1, 2, 7] }),
    { phase: "decode", gao: true },
    { tour: "example" },
    inProtocol("answer", { answer: "mask" }),
    ...otherPages(),
  ];
  return [...new Map(all.map((one) => [linkTo(one), one])).values()];
}

/** A scene of the Story, with some of its handles moved. */
export const inStory = (scene, handles) => ({ view: "story", story: { scene, [scene]: handles } });

export const inData = (data) => ({ view: "data", data: { ...dataView.start, ...data } });
export const dataPages = () => DATA_SHEETS.map((sheet) => inData({ sheet }));

/** Drops or pastes text, or files given by their bytes or just their size. */
export const deliver = (page, how, content) =>
  page.evaluate(
    ([how, { text, html, files = [] }]) => {
      const data = new DataTransfer();
      if (text) data.setData("text/plain", text);
      if (html) data.setData("text/html", html);
      for (const { name, type, bytes, size } of files) {
        data.items.add(new File([new Uint8Array(bytes ?? size)], name, { type }));
      }
      const shared = { bubbles: true, cancelable: true };
      document.body.dispatchEvent(
        how === "drop"
          ? new DragEvent(how, { ...shared, dataTransfer: data })
          : new ClipboardEvent(how, { ...shared, clipboardData: data }),
      );
    },
    [how, content],
  );
