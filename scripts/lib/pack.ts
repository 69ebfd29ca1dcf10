// Makes one file of the page's script, styles and wasm. `www/app/boot.ts` takes it apart again.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { type BuildOptions, build, type Rolldown } from "vite";
import config from "../../vite.config.ts";

async function bundle(more: BuildOptions) {
  const built = await build({ ...config, build: { ...config.build, ...more }, configFile: false });
  return (built as Rolldown.RolldownOutput).output;
}

/** A line of JSON with each part's name and length, then the parts, compressed and in base64. */
function archive(parts: [name: string, content: Buffer][]): string {
  const index = JSON.stringify(parts.map(([name, content]) => [name, content.length]));
  const whole = Buffer.concat([Buffer.from(`${index}\n`), ...parts.map(([, content]) => content)]);
  return gzipSync(whole, { level: 9 }).toString("base64");
}

/** One wide character would make a browser hold and scan the whole file at two bytes to each. */
const narrowCss = (css: string) =>
  css.replace(/[^\0-\x7f]/gu, (wide) => `\\${wide.codePointAt(0)?.toString(16)} `);

export async function packPage(): Promise<string> {
  const files = await bundle({ license: { fileName: "licences" } });
  const asset = (name: RegExp) =>
    files.flatMap((file) =>
      file.type === "asset" && name.test(file.fileName) ? Buffer.from(file.source).toString() : [],
    );
  const scripts = files.flatMap((file): [string, Buffer][] =>
    file.type === "chunk" ? [[`./${file.fileName}`, Buffer.from(file.code)]] : [],
  );
  const [boot] = await bundle({ rolldownOptions: { input: "www/app/boot.ts" } });

  // The page travels alone, so the libraries' licences go inside it, where a saved copy keeps them.
  const licences = [...asset(/^licences$/), readFileSync("pkg/licences.md", "utf8")].join("\n");
  const blocks: Record<string, string> = {
    styles: `<style>${narrowCss(asset(/\.css$/).join(""))}</style>`,
    script: [
      `<script type="module">${boot.code}</script>`,
      `<script type="text/plain" id="parts">${archive([["wasm", readFileSync("pkg/sppc_bg.wasm")], ...scripts])}</script>`,
      `<script type="text/plain" id="licences">\n${licences.replaceAll("</", "<\\/")}</script>`,
    ].join("\n"),
  };
  const page = readFileSync("www/index.html", "utf8");
  return page.replace(/<!-- (styles|script) -->/g, (_, name) => blocks[name] ?? "");
}
