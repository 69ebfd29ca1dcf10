// The scenario being edited, the last one that could run, and undo.
import { batch, computed, signal } from "@preact/signals";
import { _check, type Problem, type Scenario } from "../../../pkg/internal.js";
import { type Cursor, cursor, moveCursor } from "../cursor.ts";
import { isSame } from "../helpers/same.ts";
import { inputError, remark } from "../notices.ts";
import { EXAMPLE } from "./presets.ts";

const KEPT_EDITS = 200;

interface Edition {
  /** What the controls show. It may be infeasible. */
  draft: Scenario;
  /** What the stage shows: the draft, or the last one that was feasible. */
  runnable: Scenario;
  /** The draft before it was fitted to its parameters, so that changing them back loses nothing. */
  unfitted?: Scenario;
}

/** What one undo or redo brings back. */
interface UndoStep {
  edition: Edition;
  /** For an edit that a view keeps in the cursor: that part of it, here and across the edit. */
  places?: [here: Partial<Cursor>, across: Partial<Cursor>];
  /** For an edit of something else, such as a lecture: what restores it here, and across the edit. */
  acts?: [here: () => void, across: () => void];
}

export const edition = signal<Edition>({ draft: EXAMPLE, runnable: EXAMPLE });
export const past = signal<UndoStep[]>([]);
const future = signal<UndoStep[]>([]);

export const draft = computed(() => edition.value.draft);
export const runnable = computed(() => edition.value.runnable);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

const settingsText = computed(() =>
  JSON.stringify({ ...draft.value, files: undefined, points: undefined, faults: undefined }),
);
/** The part of the draft that the controls show, which a click on a server leaves alone. */
export const settings = computed<Scenario>(() => JSON.parse(settingsText.value));
export const problem = computed(() =>
  draft.value === runnable.value ? null : problemIn(draft.value),
);

export function problemIn(scenario: Scenario): Problem | null {
  try {
    _check(scenario);
    return null;
  } catch (error) {
    return error as Problem;
  }
}

let lastGesture: unknown;

/** Edits of one gesture, such as a drag, undo together. */
function keep(gesture: unknown, places?: UndoStep["places"], acts?: UndoStep["acts"]): void {
  const first = gesture && gesture === lastGesture ? past.value.at(-1) : undefined;
  const earlier = first ? past.value.slice(0, -1) : past.value.slice(1 - KEPT_EDITS);
  const step: UndoStep = {
    edition: first?.edition ?? edition.value,
    places: places && [first?.places?.[0] ?? places[0], places[1]],
    acts: acts && [first?.acts?.[0] ?? acts[0], acts[1]],
  };
  past.value = [...earlier, step];
  lastGesture = gesture;
  future.value = [];
}

export function record(next: Edition, gesture?: unknown, places?: UndoStep["places"]): void {
  batch(() => {
    inputError.value = null;
    if (isSame(next, edition.value)) return;
    keep(gesture, places);
    edition.value = next;
  });
}

/** Moves part of the cursor as an edit. Undoing it returns to the view in which it was made. */
export function recordMove(from: Partial<Cursor>, to: Partial<Cursor>, gesture?: unknown): void {
  const { view } = cursor.value;
  batch(() => {
    inputError.value = null;
    if (isSame(from, to)) return;
    keep(gesture, [
      { ...from, view },
      { ...to, view },
    ]);
    moveCursor(to);
  });
}

/** Makes an edit of something that is neither the scenario nor the cursor, so that Undo covers it. */
export function recordAct(make: () => void, takeBack: () => void, gesture?: unknown): void {
  batch(() => {
    keep(gesture, undefined, [takeBack, make]);
    make();
  });
}

/** Empties the history, and gives a function that puts it back as it was. */
export function parkHistory(): () => void {
  const parked = [past.value, future.value] as const;
  [past.value, future.value, lastGesture] = [[], [], undefined];
  return () => {
    [past.value, future.value] = parked;
    lastGesture = undefined;
  };
}

export function propose(scenario: Scenario, unfitted?: Scenario): void {
  record({ draft: scenario, runnable: problemIn(scenario) ? runnable.value : scenario, unfitted });
}

function move(from: typeof past, to: typeof past): void {
  const next = from.value.at(-1);
  if (!next) return;
  batch(() => {
    lastGesture = undefined;
    inputError.value = null;
    remark(null);
    from.value = from.value.slice(0, -1);
    const { places, acts } = next;
    const back: UndoStep = {
      edition: edition.value,
      places: places && [places[1], places[0]],
      acts: acts && [acts[1], acts[0]],
    };
    to.value = [...to.value, back];
    if (acts) acts[0]();
    else edition.value = next.edition;
    if (places) moveCursor(places[0]);
  });
}

export const undo = () => move(past, future);
export const redo = () => move(future, past);
