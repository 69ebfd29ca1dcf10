// Runs small scenarios at once and large ones in a worker.
import { _heistWork, _work, type Scenario } from "../../../pkg/internal.js";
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

/** Names the experiment in a request, if it may take long even where the run itself is small. */
function longKey(request: Request): string | undefined {
  const { scenario, attack, focus } = request;
  if (attack?.kind !== "heist") return mapKey(request);
  const isLong = _heistWork(scenario, attack.switch) > INSTANT_WORK;
  return isLong ? JSON.stringify([attack, focus]) : undefined;
}

export function submit(job: Job<Request, Reply>): void {
  const { scenario } = job.request;
  const long = longKey(job.request);
  const isWanted = (other: Request) =>
    runKey(other.scenario) === runKey(scenario) && (longKey(other) ?? long) === long;
  if (stageQueue.running && !isWanted(stageQueue.running.request)) stageQueue.abandon();
  if (!stageQueue.running && !long && isInstant(scenario)) job.done(runHere(job.request));
  else stageQueue.send(job);
}
