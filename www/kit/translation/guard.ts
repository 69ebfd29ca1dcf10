// Lets the page follow its state under a browser's translator, which replaces and moves nodes that
// Preact still holds. While Preact renders, it sees its own tree, and a passage that it is about to
// change is first put back as it left it. The translator then takes that passage afresh.
import { type ComponentChild, options, render } from "preact";
import { keepOriginals, placeOf, restoreAround } from "./originals.ts";

const WATCHED = { subtree: true, childList: true, characterDataOldValue: true };

/** What has been put back in this render. There is none outside a render. */
let restored: Set<Node> | undefined;
let isGuarding = false;

/** Works on the page as the reader sees it, translated or not, even during a render. */
export function asShown<T>(work: () => T): T {
  const paused = restored;
  restored = undefined;
  try {
    return work();
  } finally {
    restored = paused;
  }
}

/** A method or a setter of these nodes puts the passage back before it acts. */
function restoreBefore<Kind extends Node>(kind: Kind, names: string[], when = (_: Kind) => true) {
  for (const name of names) {
    const property = Object.getOwnPropertyDescriptor(kind, name);
    if (!property) continue;
    const part = property.set ? "set" : "value";
    const act = property[part];
    function guarded(this: Kind, ...rest: unknown[]) {
      const done = restored;
      if (done && when(this)) asShown(() => restoreAround(this, done));
      return act.apply(this, rest);
    }
    Object.defineProperty(kind, name, { [part]: guarded });
  }
}

function readOriginal(name: keyof Node, part: "parent" | "next"): void {
  const read = Object.getOwnPropertyDescriptor(Node.prototype, name)?.get;
  Object.defineProperty(Node.prototype, name, {
    get(this: Node) {
      const place = restored && placeOf(this);
      return place ? place[part] : read?.call(this);
    },
  });
}

/** These are all the ways in which a render finds and changes nodes. */
function guard(): void {
  isGuarding = true;
  readOriginal("parentNode", "parent");
  readOriginal("nextSibling", "next");
  restoreBefore(Node.prototype, ["insertBefore"]);
  restoreBefore(CharacterData.prototype, ["data", "remove"]);
  restoreBefore(Element.prototype, ["moveBefore", "remove", "replaceChildren"]);
  // An element that was swapped for a copy would change unseen.
  restoreBefore(Element.prototype, ["setAttribute", "removeAttribute"], (one) => !one.isConnected);
}

/**
 * Nothing is wrapped or recorded until something other than a render changes the page's nodes. So
 * the page itself must change them only in a render or a layout effect.
 */
export function renderTranslatable(content: ComponentChild, root: Element): void {
  const notice = (changes: MutationRecord[]) => {
    if (changes.length === 0) return;
    keepOriginals(changes);
    if (!isGuarding) guard();
  };
  const watcher = new MutationObserver(notice);
  const unwatched = (draw: () => void) => {
    notice(watcher.takeRecords());
    watcher.disconnect();
    restored = new Set();
    try {
      draw();
    } finally {
      restored = undefined;
      watcher.observe(root, WATCHED);
    }
  };
  options.debounceRendering = (draw) => queueMicrotask(() => unwatched(draw));
  unwatched(() => render(content, root));
}
