import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A folder for one test, with spaces in its path. */
export function scratchFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), "sppc lecture notes "));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}
