// Starts the wasm, which `vite.config.ts` puts inside the page because a page on file:// cannot fetch it.
import { initSync } from "../../../pkg/internal.js";
import { fromBase64 } from "../helpers/base64.ts";

/** The module's bytes, which each worker is sent. */
export const wasm = fromBase64(document.getElementById("wasm")?.textContent ?? "");

export async function startWasm(): Promise<void> {
  initSync({ module: await WebAssembly.compile(wasm) });
}
