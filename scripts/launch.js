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
  // `npm ci` ends by running `prepare`, and so this. Other commands' flags must not reach it.
  const isInstalled = process.env.npm_command === "ci" && existsSync("node_modules/vite");
  const command = "npm ci --include=dev --ignore-scripts --no-dry-run --no-global --no-json";
  if (!isInstalled && spawnSync(command, { shell: true, stdio: [0, 2, 2] }).status !== 0) {
    console.error("`npm ci` failed. The first run needs the npm registry; later runs do not.");
    process.exit(1);
  }
  writeFileSync(stamp, wanted);
}

const { register } = await import("tsx/esm/api");
register();
const [task] = process.argv.splice(2, 1);
await import(`./${task}.ts`);
