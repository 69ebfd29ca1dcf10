import { initSync } from "../../pkg/sppc.js";
import { type Reply, type Request, runner } from "./runner.ts";

export type FromWorker = { progress: number } | { reply: Reply } | { failure: string };

const post = (message: FromWorker) => postMessage(message);
const answer = runner((progress) => post({ progress }));

// The first message is the wasm itself, since a page on file:// cannot fetch it.
addEventListener("message", ({ data }: MessageEvent<Uint8Array<ArrayBuffer> | Request>) => {
  try {
    if (data instanceof Uint8Array) initSync({ module: data });
    else post({ reply: answer(data) });
  } catch (error) {
    post({ failure: String(error) });
  }
});
