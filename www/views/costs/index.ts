import type { View } from "../../core/views.ts";
import { Costs } from "./Costs.tsx";
import { costsView } from "./descriptor.ts";

export const costs: View = { ...costsView, Body: Costs, figures: [".plot, .readout"] };
