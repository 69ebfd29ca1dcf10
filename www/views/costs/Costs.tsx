import "./Costs.css";
import { Pages } from "../../kit/controls/Pages.tsx";
import { ChartPage } from "./Chart.tsx";
import { costsView } from "./descriptor.ts";
import { Features } from "./Features.tsx";
import { Planner } from "./Planner.tsx";
import { RacePage } from "./race/Race.tsx";
import { Tables } from "./Tables.tsx";
import { Theorem } from "./Theorem.tsx";

export const NAMES = {
  theorem: "Theorem 2",
  race: "Race",
  features: "Features",
  tables: "Comparison",
  chart: "Chart",
  planner: "Planner",
};
const SHEETS = {
  theorem: Theorem,
  race: RacePage,
  features: Features,
  tables: Tables,
  chart: ChartPage,
  planner: Planner,
};

const FOOTNOTES: Record<string, string> = {
  race: "The earlier schemes are their authors’ ideas, reconstructed to reach the published rates.",
  features: "These rates are formulas. The Race runs each scheme, and counts.",
};

export function Costs() {
  const { sheet } = costsView.now();
  const Sheet = SHEETS[sheet];
  const footnote =
    FOOTNOTES[sheet] ??
    "Costs are in field symbols. An order is what stands inside O(·), and no count.";
  return (
    <>
      <Sheet />
      <Pages label="Pages" names={NAMES} page={sheet} footnote={footnote} />
    </>
  );
}
