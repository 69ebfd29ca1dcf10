// Hands each job of Your data to the code for tables or for pictures.
import type { Progress } from "./compute.ts";
import { type PictureJob, type PictureReply, runPictures } from "./pictures/job.ts";
import { type TableJob, type TableReply, tableRunner } from "./table/job.ts";

export type DataJob = TableJob | PictureJob;
export type DataReply = TableReply | PictureReply;

/** Answers the jobs of Your data, on either thread. */
export function dataRunner(progress: Progress): (job: DataJob) => DataReply {
  const runTable = tableRunner(progress);
  return (job) => ("pictures" in job ? runPictures(job, progress) : runTable(job));
}
