// A worker that does one job at a time, with at most one waiting. Replies never arrive out of order.
import { signal } from "@preact/signals";
import { isRefusal } from "./refused.ts";
import type { FromWorker } from "./serve.ts";
import { wasm } from "./wasm.ts";

export interface Job<Request, Reply> {
  request: Request;
  done(reply: Reply): void;
  /** `why` is a sentence for the user, still without a way out. */
  failed(why: string): void;
}

const tooMuch = (cause: string) => `This run was too much for the browser (${cause}).`;

export class WorkerQueue<Request, Reply> {
  /** The finished fraction of the job in hand; null when there is none. */
  readonly progress = signal<number | null>(null);
  running?: Job<Request, Reply>;
  private waiting?: Job<Request, Reply>;
  private worker?: Worker;

  /** `Script` calls `serve`, and `here` does the same work on this thread. */
  constructor(
    private readonly Script: new () => Worker,
    private readonly here: (request: Request) => Reply,
  ) {}

  /** Starts a job, or makes it the next. */
  send(job: Job<Request, Reply>): void {
    if (this.running) {
      this.waiting = job;
      return;
    }
    this.running = job;
    this.progress.value = 0;
    try {
      this.worker ??= this.start();
      this.worker.postMessage(job.request);
    } catch {
      this.withoutWorker();
    }
  }

  /** Wasm cannot be interrupted, so the worker goes with its job. */
  abandon(): void {
    this.worker?.terminate();
    this.worker = this.running = this.waiting = undefined;
    this.progress.value = null;
  }

  private start(): Worker {
    const started = new this.Script();
    started.onmessage = ({ data }) => started === this.worker && this.receive(data);
    started.onerror = () => started === this.worker && this.withoutWorker();
    started.postMessage(wasm.slice());
    return started;
  }

  /** Some hosts of an embedded page forbid workers; a pause beats no result. */
  private withoutWorker(): void {
    const job = this.waiting ?? this.running;
    this.abandon();
    try {
      job?.done(this.here(job.request));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      job?.failed(tooMuch(error.message));
    }
  }

  private receive(message: FromWorker<Reply>): void {
    const [job, next] = [this.running, this.waiting];
    if ("progress" in message) {
      this.progress.value = message.progress;
    } else if ("failure" in message) {
      this.abandon();
      job?.failed(tooMuch(message.failure));
    } else {
      this.running = this.waiting = undefined;
      if (next) this.send(next);
      else this.progress.value = null;
      job?.done(message.reply);
    }
  }
}
