// Reaches the built page at a chosen state, for tests, benchmarks and pictures.
import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import type { Scenario } from "../../pkg/sppc.js";
import { type Cursor, START } from "../../www/core/cursor.ts";
import type { Descriptor } from "../../www/core/descriptor.ts";
import { writeLink } from "../../www/core/link.ts";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";

export const PAGE = pathToFileURL("dist/index.html").href;

/** From the folders, since the list in www/app needs a browser. */
export const DESCRIPTORS: Descriptor[] = await Promise.all(
  readdirSync("www/views")
    .filter((name) => !name.startsWith("."))
    .map(async (name) => (await import(`../../www/views/${name}/descriptor.ts`))[`${name}View`]),
);

/** The cursor may hold any view's state too. */
export const linkTo = (
  cursor?: Partial<Cursor> | Record<string, unknown>,
  scenario: Scenario = EXAMPLE,
): string => writeLink({ scenario, cursor: { ...START, ...cursor } }, DESCRIPTORS);

export const everyPage = (): Partial<Cursor>[] => DESCRIPTORS.flatMap((view) => view.everyPage());

/** Opens a link, and waits until its run is on the stage. */
export async function visit(page: Page, link: string): Promise<void> {
  await page.goto(`${PAGE}#${link}`);
  await page.getByRole("tabpanel").waitFor();
  await page.getByRole("progressbar").waitFor({ state: "detached" });
}
