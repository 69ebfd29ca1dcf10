import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

const USED_FONTS = /KaTeX_(Main-Regular|Math-Italic|Size1-Regular)\.woff2/;

/** KaTeX lists twenty fonts in three formats each, and the page would inline them all. */
const usedFontsOnly: Plugin = {
  name: "used-fonts-only",
  enforce: "pre",
  transform(css, path) {
    if (!path.endsWith("katex.css")) return undefined;
    return css.replace(/@font-face\s*{[^}]*}/g, (face) =>
      USED_FONTS.test(face) ? face.replace(/(format\("woff2"\))[^;]*/, "$1") : "",
    );
  },
};

export default defineConfig({
  root: "www",
  plugins: [usedFontsOnly, viteSingleFile()],
  assetsInclude: ["**/*.wasm"],
  worker: { format: "iife" },
  build: {
    outDir: "../dist",
    emptyOutDir: true,
    modulePreload: false,
    target: ["chrome115", "firefox115", "safari16.4"],
  },
});
