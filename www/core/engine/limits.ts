// The scheme's limits. They come from the wasm, so ask only once that has started.
import { _limits, type Limits } from "../../../pkg/internal.js";

let known: Limits | undefined;

export function limits(): Limits {
  known ??= _limits();
  return known;
}

/** The most that a parameter may be. */
export const mostOf = (key: keyof Limits["ranges"]): number => limits().ranges[key][1];
