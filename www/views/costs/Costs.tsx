// The body of the Costs view, which shows one of its pages.
import { Pages } from "../../kit/controls/Pages.tsx";
import { ChartPage } from "./Chart.tsx";
import { ComparisonPage } from "./comparison/Comparison.tsx";
import { costsView } from "./descriptor.ts";
import { Planner } from "./Planner.tsx";
import { RacePage } from "./race/Race.tsx";

export const NAMES = {
  comparison: "Comparison",
  race: "Race",
  chart: "Chart",
  planner: "Planner",
};
const SHEETS = {
  comparison: ComparisonPage,
  race: RacePage,
  chart: ChartPage,
  planner: Planner,
};

const FOOTNOTES: Record<string, string> = {
  race: "The earlier schemes are their authors’ ideas, reconstructed to reach the published rates.",
};

export function Costs() {
  const { sheet } = costsView.now();
  const Sheet = SHEETS[sheet];
  const footnote =
    FOOTNOTES[sheet] ?? "Costs are counted in field symbols. An order is the value inside O(·).";
  return (
    <>
      <Sheet />
      <Pages label="Pages" names={NAMES} page={sheet} footnote={footnote} />
    </>
  );
}
