// Says where an item of the paper claims more than holds, and leads to the counterexample.
import type { Counterexample } from "../../core/paper/counterexamples.ts";
import { Rich } from "../typesetting/Rich.tsx";

export function Caveat({ of, open }: { of: Counterexample; open(one: Counterexample): void }) {
  return (
    <div class="caveat">
      <span>
        <b>{of.kind}.</b> <Rich text={of.caveat} />
      </span>
      <button
        type="button"
        class="control"
        aria-label={`Counterexample: ${of.name}`}
        onClick={() => open(of)}
      >
        Counterexample
      </button>
    </div>
  );
}
