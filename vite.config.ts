// Builds the page as one HTML file that holds its script, styles, fonts and wasm.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { asDataBlock, BUILT_IN_BLOCK, written } from "./www/lecture/lecture.ts";

/**
 * Puts the wasm in a data block. As a string in the script, it would take a sixth longer to open.
 * Compressing it saves 800 kB of the page's 3 MB.
 */
const wasmBlock: Plugin = {
  name: "wasm-block",
  transformIndexHtml: () => [
    {
      tag: "script",
      attrs: { type: "text/plain", id: "wasm" },
      children: gzipSync(readFileSync("pkg/sppc_bg.wasm")).toString("base64"),
      injectTo: "body",
    },
  ],
};

/** Puts the built-in lectures in a data block, from which a students' file can leave out the notes. */
const lecturesBlock: Plugin = {
  name: "lectures-block",
  async transformIndexHtml() {
    // Only now, since these import the package, which the build may have just replaced.
    const { BUILT_IN } = await import("./www/lecture/built-in/index.ts");
    const children = asDataBlock(BUILT_IN.map(written));
    const attrs = { type: "application/json", id: BUILT_IN_BLOCK };
    return [{ tag: "script", attrs, children, injectTo: "body" }];
  },
};

/** The page that students open in a live class. It has a small wasm module of its own. */
export const phoneConfig = defineConfig({
  root: "www/phone",
  logLevel: "warn",
  plugins: [viteSingleFile()],
  build: {
    outDir: "../../dist",
    emptyOutDir: false,
    modulePreload: false,
    license: { fileName: "licences.md" },
    rolldownOptions: { input: "www/phone/phone.html" },
    // Students' phones are older than lecturers' laptops.
    target: ["chrome99", "firefox115", "safari15.4"],
  },
});

export default defineConfig({
  root: "www",
  logLevel: "warn",
  plugins: [wasmBlock, lecturesBlock, viteSingleFile()],
  worker: { format: "iife" },
  build: {
    outDir: "../dist",
    emptyOutDir: true,
    modulePreload: false,
    license: { fileName: "licences.md" },
    target: ["chrome115", "firefox115", "safari17.2"],
  },
});
