import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

const USED_FONTS = /KaTeX_(Main-Regular|Math-Italic|Size1-Regular)\.woff2/;
/** The metrics of the faces that only commands such as \mathbf and \mathcal reach. */
const UNUSED_METRICS =
  /^ {2}"(?:(?:Caligraphic|Fraktur|SansSerif|Script|Typewriter)-\w+|\w+-Bold\w*|Main-Italic)": \{\n.*?^ {2}\},?\n/gms;

/** KaTeX lists twenty fonts in three formats each, and the page would inline them all. */
const usedFontsOnly: Plugin = {
  name: "used-fonts-only",
  enforce: "pre",
  transform(text, path) {
    if (path.endsWith("katex.mjs")) return text.replace(UNUSED_METRICS, "");
    if (!path.endsWith("katex.css")) return undefined;
    return text.replace(/@font-face\s*{[^}]*}/g, (face) =>
      USED_FONTS.test(face) ? face.replace(/(format\("woff2"\))[^;]*/, "$1") : "",
    );
  },
};

/** The wasm is most of the page, and shrinks to under half. */
const gzipped: Plugin = {
  name: "gzipped",
  enforce: "pre",
  load(id) {
    if (!id.endsWith("?gzip")) return undefined;
    const packed = gzipSync(readFileSync(id.replace("?gzip", "")), { level: 9 });
    return `export default "${packed.toString("base64")}";`;
  },
};

export default defineConfig({
  root: "www",
  plugins: [usedFontsOnly, gzipped, viteSingleFile()],
  worker: { format: "iife" },
  build: {
    outDir: "../dist",
    emptyOutDir: true,
    modulePreload: false,
    target: ["chrome115", "firefox115", "safari17.2"],
  },
});
