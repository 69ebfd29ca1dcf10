// Pictures of every step and page, for looking at: `npm run screenshots -- [preset] [1280x720] [dark]`.
import {
  type Cursor,
  DATA_SHEETS,
  EXPERIMENTS,
  PHASES,
  SHEETS,
  START,
} from "../www/state/cursor.ts";
import { PRESETS } from "../www/state/presets.ts";
import "./build.ts";
import { ensureChromium, launchChromium } from "./lib/browsers.ts";
import { linkTo, visit } from "./lib/page.ts";

const words = process.argv.slice(2);
const scenario = PRESETS[words.find((word) => word in PRESETS) ?? "Paper example"];
const asked = words.filter((word) => /^\d+x\d+$/.test(word));
const colorScheme = words.includes("dark") ? "dark" : "light";

const places: (readonly [string, Partial<Cursor>])[] = [
  ...PHASES.map((phase) => [phase, { phase }] as const),
  ...EXPERIMENTS.map(
    (experiment) =>
      [
        `privacy-${experiment}`,
        { view: "privacy", privacy: { ...START.privacy, experiment } },
      ] as const,
  ),
  ...SHEETS.map(
    (sheet) => [`costs-${sheet}`, { view: "costs", costs: { ...START.costs, sheet } }] as const,
  ),
  ...DATA_SHEETS.map(
    (sheet) => [`data-${sheet}`, { view: "data", data: { ...START.data, sheet } }] as const,
  ),
];

ensureChromium();
const browser = await launchChromium();
for (const size of asked.length > 0 ? asked : ["1280x720", "390x844"]) {
  const [width = 0, height = 0] = size.split("x").map(Number);
  for (const [name, cursor] of places) {
    // A desktop scrollbar would crop a phone's picture.
    const isMobile = width < 600;
    const page = await browser.newPage({ viewport: { width, height }, colorScheme, isMobile });
    await visit(page, linkTo(cursor, scenario));
    const path = `screenshots/${size}-${name}.png`;
    await page.screenshot({ path, fullPage: true, animations: "disabled" });
    await page.close();
  }
}
await browser.close();
console.log("The pictures are in screenshots/.");
