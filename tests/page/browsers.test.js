// The oldest browsers that the page promises, and what an older one is told.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { isLacking, lackingCss, lackingScript, PROMISED, TABLES } from "../support/compat.js";
import { onDisk } from "../support/files.js";
import { button, everyLayout, open, show } from "../support/page.js";

const HTML = readFileSync("dist/index.html", "utf8");

/** A browser that ignores these loses only polish. */
const OPTIONAL_CSS = [
  "-webkit-inner-spin-button",
  "break-after: avoid",
  "content-visibility",
  "page",
  "scrollbar-width",
  "text-wrap",
  // Safari has it under a prefix, which the build adds.
  "user-select",
  // Chrome has it under a prefix, which the build adds.
  "print-color-adjust",
  // Safari has no forced colours.
  "forced-color-adjust",
  // Without it a view prints upright, and so smaller.
  "size",
];

test("the styles need nothing that a promised browser lacks", () => {
  const css = HTML.slice(HTML.lastIndexOf("<style"), HTML.lastIndexOf("</style>"));
  assert.match(css, /#app\{/);
  assert.deepEqual(
    lackingCss(css).filter((name) => !OPTIONAL_CSS.includes(name)),
    [],
  );
  assert.deepEqual(
    lackingCss(
      "a:has(b){field-sizing:content;color:light-dark(red,tan)}@scope{& a{width:stretch}}",
    ),
    ["field-sizing", "has", "light-dark", "nesting", "scope", "width: stretch"],
  );
});

function remove(features) {
  const globals = Object.fromEntries(features.map(([name]) => [name, window[name]]));
  for (const [name, member] of features) {
    if (!member) delete window[name];
    else if (name === "Window") delete window[member];
    else for (const owner of [globals[name], globals[name]?.prototype]) delete owner?.[member];
  }
}

test("every page draws without the calls that a promised browser lacks", async (t) => {
  const page = await open(t, { init: `(${remove})(${JSON.stringify(lackingScript())})` });
  const recent = () => [Object.groupBy, new Set().union, [].values().map, document.body.moveBefore];
  assert.deepEqual(await page.evaluate(`(${recent})().filter(Boolean).length`), 0);
  for (const cursor of everyLayout()) await show(page, cursor);
  await show(page, { phase: "decode" });
  await button(page, "Export").click();
  await page.getByRole("img", { name: /^The figure/ }).waitFor();
});

const namesEach = (text) => {
  assert.match(text, new RegExp(`Chrome\\D+${PROMISED.chrome}\\b`));
  assert.ok(text.includes(`Firefox ${PROMISED.firefox}`), text);
  assert.ok(text.includes(`Safari ${PROMISED.safari}`), text);
};

test("the docs promise the browsers that the build is for", () => {
  for (const file of ["README.md", "docs/page.md"]) {
    namesEach(/The page needs Chrome.*/.exec(readFileSync(file, "utf8"))[0]);
  }
});

test("the easing that start-up asks for parts the promised Safari from the one before", () => {
  const easing = TABLES.css.types["easing-function"]["linear-function"];
  assert.deepEqual([isLacking(easing), isLacking(easing, { safari: "17.1" })], [false, true]);
});

const TOO_OLD = {
  "no WebAssembly": () => delete window.WebAssembly,
  "no wasm SIMD": () => {
    WebAssembly.compile = () =>
      Promise.reject(new WebAssembly.CompileError("invalid value type 0x7b"));
  },
  "the faulty SIMD of Safari 17.1": () => {
    const { supports } = CSS;
    CSS.supports = (...query) => !query.join().includes("linear(") && supports(...query);
  },
  "no dialogs": () => delete window.HTMLDialogElement,
  "no toSorted": () => delete Array.prototype.toSorted,
  "no document.fonts": () => delete Document.prototype.fonts,
};

for (const [lack, init] of Object.entries(TOO_OLD)) {
  test(`a browser with ${lack} is told which ones work`, async (t) => {
    namesEach(
      await (
        await open(t, { init, mayThrow: /lacks|WebAssembly|invalid value type|reading .load./ })
      )
        .locator("body")
        .innerText(),
    );
  });
}

test("a browser that cannot parse the script is told which ones work", async (t) => {
  const bytes = HTML.replace(/<script type="module"[^>]*>/, "$&@");
  const url = onDisk(t, { name: "index.html", bytes });
  const page = await open(t, { url, mayThrow: /SyntaxError/ });
  namesEach(await page.locator("body").innerText());
});

test("a browser that works is not told that it is too old", async (t) => {
  assert.doesNotMatch(await (await open(t)).locator("body").innerText(), /too old/);
});
