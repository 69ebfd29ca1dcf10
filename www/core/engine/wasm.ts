import { initSync } from "../../../pkg/internal.js";

/** Kept for the workers, since a page on file:// cannot fetch it. */
export let wasm: Uint8Array<ArrayBuffer>;

export function startWasm(bytes: Uint8Array<ArrayBuffer>, module: WebAssembly.Module): void {
  wasm = bytes;
  initSync({ module });
}
