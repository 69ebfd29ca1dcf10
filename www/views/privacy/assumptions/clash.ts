// Names a clash that the reader made, and the guarantee that it breaks.
import type { PointName } from "../../../../pkg/internal.js";
import { cell, nth } from "../../../core/helpers/lists.ts";
import { isSpoiling, type Shown } from "./shown.ts";
import type { SwitchEntry } from "./switches.ts";

const nameOf = (point: PointName) =>
  point.kind === "alpha" ? `α_{${point.server}}` : `β_{${point.row},${point.column}}`;

/** What replaces the switch's general words, once the attack has found the two points. */
export function ofClash({ chosen, heist }: Shown): Partial<SwitchEntry> {
  if (chosen !== "points" || !heist.clash) return {};
  const [first, second] = heist.clash.places;
  const { alpha, beta } = heist.dropped;
  const at =
    first.kind === "alpha" ? nth(alpha, first.server) : cell(beta, first.row, first.column);
  return {
    dropped: `${nameOf(first)} and ${nameOf(second)} are both ${at}, against P${heist.clash.property}.`,
    items: ["section-3a", isSpoiling(heist) ? "eq-6" : "eq-2"],
  };
}
