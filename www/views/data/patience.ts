// Times the start of a run, so that one that would take over a minute is asked about first.
import { counted } from "../../core/helpers/words.ts";
import { refuse } from "./refusal.ts";

const TRIAL_MS = 600;
const LONG_MS = 60_000;

function duration(ms: number): string {
  const minutes = Math.round(ms / 60_000);
  return minutes < 90 ? counted(minutes, "minute") : counted(Math.round(minutes / 60), "hour");
}

export class Estimate {
  /** The first block also pays for the set-up, so the trial starts after it. */
  private start?: { at: number; done: number };
  private leftMs?: number;

  constructor(private readonly now = () => performance.now()) {}

  /** Told the finished fraction after each block. */
  isBearable(done: number): boolean {
    const at = this.now();
    this.start ??= { at, done };
    const spent = at - this.start.at;
    if (spent >= TRIAL_MS) this.leftMs ??= (spent * (1 - done)) / (done - this.start.done);
    return (this.leftMs ?? 0) <= LONG_MS;
  }

  question = (): Error =>
    refuse(
      `This run would take about ${duration(this.leftMs ?? 0)} here. Fewer servers, a lower T or less data would be quicker.`,
      { isLong: true },
    );
}
