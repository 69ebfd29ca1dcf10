// A clicker, a reload, other keyboards, forced colours and a printer.
import assert from "node:assert/strict";
import { test } from "node:test";
import { INK } from "../support/ink.js";
import {
  button,
  caption,
  idle,
  inCosts,
  inPrivacy,
  open,
  PAGE,
  parameter,
  server,
  show,
  tab,
} from "../support/page.js";
import { readPdf } from "../support/pdf.js";

const mode = (page) => page.locator("html").getAttribute("data-mode");
const step = async (page) => Number(/^Step (\d+)/.exec(await caption(page))[1]);

async function present(page) {
  await button(page, "Present").click();
  await page.waitForFunction(() => document.fullscreenElement);
}

test("leaving full screen does not leave Present, and F5 returns to it", async (t) => {
  const page = await open(t);
  await present(page);
  // What a browser does with Esc in full screen: the page is never sent the key.
  await page.evaluate(() => document.exitFullscreen());
  await button(page, "Full screen").waitFor();
  assert.equal(await mode(page), "present");
  await page.keyboard.press("F5");
  await button(page, "Full screen").waitFor({ state: "detached" });
  await button(page, "Exit").click();
  assert.equal(await mode(page), "page");
});

test("Present outlasts a reload, so a class never sees the cards or the seed", async (t) => {
  const init = () => {
    const look = () => {
      window.wasSeen ||= Boolean(
        document.querySelector('[aria-label="The class"], [aria-label^="Card of server"]'),
      );
    };
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
  };
  const page = await open(t, { url: `${PAGE}#class`, init });
  const wasSeen = () => page.evaluate(() => window.wasSeen);
  assert.equal(await wasSeen(), true);
  await present(page);
  await page.reload();
  await page.getByRole("status").waitFor();
  assert.deepEqual([await mode(page), await wasSeen()], ["present", false]);
  await button(page, "Exit").click();
  await page.reload();
  await page.getByLabel("Seed of the cards").waitFor();
});

test("in Present, Space and the arrows step, even after a click, and b blanks the screen", async (t) => {
  const page = await open(t, { cursor: { phase: "store" } });
  await present(page);
  const steps = [];
  for (const key of ["Space", "ArrowDown", "ArrowUp", "click", "Space", "ArrowUp"]) {
    await (key === "click" ? server(page, 3).click() : page.keyboard.press(key));
    steps.push(await step(page));
  }
  assert.deepEqual(steps, [4, 5, 4, 4, 5, 4]);
  assert.ok(await button(page, "Server 3, Byzantine").isVisible());
  // A control that the keyboard reached keeps its Space.
  await server(page, 9).press("Space");
  assert.deepEqual([await step(page), await button(page, "Server 9, Byzantine").count()], [4, 1]);

  const blank = button(page, "Show the screen");
  for (const key of ["b", "."]) {
    await page.keyboard.press(key);
    assert.deepEqual(await blank.boundingBox(), { x: 0, y: 0, width: 1280, height: 720 });
    await page.keyboard.press("PageDown");
    assert.deepEqual([await blank.count(), await step(page)], [0, 4]);
  }
});

test("the letter keys work on Russian, Greek and Hebrew keyboards, and follow a Latin layout", async (t) => {
  const page = await open(t);
  const press = async (key, code, ctrlKey = false) => {
    await page.locator("body").dispatchEvent("keydown", { key, code, ctrlKey });
    await idle(page);
  };
  const theme = () => page.locator("html").getAttribute("data-theme");
  // The last is Dvorak, whose letters are Latin and on other keys.
  for (const [d, f, z, codes = ["KeyD", "KeyF", "KeyZ"]] of [
    "вая",
    "δφζ",
    "גכז",
    [..."dfz", ["KeyH", "KeyY", "Slash"]],
  ]) {
    const before = await theme();
    await press(d, codes[0]);
    assert.notEqual(await theme(), before, d);
    await press(f, codes[1]);
    assert.equal(await mode(page), "present", f);
    await press(f, codes[1]);
    await button(page, "Raise N").click();
    await press(z, codes[2], true);
    assert.equal(await parameter(page, "N").inputValue(), "21", z);
  }
});

test("in forced colours, what is current or picked stands out, and bars are painted", async (t) => {
  for (const colorScheme of ["light", "dark"]) {
    const page = await open(t, { forcedColors: "active", colorScheme, cursor: inPrivacy({}) });
    const paint = (locator) =>
      locator.first().evaluate((element) => getComputedStyle(element).backgroundColor);
    const differ = async (one, other) => assert.notEqual(await paint(one), await paint(other));
    await differ(tab(page, "Privacy"), tab(page, "Costs"));
    await differ(button(page, "The data"), button(page, "Liars"));
    await differ(server(page, 8), server(page, 9));
    await show(page, inCosts({ sheet: "planner" }));
    const bar = page.locator(INK.plannerBar);
    await differ(bar, page.locator("body"));
    assert.match(await paint(bar), /^rgb\(/);
  }
});

test("a view prints whole on one sheet, in dark ink, whatever the theme", async (t) => {
  const page = await open(t, { colorScheme: "dark", cursor: { phase: "decode" } });
  await page.evaluate(() =>
    addEventListener("beforeprint", () => {
      const texts = [...document.querySelectorAll("#printed-view text")];
      const named = texts.find(({ textContent }) => textContent.startsWith("The decoder names"));
      window.ink = named.getAttribute("fill");
    }),
  );
  const { text, pages } = readPdf(await page.pdf({ format: "A4" }));
  assert.equal(pages, 1);
  assert.match(text, /#21/);
  assert.match(text, /The decoder names server 7/);
  const ink = (await page.evaluate(() => window.ink)).match(/\d+/g).map(Number);
  assert.ok(Math.max(...ink) < 80, `${ink}`);
  assert.equal(await page.locator("#printed-view").count(), 0);
  assert.equal(await page.locator("html").getAttribute("data-theme"), "dark");
});
