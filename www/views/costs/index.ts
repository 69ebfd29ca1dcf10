// The Costs view: what the scheme costs, beside the earlier schemes.
import "./styles.css";
import type { View } from "../../core/views.ts";
import { Costs, NAMES } from "./Costs.tsx";
import { costsView } from "./descriptor.ts";

export const costs: View = {
  ...costsView,
  Body: Costs,
  nameOf: (page) => NAMES[page as keyof typeof NAMES],
  figures: [".chart > svg", ".lanes, .ledger table"],
};
