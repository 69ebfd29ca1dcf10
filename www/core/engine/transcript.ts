// A whole run with every message, as JSON. It may take seconds, so a worker makes it.
import type { Scenario } from "../../../pkg/internal.js";
import { WorkerQueue } from "./queue.ts";
import { transcriber } from "./runner.ts";
import RunWorker from "./worker.ts?worker&inline";

export const transcriptQueue = new WorkerQueue(
  RunWorker,
  transcriber(() => {}),
);

/** Never settles if the queue is abandoned. */
export function transcriptOf(scenario: Scenario): Promise<Blob> {
  return new Promise((resolve, reject) => {
    transcriptQueue.abandon();
    transcriptQueue.send({
      request: { transcribe: scenario },
      done(reply) {
        // The worker's memory never shrinks.
        transcriptQueue.abandon();
        if ("json" in reply) resolve(reply.json);
        else reject(new Error(reply.refusal));
      },
      failed: (why) => reject(new Error(`${why} Try a smaller N.`)),
    });
  });
}
