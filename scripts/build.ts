import { appendFileSync, readFileSync, rmSync, statSync } from "node:fs";
import { build } from "vite";
import { ensurePkg } from "./lib/pkg.ts";

const PAGE = "dist/index.html";

ensurePkg();
await build({ configFile: "vite.config.ts", logLevel: "warn", build: { license: true } });

// The page travels alone, so the libraries' licences go inside it, where a saved copy keeps them.
const licences = readFileSync("dist/.vite/license.md", "utf8").replaceAll("</", "<\\/");
rmSync("dist/.vite", { recursive: true });
appendFileSync(PAGE, `<script type="text/plain" id="licences">\n${licences}</script>\n`);
console.log(`Built ${PAGE}, ${Math.round(statSync(PAGE).size / 1000)} kB.`);
