// Any figure against any parameter.

import { useMemo, useState } from "preact/hooks";
import { cursor } from "../../core/cursor.ts";
import { download } from "../../core/files.ts";
import { nth } from "../../core/helpers/lists.ts";
import { shownRun } from "../../core/run.ts";
import { setShape } from "../../core/scenario/candidates.ts";
import { reshape } from "../../core/scenario/edits.ts";
import { problem, propose } from "../../core/scenario/history.ts";
import { Choices } from "../../kit/controls/Choices.tsx";
import { LEFT_OVER } from "../../kit/moment/explain/figures.ts";
import type { Explanation } from "../../kit/moment/explanation.ts";
import { momentOf } from "../../kit/moment/moment.ts";
import { PaperCaption } from "../../kit/paper/PaperCaption.tsx";
import { AND, tex } from "../../kit/typesetting/notation.ts";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { Cover } from "./Cover.tsx";
import { AXES, type CostFigure, costsView, FIGURES, type Parameter } from "./descriptor.ts";
import { FIGURE_NAMES, isBound, standingOf, writtenFigure } from "./figures.ts";
import { FAST, formulaOf } from "./formulas.ts";
import { Lines } from "./Lines.tsx";
import { writeInChart } from "./paper.ts";
import { Range } from "./Range.tsx";
import { SchemeName } from "./SchemeName.tsx";
import { isComparable, lacking, SCHEMES } from "./schemes.ts";
import { csvOf, type Ends, figureAt, letterOf, type Stop, sweep } from "./sweep.ts";

const LETTERS = Object.fromEntries(AXES.map((axis) => [axis, letterOf(axis)])) as Record<
  Parameter,
  string
>;

const WHY: Record<CostFigure, string> = {
  rate: "Of the N − U symbols that a round downloads, E are left for results.",
  secrecyRate: "A round’s mask is spread over its E results.",
  upload: "It dips wherever K and E share a large factor Δ, which means fewer rows and rounds.",
  fieldSize: "Besides the N α’s, it needs max(K, E) points for the β’s.",
  queryComplexity: "Like the upload, it dips wherever K and E share a large factor Δ.",
  serverComplexity: "Like the upload, it dips wherever K and E share a large factor Δ.",
  decodingComplexity:
    "It follows the K/Δ rounds, so it dips wherever K and E share a large factor.",
};

const NO_COUNT = "The constant in O(·) is unknown, so this shows growth, and no count.";

function tell(stops: Stop[], axis: Parameter, figure: CostFigure): Explanation {
  const { entries } = nth(stops, 1);
  const records = entries.slice(1).flatMap(({ id }, i) => {
    const met = stops.filter((stop) => figureAt(stop, i + 2, figure) !== undefined);
    const count = (wanted: string) =>
      met.filter(
        ({ entries }) => standingOf(nth(entries, i + 2), nth(entries, 1), figure) === wanted,
      ).length;
    const parts = [
      count("better") && `better at ${count("better")}`,
      count("ties") && `level at ${count("ties")}`,
    ].filter(Boolean);
    // That downloading everything needs no queries is no news.
    const dull = id === "download-all" && figure === "upload";
    return parts.length && !dull
      ? [`${SCHEMES[id].name}: ${parts.join(", ")} of ${met.length} points.`]
      : [];
  });
  const formula = tex`\text{${FIGURE_NAMES[figure].toLowerCase()}} = ${formulaOf(nth(entries, 1), figure)}`;
  return {
    title: `${FIGURE_NAMES[figure]} against ${letterOf(axis)}.`,
    text: [WHY[figure], ...(isBound(nth(entries, 1), figure) ? [NO_COUNT] : []), ...records].join(
      " ",
    ),
    tex: [
      formula,
      LEFT_OVER,
      ...(formula.includes("Delta") ? [tex`\Delta = \gcd(K, E)`] : []),
      ...(formula.includes("lambda") ? [FAST] : []),
    ].join(AND),
  };
}

