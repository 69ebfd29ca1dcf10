// Builds dist/: the page, and the command that serves it.
import { appendFileSync, chmodSync, readFileSync, rmSync, statSync } from "node:fs";
import { build } from "vite";
import { ensurePkg } from "./lib/pkg.ts";

const PAGE = "dist/index.html";

ensurePkg();
await build({ configFile: "vite.config.ts", logLevel: "warn", build: { license: true } });

// The page travels alone, so the libraries' licences go inside it, where a saved copy keeps them.
const licences = ["dist/.vite/license.md", "pkg/licences.md"]
  .map((path) => readFileSync(path, "utf8").replaceAll("</", "<\\/"))
  .join("\n");
rmSync("dist/.vite", { recursive: true });
appendFileSync(PAGE, `<script type="text/plain" id="licences">\n${licences}</script>\n`);

await build({
  configFile: false,
  logLevel: "warn",
  build: { ssr: "cli/sppc.ts", target: "node20", emptyOutDir: false },
});
chmodSync("dist/sppc.js", 0o755);

// Not on stdout, where `npm pack` prints its result.
console.error(`Built ${PAGE}, ${Math.round(statSync(PAGE).size / 1000)} kB.`);
