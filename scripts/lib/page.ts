// Reaches the built page at a chosen state, for tests, benchmarks and pictures.
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import type { Scenario } from "../../pkg/sppc.js";
import {
  type Cursor,
  DATA_SHEETS,
  EXERCISES,
  EXPERIMENTS,
  PHASES,
  SHEETS,
  START,
  STOPS,
} from "../../www/state/cursor.ts";
import { writeLink } from "../../www/state/link.ts";
import { EXAMPLE } from "../../www/state/presets.ts";
import { TOUR } from "../../www/tour/stops.ts";

export const PAGE = pathToFileURL("dist/index.html").href;

export const linkTo = (cursor?: Partial<Cursor>, scenario: Scenario = EXAMPLE): string =>
  writeLink({ scenario, cursor: { ...START, ...cursor } });

/** A cursor for each page of each view. A stop of the tour has its own scenario too. */
export function everyPage(): { cursor: Partial<Cursor>; scenario?: Scenario }[] {
  const { privacy, costs, data, exercises } = START;
  const cursors: Partial<Cursor>[] = [
    ...PHASES.map((phase) => ({ phase })),
    ...EXPERIMENTS.map((experiment) => ({
      view: "privacy" as const,
      privacy: { ...privacy, experiment },
    })),
    ...SHEETS.map((sheet) => ({ view: "costs" as const, costs: { ...costs, sheet } })),
    ...DATA_SHEETS.map((sheet) => ({ view: "data" as const, data: { ...data, sheet } })),
    ...EXERCISES.map((kind) => ({ view: "exercises" as const, exercises: { ...exercises, kind } })),
  ];
  return [
    ...cursors.map((cursor) => ({ cursor })),
    ...STOPS.map((tour) => ({
      cursor: { tour, ...TOUR[tour].place },
      scenario: TOUR[tour].scenario,
    })),
  ];
}

/** Opens a link, and waits until its run is on the stage. */
export async function visit(page: Page, link: string): Promise<void> {
  await page.goto(`${PAGE}#${link}`);
  await page.waitForSelector(".view");
  await page.getByRole("progressbar").waitFor({ state: "detached" });
}
