// Starts the wasm, which `vite.config.ts` puts inside the page because a page on file:// cannot fetch it.
import { initSync } from "../../../pkg/internal.js";
import { fromBase64 } from "../helpers/base64.ts";

/** The module's bytes, which each worker is sent. They are there once `startWasm` is done. */
export let wasm: Uint8Array<ArrayBuffer>;

export async function startWasm(): Promise<void> {
  const packed = new Response(fromBase64(document.getElementById("wasm")?.textContent ?? ""));
  const unpacked = new Response(packed.body?.pipeThrough(new DecompressionStream("gzip")));
  wasm = new Uint8Array(await unpacked.arrayBuffer());
  initSync({ module: await WebAssembly.compile(wasm) });
}
