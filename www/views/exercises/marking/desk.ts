// The hand-ins that the lecturer is marking. They stay in memory, and are never stored or linked.
import { batch, computed, signal } from "@preact/signals";
import { inputError, messageOf } from "../../../core/notices.ts";
import type { HandIn } from "../homework/handIn.ts";
import { type Homework, identityOf, opens, tidied } from "../homework/homework.ts";
import { gradebookOf, gradesOf, homeworksIn, type Script } from "./marks.ts";
import { type Arrival, type Parcel, unpack } from "./unpacking.ts";

/** The page gets a turn this often, so that it can draw the progress and take a click. */
const SLICE_MS = 20;
/** Trying a passphrase is slow by design, so only this many of the commonest homeworks are tried. */
const MOST_TRIED = 12;

export const arrivals = signal<Arrival[]>([]);
export const passphrase = signal("");
export const progress = signal<number | null>(null);
export const refusal = signal("");
/** The student's work that is open, and the exercise in sight. */
export const inspected = signal<{ script: Script; kind: string } | null>(null);

/** The homework that the passphrase opened, with all its hand-ins. */
const marked = signal<{ homework: Homework; scripts: Script[] } | null>(null);
/** The repeated hand-ins that she has chosen to count, with her last choice last. */
const chosen = signal<HandIn[]>([]);

export const gradebook = computed(
  () => marked.value && gradebookOf(marked.value.homework, marked.value.scripts, chosen.value),
);

export function countInstead(handIn: HandIn): void {
  chosen.value = [...chosen.value, handIn];
}

type Pause = (done: number) => Promise<void>;

let running = new AbortController();
let queue = Promise.resolve();

export function cancel(): void {
  running.abort();
  running = new AbortController();
}

/** Runs one job after another, so that files dropped during a job are not lost. */
function enqueue(job: (pause: Pause) => Promise<void>): void {
  const { signal: cancelled } = running;
  let resumed = 0;
  const pause = async (done: number) => {
    if (performance.now() - resumed > SLICE_MS) {
      progress.value = done;
      await new Promise((resume) => setTimeout(resume));
      resumed = performance.now();
    }
    cancelled.throwIfAborted();
  };
  queue = queue
    .then(() => job(pause))
    .catch((error) => {
      if (!cancelled.aborted) inputError.value = messageOf(error);
    })
    .finally(() => {
      progress.value = null;
    });
}

async function markAll(homework: Homework, pause: Pause): Promise<void> {
  const [all, scripts] = [arrivals.value, [] as Script[]];
  for (const [i, one] of all.entries()) {
    await pause(i / all.length);
    if ("handIn" in one && identityOf(one.handIn.homework) === identityOf(homework)) {
      scripts.push({ ...one, grades: gradesOf(one.handIn) });
    }
  }
  batch(() => {
    marked.value = { homework, scripts };
    refusal.value = "";
    inspected.value = null;
  });
}

async function unlock(candidates: Homework[], pause: Pause): Promise<void> {
  const typed = passphrase.value;
  for (const [i, homework] of candidates.entries()) {
    await pause(i / candidates.length);
    if (await opens(typed, homework)) return markAll(homework, pause);
  }
  const [commonest] = candidates;
  marked.value = null;
  refusal.value = !commonest
    ? "There is no hand-in to mark yet. Drop the files first."
    : tidied(typed)
      ? `That is not the passphrase of “${commonest.title}”. Type the one that you set it with, with the same capitals.`
      : `Type the passphrase that you set “${commonest.title}” with.`;
}

const commonestHomeworks = () =>
  homeworksIn(arrivals.value)
    .slice(0, MOST_TRIED)
    .map(({ homework }) => homework);

/** Marks this homework, or else the commonest one that the passphrase opens. */
export const mark = (homework?: Homework): void =>
  enqueue((pause) => unlock(homework ? [homework] : commonestHomeworks(), pause));

export function receive(parcels: Parcel[] | Promise<Parcel[]>): void {
  enqueue(async (pause) => {
    await pause(0);
    const unpacked = await unpack(await parcels, pause);
    // The same file, dropped a second time, is no repeated id.
    const known = new Set(arrivals.value.map((one) => JSON.stringify(one)));
    const fresh = unpacked.filter((one) => !known.has(JSON.stringify(one)));
    arrivals.value = [...arrivals.value, ...fresh];
    refusal.value = "";
    if (marked.value) await markAll(marked.value.homework, pause);
    else if (passphrase.value) await unlock(commonestHomeworks(), pause);
  });
}

/** Brings back what Start over removed. It is offered until new files arrive. */
export const putBack = signal<(() => void) | null>(null);

export function clearDesk(): void {
  const before = [arrivals.value, chosen.value, passphrase.value, marked.value] as const;
  cancel();
  batch(() => {
    [arrivals.value, chosen.value, passphrase.value, marked.value] = [[], [], "", null];
    refusal.value = "";
    inspected.value = null;
    putBack.value = () => {
      [arrivals.value, chosen.value, passphrase.value, marked.value] = before;
    };
  });
}
