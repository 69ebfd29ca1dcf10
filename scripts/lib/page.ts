// Reaches the built page at a chosen state, for tests, benchmarks and pictures.
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import type { Scenario } from "../../pkg/sppc.js";
import { type Cursor, START } from "../../www/state/cursor.ts";
import { writeLink } from "../../www/state/link.ts";
import { EXAMPLE } from "../../www/state/presets.ts";

export const PAGE = pathToFileURL("dist/index.html").href;

export const linkTo = (cursor?: Partial<Cursor>, scenario: Scenario = EXAMPLE): string =>
  writeLink({ scenario, cursor: { ...START, ...cursor } });

/** Opens a link, and waits until its run is on the stage. */
export async function visit(page: Page, link: string): Promise<void> {
  await page.goto(`${PAGE}#${link}`);
  await page.waitForSelector(".view");
  await page.getByRole("progressbar").waitFor({ state: "detached" });
}
