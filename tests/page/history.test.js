// The browser's Back and Forward buttons, and the title of each entry.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { everyPage } from "../../scripts/lib/page.ts";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { scratchFolder } from "../support/files.js";
import {
  button,
  idle,
  inStory,
  linkTo,
  open,
  PAGE,
  parameter,
  readLink,
  revisit,
  saved,
  show,
  tab,
  type,
} from "../support/page.js";

const named = (page, name) =>
  page.waitForFunction((title) => document.title === title, `${name} · SPPC Lab`);
const entries = (page) => page.evaluate(() => history.length);

/** Goes back or forward, to a page of this name with no complaint on it. */
async function go(page, by, name) {
  await page.evaluate(
    (by) =>
      new Promise((done) => {
        addEventListener("popstate", done, { once: true });
        history.go(by);
      }).then(() => {}),
    by,
  );
  await named(page, name);
  await idle(page);
  const view = await page.getByRole("tabpanel").getAttribute("aria-label");
  assert.equal(view, name.split(" · ")[1]);
  assert.equal(await page.getByRole("alert").count(), 0);
}

/** Faster than the address settles. */
const pressQuickly = (page, keys) =>
  page.evaluate(async (keys) => {
    for (const key of keys) {
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      await new Promise((done) => setTimeout(done));
    }
  }, keys);

test("Back and Forward retrace scenes, views and steps, however quickly they came", async (t) => {
  const page = await open(t, { url: PAGE });
  await named(page, "Cast · Story");
  await pressQuickly(page, ["ArrowRight", "ArrowRight", "1", "ArrowRight", "2", "ArrowRight"]);
  const trail = [
    ...["Cast · Story", "Ways · Story", "Line · Story", "Files · Protocol", "Points · Protocol"],
    ...["The data · Privacy", "The function · Privacy"],
  ];
  const session = await page.context().newCDPSession(page);
  await named(page, trail.at(-1));
  const { entries: listed } = await session.send("Page.getNavigationHistory");
  assert.deepEqual(
    listed.slice(1, -1).map(({ title }) => title.replace(" · SPPC Lab", "")),
    trail.slice(0, -1),
  );
  for (const name of trail.toReversed().slice(1)) await go(page, -1, name);
  for (const name of trail.slice(1)) await go(page, 1, name);
});

test("every page has a title of its own", async (t) => {
  const page = await revisit(t);
  const titles = new Set();
  for (const cursor of everyPage()) {
    await show(page, cursor);
    titles.add(await page.title());
  }
  assert.equal(titles.size, everyPage().length);
});

test("Back returns to a step in its own round", async (t) => {
  const page = await open(t, { cursor: { phase: "query" } });
  await button(page, "Query, round 2").click();
  await named(page, "Query, round 2 · Protocol");
  await go(page, -1, "Query, round 1 · Protocol");
  assert.equal(await button(page, "Query, round 1").getAttribute("aria-current"), "step");
});

test("edits make no entry, and Back keeps them, their undo, and what is being typed", async (t) => {
  const page = await open(t);
  await tab(page, "Costs").click();
  const before = await entries(page);
  await type(parameter(page, "N"), 22);
  await parameter(page, "N").fill("23");
  await go(page, -1, "Files · Protocol");
  assert.equal(await entries(page), before);
  assert.equal(await parameter(page, "N").inputValue(), "23");
  await page.waitForURL(({ hash }) => readLink(hash.slice(1)).scenario.n === 23);
  for (const n of ["22", "21"]) {
    await button(page, "Undo").click();
    assert.equal(await parameter(page, "N").inputValue(), n);
  }
  assert.ok(await button(page, "Undo").isDisabled());
  await go(page, 1, "Comparison · Costs");
  assert.ok(await button(page, "Redo").isEnabled());
});

