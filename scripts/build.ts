import { statSync } from "node:fs";
import { build } from "vite";
import { ensurePkg } from "./lib/pkg.ts";

ensurePkg();
await build({ configFile: "vite.config.ts", logLevel: "warn" });
console.log(`Built dist/index.html, ${Math.round(statSync("dist/index.html").size / 1000)} kB.`);
