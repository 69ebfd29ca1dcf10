// What a scene is made of. docs/architecture.md has the recipe for adding one.
import type { ComponentChildren } from "preact";
import type { Spent } from "../../../pkg/internal.js";
import { type Reader, type Readers, shape } from "../../core/saved.ts";
import type { Drawing, Handle } from "../../kit/curves/drawing.ts";
import type { HandleRule } from "./handles.ts";

/** What a scene says and draws, with its handles as they stand. */
export interface Telling {
  /** The lesson, in one line. */
  headline: string;
  words: string;
  controls?: ComponentChildren;
  /** The servers that the Story has needed so far, and a few words on what this scene adds. */
  meter?: { spent: Spent; news: string };
  drawing?: Drawing;
  /** A picture to stand beside the drawing, or in its place. */
  more?: ComponentChildren;
  /** On a phone, the figure takes the paragraph's room too. */
  isTall?: boolean;
}

/** A scene that lays out the whole screen itself. */
interface WholeScreen {
  screen: ComponentChildren;
}

/** What a scene can do when the reader touches it. */
export interface Actions<Values> {
  /** Moves some handles. Changes with the same `gesture`, such as one drag, are undone together. */
  set(change: Partial<Values> | ((now: Values) => Partial<Values>), gesture?: object): void;
  /** Ties a grip in the drawing to one of the scene's sliders. */
  grip(key: keyof Values): Pick<Handle, "stops" | "value" | "set">;
  /** Goes to another scene. */
  open(id: string): void;
}

interface SceneScript<Values> {
  /** One word for the rail. In lower case it is the scene's id in links. */
  name: string;
  /** An id that released links use for this scene. */
  formerId?: string;
  /** For a deeper scene, the id of the scene on the main path that offers it. A clicker skips it. */
  deepens?: string;
  handles: { [Key in keyof Values]: HandleRule<Values[Key]> };
  /** The positions for the tests to try. By default, they try every mix of the handles' extremes. */
  extremes?: NoInfer<Partial<Values>>[];
  tell(values: Values, actions: Actions<Values>): Telling | WholeScreen;
}

/** A scene as the list holds it, without the types of its own handles. */
export interface Scene {
  id: string;
  name: string;
  formerId?: string;
  deepens?: string;
  read: Reader<object>;
  extremes: object[];
  tell(values: object, actions: Omit<Actions<object>, "grip">): Telling | WholeScreen;
}

export function scene<Values extends object>(script: SceneScript<Values>): Scene {
  const { name, formerId, deepens, handles } = script;
  const rules = Object.entries<HandleRule<unknown>>(handles);
  const readers = Object.fromEntries(rules.map(([key, { read }]) => [key, read]));
  const mixes = rules.reduce<object[]>(
    (all, [key, rule]) => all.flatMap((mix) => rule.extremes.map((to) => ({ ...mix, [key]: to }))),
    [{}],
  );
  return {
    id: name.toLowerCase(),
    name,
    formerId,
    deepens,
    read: shape(readers as Readers<Values>),
    extremes: script.extremes ?? mixes,
    tell(values, actions) {
      const grip = (key: keyof Values) => ({
        stops: handles[key].stops ?? [],
        value: Number((values as Values)[key]),
        set: (to: number, gesture?: object) => actions.set({ [key]: to }, gesture),
      });
      return script.tell(values as Values, { ...actions, grip } as Actions<Values>);
    },
  };
}

/** A scene's drawing as it is on arrival, for a thumbnail. */
export function firstDrawingOf({ read, tell }: Scene): Drawing | undefined {
  const told = tell(read(undefined), { set() {}, open() {} });
  return "drawing" in told ? told.drawing : undefined;
}