function Readout({ stop, axis, figure }: { stop: Stop; axis: Parameter; figure: CostFigure }) {
  return (
    <section aria-label="Values at this point" class="side card readout">
      <h2>
        <Rich
          text={`At ${letterOf(axis)} = ${stop.at}: ${stop.current ? "your scenario" : "click to load it"}`}
        />
      </h2>
      {stop.entries.map((entry, i) => {
        const value = figureAt(stop, i + 1, figure);
        const standing =
          i > 0 && value !== undefined && standingOf(entry, nth(stop.entries, 1), figure);
        return (
          <div key={entry.id}>
            <p>
              <SchemeName id={entry.id} />
              {standing && standing !== "worse" && (
                <span class={`standing ${standing}`}>{standing}</span>
              )}
              <b>{value === undefined ? "–" : writtenFigure(entry, figure)}</b>
            </p>
            {!entry.applies && (
              <small>
                <Rich
                  text={`Lacks ${lacking(entry)}${isComparable(entry) && value !== undefined ? " (dashed)" : ""}.`}
                />{" "}
                {stop.current && !isComparable(entry) && <Cover entry={entry} class="link" />}
              </small>
            )}
          </div>
        );
      })}
      <small>These are formulas. The Race counts real runs.</small>
    </section>
  );
}

export function ChartPage() {
  const [{ scenario, overview }, { axis, figure, from, to }] = [shownRun.value, costsView.now()];
  const { stops, chosen } = useMemo(() => {
    const ends: Ends | undefined = from === null || to === null ? undefined : [from, to];
    const inRange = ends ? sweep(scenario, axis, overview.field.q, ends) : [];
    // A change of parameters may leave nothing in the chosen range that can run.
    return inRange.length > 0
      ? { stops: inRange, chosen: ends }
      : { stops: sweep(scenario, axis, overview.field.q) };
  }, [scenario, axis, from, to]);
  const [pointed, point] = useState<number>();
  const shown =
    stops.find(({ at }) => at === pointed) ?? stops.find(({ current }) => current) ?? nth(stops, 1);
  const load = ({ at, change, current }: Stop) => {
    if (current) return;
    if (axis !== "g" && axis !== "m") return reshape(change, scenario);
    // The chart is of the last run that worked, so a draft that cannot run gives way to that.
    if (problem.value) propose(scenario);
    // It tries standard candidates along these two, but loading a point keeps typed ones.
    setShape(axis === "g" ? at : overview.derived.g, axis === "m" ? at : scenario.m);
  };
  return (
    <>
      <div class="stage card">
        <div class="sheet-bar">
          <select
            class="control"
            aria-label="Figure"
            value={figure}
            onChange={({ currentTarget }) =>
              costsView.change({ figure: currentTarget.value as CostFigure })
            }
          >
            {FIGURES.map((one) => (
              <option key={one} value={one}>
                {FIGURE_NAMES[one]}
              </option>
            ))}
          </select>
          against
          <Choices
            label="Parameter"
            names={LETTERS}
            chosen={axis}
            choose={(axis) => costsView.change({ axis, from: null, to: null })}
          />
          <Range
            axis={axis}
            ends={chosen ?? [nth(stops, 1).at, nth(stops, stops.length).at]}
            isChosen={!!chosen}
          />
          <button
            type="button"
            class="control"
            onClick={() =>
              download(`sppc-${figure}-by-${axis}.csv`, "text/csv", csvOf(stops, axis, figure))
            }
          >
            Download CSV
          </button>
        </div>
        <Lines stops={stops} axis={axis} figure={figure} shown={shown} point={point} load={load} />
      </div>
      <Readout stop={shown} axis={axis} figure={figure} />
      <PaperCaption
        told={tell(stops, axis, figure)}
        place="Chart."
        write={(id) =>
          writeInChart(id, momentOf(shownRun.value, cursor.value), nth(shown.entries, 1), figure)
        }
      />
    </>
  );
}
