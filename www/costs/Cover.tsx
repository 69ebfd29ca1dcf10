import type { Comparison } from "../../pkg/internal.js";
import { reshape } from "../state/edits.ts";
import { good } from "../state/history.ts";
import { covering, SCHEMES } from "./schemes.ts";

/** Moves to the nearest setting that a scheme covers. */
export function Cover({ entry, class: look }: { entry: Comparison; class: string }) {
  return (
    <button
      type="button"
      class={look}
      aria-label={`Go where it applies: ${SCHEMES[entry.id].name}`}
      onClick={() => reshape(covering(entry, good.value), good.value)}
    >
      Go where it applies
    </button>
  );
}
