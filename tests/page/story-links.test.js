// The ways into the Story and out of it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PHASES } from "../../www/core/cursor.ts";
import { EXAMPLE, PRESETS } from "../../www/core/scenario/presets.ts";
import { EXPERIMENTS } from "../../www/views/privacy/descriptor.ts";
import { SCENE_OF_STOP } from "../../www/views/protocol/descriptor.ts";
import { storyView } from "../../www/views/story/descriptor.ts";
import { SCENES, sceneWithId } from "../../www/views/story/scenes/index.ts";
import { run } from "../support/api.js";
import { INK } from "../support/ink.js";
import {
  alertText,
  button,
  currentPage,
  idle,
  inPrivacy,
  inStory,
  linkTo,
  open,
  openFile,
  PAGE,
  parameter,
  readLink,
  revisit,
  saved,
  server,
  show,
  tab,
  tiles,
  view,
} from "../support/page.js";

const viewName = (page) => view(page).getAttribute("aria-label");
const why = (page) => page.getByRole("link", { name: /^Why\?/ });

test("a bare address opens the Story, and an embedded one the stage", async (t) => {
  const page = await open(t, { url: PAGE });
  assert.equal(await page.getByRole("tab").first().innerText(), "Story");
  assert.equal(await viewName(page), "Story");
  for (const [key, name] of Object.entries([
    "Story",
    "Protocol",
    "Privacy",
    "Costs",
    "Your data",
    "Exercises",
    "Class",
  ]).reverse()) {
    await page.keyboard.press(key);
    assert.equal(await viewName(page), name);
  }
  for (const flag of ["?embed", "#embed"]) {
    assert.equal(await viewName(await open(t, { url: PAGE + flag })), "Protocol");
  }
  assert.equal(await currentPage(await open(t, { url: `${PAGE}?embed#story/mask` })), "Mask");
});

test("a short link opens its page, and a wrong one lists the pages", async (t) => {
  for (const { id: scene } of SCENES)
    assert.equal(readLink(`story/${scene}`).cursor.story.scene, scene);
  assert.equal(readLink("story").cursor.story.scene, "cast");
  assert.equal(readLink("Story/Liar).").cursor.story.scene, "liar");
  assert.equal(readLink("protocol/decode").cursor.phase, "decode");
  assert.deepEqual(readLink("story/2"), readLink("story"));
  for (const link of ["ladder/3", "Ladder%2F3)."])
    assert.equal(readLink(link).cursor.ladder.rung, 3);
  const page = await open(t, { url: `${PAGE}#story/lair` });
  assert.match(await alertText(page), /Story has no page “lair”.* liar,/);
});

test("the ids that released links use for scenes still open them, with their handles", () => {
  for (const [former, id, handles] of [
    ["share", "guess", { guess: 3, pinned: [2, 6] }],
    ["computing", "multiply", { noise: 2.5, asked: [1] }],
    ["blind", "answer", { question: "sum", weight: 2, asked: [3, 4] }],
    ["two", "switch", { alone: false, point: 2.5 }],
  ]) {
    assert.deepEqual(readLink(`story/${former}`), readLink(`story/${id}`));
    const { story } = readLink(linkTo(inStory(former, handles))).cursor;
    assert.deepEqual(story, { ...storyView.start, scene: id, [id]: handles });
  }
});

test("the address is short until a handle moves, and then holds the handle", async (t) => {
  const page = await open(t, { url: `${PAGE}#story/mask` });
  await page.keyboard.press("PageDown");
  await page.waitForURL(`${PAGE}#story/liar`);
  await page.getByRole("slider").press("End");
  await server(page, 3).click();
  await page.waitForURL(({ hash }) => readLink(hash.slice(1)).cursor.story.liar.picked.includes(3));
  const figure = (one) => one.locator("figure").innerText();
  assert.equal(await figure(await open(t, { url: page.url() })), await figure(page));

  await button(page, "Share").click();
  const { name, bytes } = await saved(page, "Save page");
  const other = await open(t);
  await openFile(other, { name, mimeType: "text/html", buffer: bytes });
  assert.equal(await figure(other), await figure(page));
});

test("a link's handles that do not fit take their places in the example", () => {
  const unfit = [1e9, -5, 0.3, "x", null, {}, [], [9, 9], [[1]], [1, 1, 1, 1, 1]];
  for (const { id: scene } of SCENES) {
    for (const [key, start] of Object.entries(storyView.start[scene])) {
      const isServers = ["liars", "silent", "asked", "earlier"].includes(key);
      for (const value of unfit.filter((one) => !(isServers && one?.length === 0))) {
        const { story } = readLink(linkTo(inStory(scene, { [key]: value }))).cursor;
        assert.deepEqual(story[scene][key], start, `${scene} ${key} ${JSON.stringify(value)}`);
      }
    }
  }
});

test("each step and each attack leads to a scene, and the reader's run is kept", async (t) => {
  const page = await revisit(t);
  const places = [
    ...PHASES.map((phase) => ({ phase })),
    ...EXPERIMENTS.map((experiment) => inPrivacy({ experiment })),
  ];
  for (const cursor of places) {
    await show(page, cursor, PRESETS["K > E"]);
    const [, scene] = (await why(page).getAttribute("href")).split("/");
    await why(page).click();
    assert.equal(await currentPage(page), sceneWithId(scene).name);
  }
  await tab(page, "Protocol").click();
  assert.equal(await parameter(page, "N").inputValue(), "23");
});

test("a released link to a stop of the tour opens its run, and offers its scene", async (t) => {
  const page = await revisit(t);
  const released = readFileSync("tests/releases/v1/tour.txt", "utf8").trim().split("\n");
  const others = ["silence", "liars", "example"].map((tour) => linkTo({ tour, phase: "decode" }));
  const stops = [];
  for (const link of [...released, ...others]) {
    const { scenario, cursor } = readLink(link);
    stops.push(cursor.tour);
    await page.goto(`${PAGE}#${link}`);
    await idle(page);
    assert.equal(await parameter(page, "N").inputValue(), String(scenario.n));
    const { shares, rounds } = run(scenario);
    const [{ answers, queries }] = rounds;
    const expected = {
      store: shares.map(([[share]]) => share),
      query: queries.map(([weights]) => weights[cursor.coordinate - 1]),
      answer: answers,
      decode: answers,
    }[cursor.phase];
    if (expected) assert.deepEqual(await tiles(page), expected, cursor.tour);
    assert.match(await why(page).getAttribute("class"), /primary/);
    await why(page).click();
    assert.equal(await currentPage(page), sceneWithId(SCENE_OF_STOP[cursor.tour]).name);
  }
  assert.deepEqual(stops, Object.keys(SCENE_OF_STOP));
});

test("a scenario file opened from the Story shows its run", async (t) => {
  const page = await open(t, { url: PAGE });
  const buffer = Buffer.from(JSON.stringify({ ...EXAMPLE, n: 22 }));
  await openFile(page, { name: "mine.json", mimeType: "application/json", buffer });
  assert.equal(await parameter(page, "N").inputValue(), "22");
});

test("a scene exports its curves and its labels, without the handles", async (t) => {
  const page = await revisit(t, { cursor: inStory("liar") });
  const curve = await page.locator(INK.mainCurve).getAttribute("d");
  await button(page, "Export").click();
  const { name, text } = await saved(page, "Figure as SVG");
  assert.equal(name, "sppc-story-liar.svg");
  assert.ok(text.includes(curve) && text.includes(">server 4 lies<") && !text.includes("<circle"));
});
