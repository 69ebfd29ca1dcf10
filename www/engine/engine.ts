// Runs small scenarios at once and large ones in a worker. Replies never arrive out of order.
import { signal } from "@preact/signals";
import { _budget, initSync, type Scenario } from "../../pkg/sppc.js";
import wasmUrl from "../../pkg/sppc_bg.wasm?inline";
import { fromBase64 } from "../common/base64.ts";
import { mapKey, type Reply, type Request, runKey, runner } from "./runner.ts";
import type { FromWorker } from "./worker.ts";
import InlineWorker from "./worker.ts?worker&inline";

/** Multiplications that fit in about a frame. */
const INSTANT_WORK = 1.5e6;

interface Job {
  request: Request;
  done(reply: Reply): void;
  failed(why: string): void;
}

/** The finished fraction of the worker's job; null when it has none. */
export const progress = signal<number | null>(null);

const wasm = fromBase64(wasmUrl.slice(wasmUrl.indexOf(",") + 1));
const here = runner(() => {});
let worker: Worker | undefined;
let running: Job | undefined;
let waiting: Job | undefined;
let sized: { key: string; work: number } | undefined;

export function loadWasm(): void {
  initSync({ module: wasm });
}

function isInstant(scenario: Scenario): boolean {
  const key = runKey(scenario);
  if (sized?.key !== key) sized = { key, work: _budget(scenario).work };
  return sized.work <= INSTANT_WORK;
}

export function submit(job: Job): void {
  const { scenario } = job.request;
  const map = mapKey(job.request);
  const isWanted = (other: Request) =>
    runKey(other.scenario) === runKey(scenario) && (mapKey(other) ?? map) === map;
  if (running && isWanted(running.request)) {
    waiting = job;
    return;
  }
  if (running) abandon();
  if (!map && isInstant(scenario)) job.done(here(job.request));
  else send(job);
}

/** Wasm cannot be interrupted, so the worker goes with its job. */
export function abandon(): void {
  worker?.terminate();
  worker = running = waiting = undefined;
  progress.value = null;
}

function send(job: Job): void {
  running = job;
  progress.value = 0;
  try {
    worker ??= startWorker();
    worker.postMessage(job.request);
  } catch {
    withoutWorker();
  }
}

function startWorker(): Worker {
  const started = new InlineWorker();
  started.onmessage = ({ data }) => started === worker && receive(data);
  started.onerror = () => started === worker && withoutWorker();
  started.postMessage(wasm);
  return started;
}

/** Some hosts of an embedded page forbid workers; a pause beats no picture. */
function withoutWorker(): void {
  const job = waiting ?? running;
  abandon();
  job?.done(here(job.request));
}

function receive(message: FromWorker): void {
  const [job, next] = [running, waiting];
  if ("progress" in message) {
    progress.value = message.progress;
  } else if ("failure" in message) {
    abandon();
    job?.failed(message.failure);
  } else {
    running = waiting = undefined;
    if (next) send(next);
    else progress.value = null;
    job?.done(message.reply);
  }
}
