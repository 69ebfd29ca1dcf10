// Keyboards and screen readers.

import assert from "node:assert/strict";
import { test } from "node:test";
import { DESCRIPTORS } from "../../scripts/lib/page.ts";
import { PHASES } from "../../www/core/cursor.ts";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { hasNewColours, violations } from "../support/looks.js";
import {
  button,
  caption,
  dataPages,
  everyLayout,
  explanation,
  inCosts,
  inPrivacy,
  inStory,
  ladderLayouts,
  onRung,
  open,
  otherPages,
  PAGE,
  parameter,
  revisit,
  server,
  show,
  type,
} from "../support/page.js";
import { isThorough, thorough } from "../support/thorough.js";

const FIRST_PAGES = DESCRIPTORS.map((view) => view.everyPage()[0]);

const fooled = {
  ...EXAMPLE,
  faults: [...EXAMPLE.faults, ...[9, 10].map((server) => ({ server, kind: "silent" }))],
};

for (const colorScheme of ["light", "dark"]) {
  test(
    `axe finds nothing in any step, dialog or mode of the ${colorScheme} theme`,
    colorScheme === "dark" ? thorough : {},
    async (t) => {
      const page = await open(t, { colorScheme });
      const clean = async (where) => {
        // The dark theme changes colours and nothing else.
        if (colorScheme === "dark" && !(await hasNewColours(page))) return;
        assert.deepEqual(await violations(page), [], where);
      };
      for (const [cursor, scenario] of [
        ...(isThorough ? everyLayout() : FIRST_PAGES).map((cursor) => [cursor]),
        ...(isThorough ? ladderLayouts() : [onRung(1), onRung(3, { page: "growth", guess: 1 })]),
        [inStory("fingerprint", { taken: 5 })],
        [{ phase: "decode", gao: true, pick: "euclid", index: 3 }],
        [{ phase: "store", pick: "share" }],
        [inStory("cast", { liars: [2, 4], silent: [6] })],
        [{ phase: "result" }, fooled],
        [{ phase: "query" }, { ...EXAMPLE, n: 40, q: 67 }],
        [{ phase: "points", pick: "property", index: 4 }],
      ]) {
        await show(page, cursor, scenario);
        await clean(JSON.stringify(cursor));
      }
      await type(page.getByLabel("α 10", { exact: true }), 0);
      await clean("a clash");
      for (const dialog of ["Share", "Export", "? Symbols and keys"]) {
        await button(page, dialog).click();
        await clean(dialog);
        await button(page, "Close").click();
      }
      await button(page, "Present").click();
      await clean("presenting");
    },
  );
}

test("axe finds nothing on a phone, embedded, or with 200 servers", thorough, async (t) => {
  const many = PRESETS["200 servers"];
  const user = inPrivacy({ experiment: "user" });
  for (const [options, cursors, scenario] of [
    [
      { size: [390, 844] },
      [
        { phase: "answer" },
        user,
        inCosts({}),
        ...dataPages(),
        ...["cast", "silence", "budget", "paper"].map((scene) => inStory(scene)),
      ],
    ],
    [{ url: `${PAGE}?embed` }, [{}]],
    [{}, [user, { phase: "decode" }], many],
  ]) {
    const page = await open(t, options);
    for (const cursor of cursors) {
      await show(page, cursor, scenario);
      assert.deepEqual(await violations(page), []);
    }
  }
});

test("the arrow keys, Home and End step, and each step is announced", async (t) => {
  const page = await revisit(t);
  const announced = () => explanation(page).locator('[aria-live="polite"]').textContent();
  for (const [key, step] of [
    ["ArrowLeft", "1 of 10: Files"],
    ["ArrowRight", "2 of 10: Points"],
    ["End", "10 of 10: Result"],
    ["ArrowRight", "10 of 10: Result"],
    ["ArrowLeft", "9 of 10: Decode, round 2"],
    ["Home", "1 of 10: Files"],
  ]) {
    await page.keyboard.press(key);
    assert.ok((await announced()).startsWith(`Step ${step}.`), key);
  }
  await server(page, 3).click();
  await page.keyboard.press("ArrowRight");
  assert.match(await announced(), /^Step 2 /);
  await page.keyboard.press("?");
  assert.match(
    await page.getByRole("dialog", { name: "Symbols and keys" }).innerText(),
    /PageDown/,
  );
});

test("the keyboard alone changes a parameter and flips a server", async (t) => {
  const page = await open(t, { cursor: { phase: "decode" } });
  const tabTo = async (target) => {
    for (let presses = 0; presses < 60; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press("Tab");
    }
    assert.fail(`Tab does not reach ${target}`);
  };
  await tabTo(parameter(page, "B"));
  await page.keyboard.press("ArrowUp");
  await tabTo(server(page, 7));
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  assert.match(await caption(page), /names servers 7 and 9 as lying/);
});

test("every control is a tab stop, or in a group that has one", thorough, async (t) => {
  const page = await revisit(t);
  for (const cursor of [...PHASES.map((phase) => ({ phase })), ...otherPages(), ...dataPages()]) {
    await show(page, cursor);
    const stranded = await page
      .locator('main [tabindex="-1"]')
      .evaluateAll((all) =>
        all
          .filter(
            (one) =>
              !one
                .closest("[data-group], .stepper, .chooser")
                ?.querySelector(':is(button, input):not([tabindex="-1"])'),
          )
          .map((one) => one.outerHTML),
      );
    assert.deepEqual(stranded, [], JSON.stringify(cursor));
  }
});
