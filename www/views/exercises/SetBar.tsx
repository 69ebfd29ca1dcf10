// The bar that names a set of exercises, and prints or links it.
import { Entry } from "../../kit/controls/Entry.tsx";
import { openDialog, showPrintout } from "../../kit/display.ts";
import { Share } from "../../kit/documents/Share.tsx";
import { exercisesView } from "./descriptor.ts";
import { answerKey, worksheet } from "./set.ts";

/** A random name for a set, short enough to read out to a class. */
const freshSet = () =>
  `set ${1000 + ((crypto.getRandomValues(new Uint32Array(1))[0] ?? 0) % 9000)}`;

/** Chooses a set, and hands it out. */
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
      <p class="quiet">One name always gives the same exercises.</p>
      <button type="button" class="control" onClick={() => openDialog(Share)}>
        Link for a class
      </button>
      <button type="button" class="control" onClick={() => showPrintout(worksheet(set))}>
        Print worksheet
      </button>
      <button type="button" class="control" onClick={() => showPrintout(answerKey(set))}>
        Print key
      </button>
    </fieldset>
  );
}
