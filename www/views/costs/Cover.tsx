// The button that takes the scenario to a setting where an earlier scheme applies.
import type { Comparison } from "../../../pkg/internal.js";
import { reshape } from "../../core/scenario/edits.ts";
import { runnable } from "../../core/scenario/history.ts";
import { covering, SCHEMES } from "./schemes.ts";

/** Moves to the nearest setting that a scheme covers. */
export function Cover({ entry, class: name }: { entry: Comparison; class: string }) {
  return (
    <button
      type="button"
      class={name}
      aria-label={`Go where it applies: ${SCHEMES[entry.id].name}`}
      onClick={() => reshape(covering(entry, runnable.value), runnable.value)}
    >
      Go where it applies
    </button>
  );
}
