// Runs small scenarios at once and large ones in a worker.
import { _work, type Scenario } from "../../../pkg/internal.js";
import { type Job, WorkerQueue } from "./queue.ts";
import { mapKey, type Reply, type Request, runKey, runner } from "./runner.ts";
import StageWorker from "./worker.ts?worker&inline";

/** A run of at most this many multiplications fits in about a frame, so it needs no worker. */
const INSTANT_WORK = 1.5e6;

export const runHere = runner(() => {});
export const stageQueue = new WorkerQueue(StageWorker, runHere);
let sized: { key: string; work: number } | undefined;

function isInstant(scenario: Scenario): boolean {
  const key = runKey(scenario);
  if (sized?.key !== key) sized = { key, work: _work(scenario) };
  return sized.work <= INSTANT_WORK;
}

export function submit(job: Job<Request, Reply>): void {
  const { scenario } = job.request;
  const map = mapKey(job.request);
  const isWanted = (other: Request) =>
    runKey(other.scenario) === runKey(scenario) && (mapKey(other) ?? map) === map;
  if (stageQueue.running && !isWanted(stageQueue.running.request)) stageQueue.abandon();
  if (!stageQueue.running && !map && isInstant(scenario)) job.done(runHere(job.request));
  else stageQueue.send(job);
}
