import { readdirSync } from "node:fs";
import { defineConfig, type Plugin } from "vite";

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

const VIEWS = readdirSync("www/views").filter((name) => !name.startsWith("."));

/**
 * Modules that the same ones of these reach make one part of the script, so parts import in no
 * circle. A part runs when it is first used: the first screen runs no other view, and no KaTeX.
 */
const ENTRIES = [
  ...["main.tsx", "App.tsx", "Help.tsx", "Note.tsx", "Parameters.tsx"].map((file) => `app/${file}`),
  "app/export/Export.tsx",
  ...VIEWS.flatMap((name) => [`views/${name}/descriptor.ts`, `views/${name}/index.ts`]),
  "views/story/Frame.tsx",
  "views/story/scenes/Cast.tsx",
  "kit/documents/Printout.tsx",
  "kit/documents/Share.tsx",
  "kit/translation/guard.ts",
  "kit/typesetting/Tex.tsx",
  "core/run.ts",
];

export default defineConfig({
  logLevel: "warn",
  plugins: [usedFontsOnly],
  worker: { format: "iife" },
  build: {
    write: false,
    assetsInlineLimit: () => true,
    cssCodeSplit: false,
    modulePreload: false,
    target: ["chrome115", "firefox115", "safari17.2"],
    rolldownOptions: {
      input: Object.fromEntries(ENTRIES.map((path) => [path.replaceAll("/", "-"), `www/${path}`])),
      preserveEntrySignatures: "allow-extension",
      output: {
        format: "cjs",
        entryFileNames: "[name].js",
        chunkFileNames: "[name].js",
        // Its hooks and signals plug themselves in as they load, which must be before any render.
        codeSplitting: { groups: [{ name: "preact", test: /node_modules[\\/]@?preact/ }] },
      },
    },
  },
});
