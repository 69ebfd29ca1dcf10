// The Costs view: what the scheme costs, beside the earlier schemes.
import "./styles.css";
import type { View } from "../../core/views.ts";
import { Costs, NAMES } from "./Costs.tsx";
import { costsView } from "./descriptor.ts";

export const costs: View = {
  ...costsView,
  Body: Costs,
  nameOf: (page) => NAMES[page as keyof typeof NAMES],
  // The race against a liar has a setting of its own, which every scheme can run.
  hasParameters: () => costsView.now().sheet !== "race" || !costsView.now().facesLiar,
  figures: [".chart > svg", ".who-lies, .one-liar table", ".lanes, .ledger table"],
};
