import { initSync } from "../../pkg/internal.js";
import { dataRunner } from "../data/jobs.ts";
import { runner } from "./runner.ts";

const RUNNERS = { stage: runner, data: dataRunner };
/** Oftener than a screen can show would only keep the page busy. */
const PROGRESS_MS = 30;

export type LaneName = keyof typeof RUNNERS;
export type FromWorker<Reply> = { progress: number } | { reply: Reply } | { failure: string };

const post = (message: FromWorker<unknown>) => postMessage(message);
let answer: ((request: never) => unknown) | undefined;
let reported = 0;

function report(progress: number): void {
  if (performance.now() - reported < PROGRESS_MS) return;
  reported = performance.now();
  post({ progress });
}

// The first message brings the wasm, and says which work this is for.
addEventListener("message", ({ data }) => {
  try {
    if (answer) return post({ reply: answer(data as never) });
    initSync({ module: data.wasm });
    answer = RUNNERS[data.lane as LaneName](report);
  } catch (error) {
    post({ failure: String(error) });
  }
});
