// The dialog that lists the symbols and the keys.
import { PAPER } from "../core/paper/item.ts";
import { views } from "../core/views.ts";
import { Dialog } from "../kit/controls/Dialog.tsx";
import { closeDialog } from "../kit/display.ts";
import { Above } from "../kit/typesetting/Above.tsx";
import { Glossary } from "../kit/typesetting/Glossary.tsx";

const keyHelp = () =>
  [
    ["→  PageDown", "Next step or scene"],
    ["←  PageUp", "Previous step or scene"],
    ["Home  End", "First step, last step"],
    [views.map((_, i) => i).join("  "), "The views, in the order of their tabs"],
    ...views.flatMap(({ keys = [] }) =>
      keys.map(({ key, help }) => [key.toUpperCase(), help] as const),
    ),
    ["Tab", "Move between groups of numbers and controls"],
    ["↑  ↓", "Move within a group; change a parameter or a handle"],
    ["Enter", "Explain a number; flip a server"],
    ["Esc", "Leave a text box, a selection or present mode"],
    ["Ctrl+Z  Ctrl+Shift+Z", "Undo, redo (⌘ on a Mac)"],
    ["I", "The paper’s index"],
    ["F", "Present"],
    ["Space  ↓  ↑", "In Present: next step, or previous"],
    ["B  .", "In Present: blank the screen"],
    ["F5  Shift+F5", "With Lecture open: play it, or play from the chosen slide"],
    ["S", "In a lecture: the presenter’s window"],
    ["Alt+↑  Alt+↓", "In the list of slides: move a slide"],
    ["D", "Light or dark"],
    ["?", "This list"],
  ] as const;

export function Help() {
  return (
    <Dialog class="symbols-and-keys" title="Symbols and keys" onClose={closeDialog}>
      <Glossary />
      <dl class="keys">
        {keyHelp().map(([keys, meaning]) => (
          <div key={keys}>
            <dt>
              {keys.split("  ").map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
      <p>
        <Above /> marks what only we know, because we see every party at once. A Byzantine server is
        one that lies. GF(q) is the field of q elements. The rate is results per symbol downloaded,
        and the secrecy rate is mask symbols per result.
      </p>
      <p class="quiet">
        The scheme is from “{PAPER.title}” by {PAPER.authors}.
      </p>
    </Dialog>
  );
}
