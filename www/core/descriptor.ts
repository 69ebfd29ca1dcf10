// What a view is, as far as links, tabs and scripts care. A descriptor needs no browser.
import { type Cursor, cursor, moveCursor, START } from "./cursor.ts";
import { turned } from "./helpers/lists.ts";
import { type Reader, type Readers, shape } from "./saved.ts";
import { recordMove } from "./scenario/history.ts";

export interface Descriptor {
  /** In links, and the id of its panel. It is the name of its folder too. */
  name: string;
  tab: string;
  /** From a link's cursor, the keys that are this view's own. */
  read: Reader<object>;
  pageOf(at: Cursor): string;
  /** The way to each page as it starts: for short links, screenshots and tests. */
  everyPage(): Partial<Cursor>[];
  /** The way to a page with the rest of its state as it is, where that is not the way above. */
  turnedTo?(page: string, at: Cursor): Partial<Cursor>;
  /** The way to what a page of an earlier release has become. */
  wayToFormer?(page: string): Partial<Cursor> | undefined;
  onPreset?(name: string): void;
  /** A warning for whoever shares a link, if this view's part of it should stay secret. */
  secretIn?(at: Cursor): string | undefined;
  /** The seed of a scenario that would give that secret away, in whichever view it is shown. */
  secretSeedIn?(at: Cursor): string | undefined;
}

export const wayTo = (view: Descriptor, page: string): Partial<Cursor> | undefined =>
  view.everyPage().find((way) => view.pageOf({ ...START, ...way }) === page) ??
  view.wayToFormer?.(page);

interface Description<State, Key extends keyof State> {
  name: string;
  tab: string;
  /** In the order in which the arrow keys turn them. */
  pages: readonly (State[Key] & string)[];
  /** The part of the state that holds the page. */
  page: Key;
  /** What a link restores. Old links lack what is added here, and get its default. */
  state: Readers<State>;
  /** Rewrites the state in a link of an earlier release, before it is read. */
  migrate?(saved: Record<string, unknown>): Record<string, unknown>;
  /** What a preset changes in the state, if anything. */
  forPreset?(name: string): NoInfer<Partial<State>> | undefined;
}

/** The descriptor of a view that is a row of pages, and keeps its state under its name. */
export function describe<State, Key extends keyof State>(description: Description<State, Key>) {
  const { name, tab, pages, page, state, migrate = (saved) => saved, forPreset } = description;
  const read = (saved: unknown) => shape(state)(migrate(Object(saved)));
  const start = read(undefined);
  const of = (at: Cursor): State => Reflect.get(at, name) ?? start;
  const place = (change: Partial<State>, from = start): Partial<Cursor> => ({
    [name]: { ...from, ...change },
  });
  const toPage = (to: State[Key]) => Object({ [page]: to }) as Partial<State>;
  const change = (to: Partial<State>, also?: Partial<Cursor>) =>
    moveCursor({ ...place(to, of(cursor.value)), ...(also ?? { pick: null }) });
  const descriptor: Descriptor = {
    name,
    tab,
    read: shape({ [name]: read }),
    pageOf: (at) => String(of(at)[page]),
    everyPage: () => pages.map((one) => ({ view: name, ...place(toPage(one)) })),
    turnedTo: (to, at) => place(toPage(to as State[Key]), of(at)),
    wayToFormer(former) {
      const saved = { [page]: former };
      return migrate(saved)[String(page)] === former
        ? undefined
        : { view: name, [name]: read(saved) };
    },
    onPreset(preset) {
      const to = forPreset?.(preset);
      if (to) change(to);
    },
  };
  return {
    ...descriptor,
    start,
    of,
    now: () => of(cursor.value),
    /** Clears the selection, unless it is given more of the cursor to move. */
    change,
    /** A change that can be undone. */
    edit(to: Partial<State>, gesture?: unknown) {
      const now = of(cursor.value);
      recordMove(place({}, now), place(to, now), gesture);
    },
    turn: (by: number) => change(toPage(turned<State[Key]>(pages, of(cursor.value)[page], by))),
  };
}
