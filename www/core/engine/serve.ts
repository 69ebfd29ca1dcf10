// A worker's side of a `WorkerQueue`.
import { initSync } from "../../../pkg/internal.js";

/** Oftener than a screen can show would only keep the page busy. */
const PROGRESS_MS = 30;

export type FromWorker<Reply> = { progress: number } | { reply: Reply } | { failure: string };

export function serve<Request, Reply>(
  runner: (progress: (done: number) => void) => (request: Request) => Reply,
): void {
  const post = (message: FromWorker<Reply>) => postMessage(message);
  let answer: ((request: Request) => Reply) | undefined;
  let reported = 0;
  const report = (progress: number) => {
    if (performance.now() - reported < PROGRESS_MS) return;
    reported = performance.now();
    post({ progress });
  };

  // The first message brings the wasm.
  addEventListener("message", ({ data }) => {
    try {
      if (answer) return post({ reply: answer(data) });
      initSync({ module: data });
      answer = runner(report);
    } catch (error) {
      post({ failure: String(error) });
    }
  });
}
