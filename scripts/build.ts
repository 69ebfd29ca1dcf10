// Builds dist/: the page, and the command that serves it.
import { appendFileSync, chmodSync, readFileSync, rmSync, statSync } from "node:fs";
import { build } from "vite";
import config from "../vite.config.ts";
import { ensurePkg } from "./lib/pkg.ts";

const PAGE = "dist/index.html";

ensurePkg();
await build({ ...config, configFile: false });

// The page travels alone, so the libraries' licences go inside it, where a saved copy keeps them.
const licences = ["dist/licences.md", "pkg/licences.md"].map((path) => readFileSync(path, "utf8"));
const text = licences.join("\n").replaceAll("</", "<\\/");
appendFileSync(PAGE, `<script type="text/plain" id="licences">\n${text}</script>\n`);
rmSync("dist/licences.md");

await build({
  configFile: false,
  logLevel: "warn",
  build: { ssr: "cli/sppc.ts", target: "node20", emptyOutDir: false },
});
chmodSync("dist/sppc.js", 0o755);

// Not on stdout, where `npm pack` prints its result.
console.error(`Built ${PAGE}, ${Math.round(statSync(PAGE).size / 1000)} kB.`);
