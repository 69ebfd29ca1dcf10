// Builds dist/: the page, and the command that serves it.
import { chmodSync, mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { build } from "vite";
import { packPage } from "./lib/pack.ts";
import { ensurePkg } from "./lib/pkg.ts";

const PAGE = "dist/index.html";

ensurePkg();
const page = await packPage();
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
writeFileSync(PAGE, page);

await build({
  configFile: false,
  logLevel: "warn",
  build: { ssr: "cli/sppc.ts", target: "node20", emptyOutDir: false },
});
chmodSync("dist/sppc.js", 0o755);

// Not on stdout, where `npm pack` prints its result.
console.error(`Built ${PAGE}, ${Math.round(statSync(PAGE).size / 1000)} kB.`);
