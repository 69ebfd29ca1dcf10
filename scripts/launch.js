// Installs the npm packages if they are missing or stale, then runs scripts/<task>.ts.
// JavaScript with checked JSDoc types, because nothing can run TypeScript before that.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { hashFiles } from "./lib/stamp.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const stamp = "node_modules/.sppc-lock-hash";
const wanted = hashFiles(["package-lock.json"]);
if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
  const install = spawnSync("npm ci --include=dev", { shell: true, stdio: "inherit" });
  if (install.status !== 0) {
    console.error("`npm ci` failed. The first run needs the npm registry; later runs do not.");
    process.exit(1);
  }
  writeFileSync(stamp, wanted);
}

const { register } = await import("tsx/esm/api");
register();
const [task] = process.argv.splice(2, 1);
await import(`./${task}.ts`);
