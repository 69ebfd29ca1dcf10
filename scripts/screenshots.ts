// Pictures of every page: `npm run screenshots -- [view] [preset] [1280x720] [dark]`.

import { PHASES, START } from "../www/core/cursor.ts";
import { PRESETS } from "../www/core/scenario/presets.ts";
import { arrivalAt, RUNGS, type RungPage } from "../www/core/scenario/rungs.ts";
import "./build.ts";
import { ensureChromium, launchChromium } from "./lib/browsers.ts";
import { DESCRIPTORS, linkTo, visit } from "./lib/page.ts";

const words = process.argv.slice(2);
const preset = PRESETS[words.find((word) => word in PRESETS) ?? "Paper example"];
const asked = words.filter((word) => /^\d+x\d+$/.test(word));
const named = DESCRIPTORS.filter(({ name }) => words.includes(name));
const pages = (named.length > 0 ? named : DESCRIPTORS).flatMap((view) =>
  view.everyPage().map((cursor) => ({
    link: linkTo(cursor, preset),
    name: `${view.name}-${view.pageOf({ ...START, ...cursor })}`,
  })),
);
// Protocol's pictures include each rung's growth, and the steps of the first rung and the last.
const rungs = RUNGS.flatMap((scenario, i) => {
  const at = (name: string, page: RungPage, phase = START.phase) => ({
    name: `ladder-${i + 1}-${name}`,
    link: linkTo({ ...arrivalAt(i + 1, { page }), phase }, scenario),
  });
  const phases = i === 0 || i === RUNGS.length - 1 ? PHASES : [];
  return [
    ...(i > 0 ? [at("growth", "growth")] : []),
    ...phases.map((one) => at(one, "steps", one)),
  ];
});
if (named.length === 0 || words.includes("protocol")) pages.push(...rungs);
const colorScheme = words.includes("dark") ? "dark" : "light";

ensureChromium();
const browser = await launchChromium();
for (const size of asked.length > 0 ? asked : ["1280x720", "390x844"]) {
  const [width = 0, height = 0] = size.split("x").map(Number);
  for (const { link, name } of pages) {
    // A desktop scrollbar would crop a phone's picture.
    const isMobile = width < 600;
    const page = await browser.newPage({ viewport: { width, height }, colorScheme, isMobile });
    await visit(page, link);
    const path = `screenshots/${size}-${name}.png`;
    await page.screenshot({ path, fullPage: true, animations: "disabled" });
    await page.close();
  }
}
await browser.close();
console.log("The pictures are in screenshots/.");
