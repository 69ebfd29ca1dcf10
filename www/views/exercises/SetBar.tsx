// The bar that names a set of exercises, and prints it. It also leads to homework.
import { Entry } from "../../kit/controls/Entry.tsx";
import { showPrintout } from "../../kit/display.ts";
import { exercisesView } from "./descriptor.ts";
import { HOMEWORK_PAGES } from "./pages.ts";
import { answerKey, worksheet } from "./set.ts";

/** A random name for a set, short enough to read out to a class. */
const freshSet = () =>
  `set ${1000 + ((crypto.getRandomValues(new Uint32Array(1))[0] ?? 0) % 9000)}`;

export function SetBar({ set }: { set: string }) {
  return (
    <fieldset class="set-bar" aria-label="Exercise set">
      <span class="control set-name">
        <span class="quiet">Set</span>
        <Entry
          aria-label="Set name, the seed of its exercises"
          value={set}
          commit={(text) => void exercisesView.change({ set: text.trim() })}
        />
      </span>
      <button
        type="button"
        class="control"
        onClick={() => exercisesView.change({ set: freshSet() })}
      >
        New set
      </button>
      <button type="button" class="control" onClick={() => showPrintout(worksheet(set))}>
        Print worksheet
      </button>
      <button type="button" class="control" onClick={() => showPrintout(answerKey(set))}>
        Print key
      </button>
      {Object.entries(HOMEWORK_PAGES).map(([kind, name]) => (
        <button
          key={kind}
          type="button"
          class="control"
          onClick={() => exercisesView.change({ kind })}
        >
          {name}
        </button>
      ))}
    </fieldset>
  );
}
