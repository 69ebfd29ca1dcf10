import { initSync } from "../../../pkg/internal.js";
import packed from "../../../pkg/sppc_bg.wasm?gzip";
import { fromBase64 } from "../helpers/base64.ts";

/** Kept for the workers, since a page on file:// cannot fetch it. */
export let wasm: ArrayBuffer;

export async function loadWasm(): Promise<void> {
  const stream = new Response(fromBase64(packed)).body?.pipeThrough(
    new DecompressionStream("gzip"),
  );
  wasm = await new Response(stream).arrayBuffer();
  initSync({ module: wasm });
}