test("a view's own settings outlive Back too, and so does a reload", async (t) => {
  const page = await open(t, { cursor: inStory("ways") });
  await pressQuickly(page, ["ArrowRight"]);
  const handle = page.getByRole("slider").first();
  const start = await handle.getAttribute("aria-valuenow");
  await handle.press("ArrowUp");
  const moved = await handle.getAttribute("aria-valuenow");
  assert.notEqual(moved, start);
  await page.waitForURL(/#v=1/);
  await page.reload();
  await named(page, "Line · Story");
  await go(page, -1, "Ways · Story");
  await button(page, "Next scene").click();
  assert.equal(await handle.getAttribute("aria-valuenow"), moved);
});

test("Back from a pasted link returns to the run before it", async (t) => {
  const page = await open(t);
  await page.goto(`${PAGE}#${linkTo({ phase: "result" }, { ...EXAMPLE, n: 22 })}`);
  await named(page, "Result · Protocol");
  await go(page, -1, "Files · Protocol");
  assert.equal(await parameter(page, "N").inputValue(), "21");
  await go(page, 1, "Result · Protocol");
  assert.equal(await parameter(page, "N").inputValue(), "22");
});

test("a spell of playing is one entry, and Back ends it", async (t) => {
  const page = await open(t, {
    init: () => {
      const every = setInterval;
      window.setInterval = (step) => every(step, 20);
    },
  });
  const before = await entries(page);
  await button(page, "Play").click();
  await named(page, "Result · Protocol");
  assert.equal(await entries(page), before + 1);
  await go(page, -1, "Files · Protocol");
});

test("Back closes a dialog or a printout, and wastes no press on a closed one", async (t) => {
  const page = await open(t);
  await tab(page, "Costs").click();
  await button(page, "Share").click();
  await go(page, -1, "Comparison · Costs");
  assert.equal(await page.getByRole("dialog").count(), 0);

  await button(page, "Export").click();
  await button(page, "Printable handout").click();
  await button(page, "Print or save as PDF").waitFor();
  await go(page, -1, "Comparison · Costs");

  const openAndClose = async () => {
    await button(page, "Share").click();
    await button(page, "Close").click();
    await page.getByRole("dialog").waitFor({ state: "detached" });
  };
  await openAndClose();
  await tab(page, "Story").click();
  await go(page, -1, "Comparison · Costs");
  await openAndClose();
  await go(page, -1, "Files · Protocol");
});

test("a move that the browser refuses to record gets its entry later", async (t) => {
  const page = await open(t);
  await page.evaluate(() => {
    history.pushState = () => {
      throw new DOMException("Too often.", "SecurityError");
    };
  });
  await tab(page, "Costs").click();
  await named(page, "Comparison · Costs");
  await page.evaluate(() => delete history.pushState);
  await page.waitForURL(({ hash }) => readLink(hash.slice(1)).cursor.view === "costs");
  await go(page, -1, "Files · Protocol");
});

test("Back works in a saved page and a sandboxed frame, and a slide's is left alone", async (t) => {
  const folder = scratchFolder(t);
  const urlOf = (name, content) => {
    writeFileSync(join(folder, name), content);
    return pathToFileURL(join(folder, name)).href;
  };
  const source = await open(t, { cursor: { phase: "store" } });
  await button(source, "Share").click();
  const copy = await open(t, {
    url: urlOf("saved.html", (await saved(source, "Save page")).bytes),
  });
  urlOf("lab.html", readFileSync("dist/index.html"));
  const framed = async (query) => {
    const src = `lab.html${query}#${linkTo({ phase: "store" })}`;
    const html = `<iframe sandbox="allow-scripts" width="1200" height="680" src="${src}"></iframe>`;
    const frame = (await open(t, { url: urlOf("outer.html", html) })).frames()[1];
    await frame.getByRole("tabpanel").waitFor();
    return frame;
  };
  for (const page of [copy, await framed("")]) {
    await pressQuickly(page, ["ArrowRight"]);
    await go(page, -1, "Store · Protocol");
  }
  const slide = await framed("?embed");
  const before = await entries(slide);
  await pressQuickly(slide, ["ArrowRight", "2", "?"]);
  await slide.getByRole("dialog").waitFor();
  assert.equal(await entries(slide), before);
});
