// Starts the wasm, which the build puts inside the page because a page on file:// cannot fetch it.
import { initSync } from "../../../pkg/internal.js";
import dataUrl from "../../../pkg/sppc_bg.wasm?url";
import { fromBase64 } from "../helpers/base64.ts";

/** The module's bytes, which each worker is sent. */
export const wasm = fromBase64(dataUrl.slice(dataUrl.indexOf(",") + 1));

export async function startWasm(): Promise<void> {
  initSync({ module: await WebAssembly.compile(wasm) });
}
