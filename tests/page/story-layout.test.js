// Every scene fits, wherever its handles are.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SCENES, STOPS } from "../../www/views/story/descriptor.ts";
import { clashes, flaws } from "../support/looks.js";
import { inStory, open, revisit, show } from "../support/page.js";
import { unreadable } from "../support/text.js";
import { thorough } from "../support/thorough.js";

const ends = (stops) => [stops[0], stops.at(-1)];
const corners = (choices) =>
  Object.entries(choices).reduce(
    (all, [key, values]) => all.flatMap((one) => values.map((value) => ({ ...one, [key]: value }))),
    [{}],
  );
const ALL = [1, 2, 3, 4, 5, 6, 7];
const question = ["sum", "product"];
const [low, high] = ends(STOPS.masked);

// biome-ignore format: a scene a line
const EXTREMES = {
  cast: [
    ...corners({ records: [[0, 0, 0, 0], [99, 99, 99, 99], [99, 0, 1, 98]], liars: [[2]] }),
    { liars: ALL }, { silent: ALL }, { records: [99, 97, 1, 98], liars: [1], silent: [2, 3] },
  ],
  line: corners({ dose: ends(STOPS.dose), noise: ends(STOPS.noise) }),
  share: corners({ guess: ends(STOPS.guess), pinned: [[4], [1], [7], [4, 1], [1, 7], [6, 7]] }),
  computing: corners({ noise: ends(STOPS.multiplied), asked: [[], [1], [2, 5, 7], ALL] }),
  question: corners({ question, sum: ends(STOPS.sumWeight), product: ends(STOPS.productWeight) }),
  blind: corners({ question, weight: ends(STOPS.blindWeight), asked: [[1, 2], [2, 4, 6, 7]] }),
  two: [...corners({ point: [0, 0.25, 0.75, 2.5, 4.5, 7.75] }), { alone: true }],
  leak: corners({ dose: ends(STOPS.otherDose) }),
  mask: corners({ a: [low, high], b: [low, high], c: [low, high] }).map((one) => ({ answers: Object.values(one) })),
  liar: corners({ lie: [...ends(STOPS.lie), 15], picked: [[1, 2, 4, 6, 7], [1, 2, 3, 4, 5], [1, 2, 3, 5, 6]] }),
  silence: corners({ lie: ends(STOPS.lie), silent: [[], [3], [1, 7], [1, 2, 3, 5, 7]] }),
  pack: corners({ k: STOPS.visits, noise: ends(STOPS.packed) }),
  budget: [{ n: 2 }, { n: 24 }, { n: 24, k: 4, x: 2, g: 3, t: 2, b: 2, u: 2 }, { x: 0, t: 0, b: 0 }],
  rounds: corners({ round: ends(STOPS.visits) }),
  clock: [...corners({ lift: STOPS.lift, tilt: ends(STOPS.tilt) }), { unwrapped: true }],
  chance: corners({ dose: [...ends(STOPS.onClock), 2] }),
  paper: corners({ dose: ends(STOPS.lettered) }),
};

const everyExtreme = SCENES.flatMap((scene) =>
  [{}, ...EXTREMES[scene]].map((handles) => inStory(scene, handles)),
);

async function faultsOf(page, look) {
  const found = [];
  for (const cursor of everyExtreme) {
    await show(page, cursor);
    const faults = [...(await clashes(page)), ...(await look(page))];
    if (faults.length > 0) found.push(`${JSON.stringify(cursor.story)}: ${faults.join("; ")}`);
  }
  return found;
}

for (const [size, options, isPresented] of [
  [[1366, 625], {}],
  [[1280, 720], thorough],
  [[1024, 768], thorough, true],
]) {
  const where = `${size.join("×")}${isPresented ? ", presenting," : ""}`;
  test(`at ${where} nothing scrolls, overlaps or is cut at any extreme`, options, async (t) => {
    const page = await open(t, { size });
    if (isPresented) await page.keyboard.press("f");
    assert.deepEqual(await faultsOf(page, flaws), []);
  });
}

test("on a phone the figure is whole above the rail, and handles take a thumb", async (t) => {
  const page = await open(t, { size: [390, 844], hasTouch: true, isMobile: true });
  const look = () =>
    page.evaluate(() => {
      const boxOf = (part) => document.querySelector(part).getBoundingClientRect();
      const small = [...document.querySelectorAll("[role=slider]")].filter(
        (grip) => Math.min(grip.offsetWidth, grip.offsetHeight) < 44,
      );
      return [
        ...(boxOf("figure").bottom > Math.min(boxOf(".rail").top, innerHeight) ? ["hidden"] : []),
        ...(document.documentElement.scrollWidth > 390 ? ["scrolls sideways"] : []),
        ...small.map((grip) => `${grip.ariaLabel} is small`),
      ];
    });
  assert.deepEqual(await faultsOf(page, look), []);
});

for (const size of [
  [844, 390],
  [667, 375],
]) {
  test(`at ${size.join("×")} nothing overlaps or is cut at any extreme`, thorough, async (t) => {
    const page = await open(t, { size, hasTouch: true, isMobile: true });
    assert.deepEqual(await faultsOf(page, unreadable), []);
  });
}

test("labels that collide are noticed", async (t) => {
  const page = await revisit(t, { cursor: inStory("liar") });
  const style = await page.addStyleTag({ content: ".words { transform: none !important }" });
  assert.match((await clashes(page)).join(), / on /);
  await style.evaluate((tag) => tag.remove());
});
