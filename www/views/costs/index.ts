import { runnable } from "../../core/scenario/history.ts";
import { presetOf } from "../../core/scenario/presets.ts";
import type { View } from "../../core/views.ts";
import { Costs, NAMES } from "./Costs.tsx";
import { costsView, WINNERS } from "./descriptor.ts";

export const costs: View = {
  ...costsView,
  Body: Costs,
  nameOf: (page) => NAMES[page as keyof typeof NAMES],
  figures: [".plot, .readout", ".lanes, .ledger table"],
  onPreset() {
    const rival = WINNERS[presetOf(runnable.value) ?? ""];
    if (rival) costsView.change({ rival });
  },
};
