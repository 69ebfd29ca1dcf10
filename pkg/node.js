import { readFileSync } from "node:fs";
import { initSync } from "./sppc.js";

initSync({ module: readFileSync(new URL("sppc_bg.wasm", import.meta.url)) });

export * from "./sppc.js";
export { default } from "./sppc.js";
