// Keeps the results of Your data in step with what is asked, while that view is open.

import { batch, effect, signal, untracked } from "@preact/signals";
import { cursor } from "../../core/cursor.ts";
import { WorkerQueue } from "../../core/engine/queue.ts";
import { download } from "../../core/files.ts";
import { inputError } from "../../core/notices.ts";
import { dataView } from "./descriptor.ts";
import { type DataJob, type DataReply, dataRunner } from "./jobs.ts";
import type { PictureJob, PictureReply } from "./pictures/job.ts";
import { dataScenario, pictureFormula } from "./settings.ts";
import { frames, options, ownTable, page, sample } from "./sources.ts";
import type { TableJob, TableReply } from "./table/job.ts";
import DataWorker from "./worker.ts?worker&inline";

/** A job that has run this long is given up for a newer one. A shorter one is worth showing. */
const PATIENCE_MS = 700;

export const dataQueue = new WorkerQueue<DataJob, DataReply>(
  DataWorker,
  dataRunner(() => {}),
);

export const tableRun = signal<(TableReply & { job: TableJob }) | undefined>(undefined);
export const pictureRun = signal<(PictureReply & { job: PictureJob }) | undefined>(undefined);
/** While the slider moves, smaller pictures stand in for those of `pictureRun`. */
export const sliding = signal(false);
export const preview = signal<PictureReply["done"]>(undefined);
/** The work was given up, and waits for a change or to be asked again. */
export const stopped = signal(false);

let asked: { key: string; job: DataJob } | undefined;
let impatience: number | undefined;

function currentJob(): DataJob {
  const [data, { server, file }] = [dataView.now(), cursor.value];
  const shared = { scenario: dataScenario.value, oneChunk: data.oneChunk };
  if (data.sheet === "table") {
    const { formula, inherited } = ownTable.value ?? { formula: data.formula, inherited: false };
    const { id, bytes } = ownTable.value ?? sample.value;
    return {
      ...shared,
      source: { id, bytes },
      formula,
      inherited,
      options: options.value,
      page: page.value,
    };
  }
  const pictures = frames.value.map(({ pixels }) => pixels);
  const formula = pictureFormula(data, pictures.length);
  return {
    ...shared,
    pictures,
    formula,
    watched: { server, file },
    plain: data.plain,
    quick: sliding.value,
  };
}

function accept(job: DataJob, reply: DataReply): void {
  if ("pictures" in job) {
    const { done } = reply as PictureReply;
    preview.value = job.quick ? done : undefined;
    if (!job.quick) pictureRun.value = { ...(reply as PictureReply), job };
  } else {
    const { done } = reply as TableReply;
    if (done?.csv) download("sppc-results.csv", "text/csv", done.csv);
    tableRun.value = { ...(reply as TableReply), job };
  }
}

function send(request: DataJob): void {
  const job = {
    request,
    done: (reply: DataReply) => batch(() => accept(request, reply)),
    failed: (why: string) => {
      stop();
      inputError.value = `${why} Try less data, or a smaller N.`;
    },
  };
  stopped.value = false;
  const ahead = dataQueue.running;
  dataQueue.send(job);
  clearTimeout(impatience);
  impatience = window.setTimeout(() => {
    if (!ahead || dataQueue.running !== ahead) return;
    dataQueue.abandon();
    dataQueue.send(job);
  }, PATIENCE_MS);
}

/** What is on screen would no longer answer what the controls ask, so it goes too. */
export function stop(): void {
  dataQueue.abandon();
  batch(() => {
    stopped.value = true;
    const [table, pictures] = [tableRun.value, pictureRun.value];
    tableRun.value = table && { ...table, done: undefined, refusal: undefined };
    pictureRun.value = pictures && { job: pictures.job };
    preview.value = undefined;
  });
}

export const runAgain = () => send(currentJob());
export const runAnyway = () => send({ ...currentJob(), patient: true });
export const saveResults = () => send({ ...(currentJob() as TableJob), csv: true });

export function followData(): void {
  effect(() => {
    if (cursor.value.view !== dataView.name) return;
    const job = currentJob();
    const key = JSON.stringify({ ...job, pictures: undefined });
    const picturesOf = (any?: DataJob) => (any && "pictures" in any ? any.pictures[0] : undefined);
    if (asked?.key === key && picturesOf(asked.job) === picturesOf(job)) return;
    asked = { key, job };
    untracked(() => send(job));
  });
}
