import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** A folder for one test, with spaces in its path. */
export function scratchFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), "sppc lecture notes "));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Puts a file in a folder of its own, and gives its address. */
export function onDisk(t, { name, bytes }) {
  const path = join(scratchFolder(t), name);
  writeFileSync(path, bytes);
  return pathToFileURL(path).href;
}

/** The text of each file of these kinds below a folder, by its path from there. */
export const filesIn = (folder, kinds) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((name) => kinds.test(name))
      .map((name) => [name.replaceAll("\\", "/"), readFileSync(`${folder}/${name}`, "utf8")]),
  );
