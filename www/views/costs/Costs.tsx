import "./Costs.css";
import { Pages } from "../../kit/controls/Pages.tsx";
import { ChartPage } from "./Chart.tsx";
import { costsView } from "./descriptor.ts";
import { Features } from "./Features.tsx";
import { Planner } from "./Planner.tsx";
import { Tables } from "./Tables.tsx";
import { Theorem } from "./Theorem.tsx";

export const NAMES = {
  theorem: "Theorem 2",
  features: "Features",
  tables: "Comparison",
  chart: "Chart",
  planner: "Planner",
};
const SHEETS = {
  theorem: Theorem,
  features: Features,
  tables: Tables,
  chart: ChartPage,
  planner: Planner,
};

export function Costs() {
  const { sheet } = costsView.now();
  const Sheet = SHEETS[sheet];
  const footnote =
    sheet === "features"
      ? "The other schemes are not run here: their rates are the paper’s formulas."
      : "Costs are in field symbols. A complexity is what stands inside O(·).";
  return (
    <>
      <Sheet />
      <Pages label="Pages" names={NAMES} page={sheet} footnote={footnote} />
    </>
  );
}
