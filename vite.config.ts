// Builds the page as one HTML file that holds its script, styles, fonts and wasm.
import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

export default defineConfig({
  root: "www",
  logLevel: "warn",
  plugins: [viteSingleFile()],
  worker: { format: "iife" },
  build: {
    outDir: "../dist",
    emptyOutDir: true,
    modulePreload: false,
    license: { fileName: "licences.md" },
    target: ["chrome115", "firefox115", "safari17.2"],
  },
});
