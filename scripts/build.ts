// Builds dist/: the page, the phones' page, and the command that serves them.
import { appendFileSync, chmodSync, readFileSync, rmSync, statSync } from "node:fs";
import { build, type UserConfig } from "vite";
import manifest from "../package.json" with { type: "json" };
import config, { phoneConfig } from "../vite.config.ts";
import { ensurePkg } from "./lib/pkg.ts";

const PAGE = "dist/index.html";

/** A page travels alone, so the libraries' licences go inside it, where a saved copy keeps them. */
async function buildPage(settings: UserConfig, page: string): Promise<void> {
  await build({ ...settings, configFile: false });
  const lists = ["dist/licences.md", "pkg/licences.md"].map((path) => readFileSync(path, "utf8"));
  const text = lists.join("\n").replaceAll("</", "<\\/");
  appendFileSync(page, `<script type="text/plain" id="licences">\n${text}</script>\n`);
  rmSync("dist/licences.md");
}

ensurePkg();
await buildPage(config, PAGE);
await buildPage(phoneConfig, "dist/phone.html");

await build({
  configFile: false,
  logLevel: "warn",
  // The command shares code with the page, and an installed package lacks the page's libraries.
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: {
    ssr: "cli/sppc.ts",
    target: "node20",
    emptyOutDir: false,
    license: { fileName: "assets/licences.md" },
  },
});
chmodSync("dist/sppc.js", 0o755);

// Not on stdout, where `npm pack` prints its result.
console.error(`Built ${PAGE}, ${Math.round(statSync(PAGE).size / 1000)} kB.`);
