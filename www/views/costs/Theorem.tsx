// Theorem 2 for the scenario on the stage, beside what its run counted.

import "./Theorem.css";
import { type Comparison, compare, type Fault } from "../../../pkg/internal.js";
import { cursor } from "../../core/cursor.ts";
import { nth } from "../../core/helpers/lists.ts";
import { counted, grouped, ratio } from "../../core/helpers/words.ts";
import { shownRun } from "../../core/run.ts";
import { amend } from "../../core/scenario/edits.ts";
import { spread } from "../../core/scenario/faults.ts";
import { BudgetBar } from "../../kit/scene/BudgetBar.tsx";
import { Caption } from "../../kit/scene/Caption.tsx";
import { explain } from "../../kit/scene/explain/index.ts";
import type { Explanation } from "../../kit/scene/explanation.ts";
import { Selected, selectionOf } from "../../kit/scene/Num.tsx";
import { type Scene, sceneOf, verdictsOf } from "../../kit/scene/scene.ts";
import { AND, tex } from "../../kit/typesetting/notation.ts";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { Tex } from "../../kit/typesetting/Tex.tsx";
import { costsView, FIGURES, type Figure } from "./descriptor.ts";
import { FIGURE_NAMES, isBound, writtenFigure } from "./figures.ts";
import { FAST, formulaOf } from "./formulas.ts";

/** Joins a bound to its inside with this run's numbers, which it does not equal. */
const AT = tex`,\ \text{here } `;

interface Line {
  meaning: string;
  /** The formula with this run's numbers. */
  filled: string;
  count: string;
  /** What was counted. */
  of: string;
}

function linesOf({
  scenario,
  view,
  points,
  q,
  g,
  e,
  f,
  delta,
  s,
  coding,
}: Scene): Record<Figure, Line> {
  const { n, k, t, u, m, serverPrivacy } = scenario;
  const { rate, secrecyRate, upload, download } = view.costs.counted;
  const right = e * verdictsOf(view.rounds).right;
  const product = (...factors: number[]) => factors.join(tex`{\cdot}`);
  return {
    rate: {
      meaning: "results per symbol downloaded",
      filled: `${e}/(${n}-${u})`,
      count: ratio(rate),
      of: `${grouped(right)} right, from ${counted(download, "answer")}`,
    },
    secrecyRate: {
      meaning: "symbols of mask per result",
      filled: serverPrivacy ? `(${coding}+${t})/${e}` : "",
      count: ratio(secrecyRate),
      of: serverPrivacy ? `for ${counted(e * s, "result")}` : "the mask is off",
    },
    upload: {
      meaning: "query symbols, in all rounds",
      filled: `${product(k, n, e, f)}/${delta}^2`,
      count: grouped(upload),
      of: `${grouped(upload / n)} to each server`,
    },
    fieldSize: {
      meaning: "the least q with enough points",
      filled: tex`${n} + \max(${k}, ${e})`,
      count: grouped(new Set([points.alpha, ...points.beta].flat()).size),
      of: `points in use, of GF(${q})`,
    },
    queryComplexity: {
      meaning: "the user evaluates each ρ at N points",
      filled: tex`${product(k, e, f)}\,\lambda(${n})/${delta}^2`,
      count: grouped(upload / n),
      of: "polynomials, each about λ(N)",
    },
    serverComplexity: {
      meaning: "a server applies a function to each row",
      filled: `${product(k, e, g)}^{${m}}/${delta}^2`,
      count: grouped(upload / n / f),
      of: "functions, each about G^{M}",
    },
    decodingComplexity: {
      meaning: "the user decodes a word each round",
      filled: tex`${k}\,\lambda(${n})/${delta}`,
      count: grouped(view.rounds.length),
      of: "words, each about λ(N)",
    },
  };
}

function tell({ scenario: { n, k, u }, view, e, f, delta, s }: Scene): Explanation {
  const { theorem, counted: run } = view.costs;
  const spoilt = s - verdictsOf(view.rounds).right;
  const silent = n * s - run.download;
  const formulas = [
    tex`\Delta = \gcd(K, E) = \gcd(${k}, ${e}) = ${delta}`,
    tex`F = ${f} \text{ independent candidate${f > 1 ? "s" : ""}}`,
    FAST,
  ].join(AND);
  if (spoilt > 0) {
    return {
      title: `The run falls short: ${counted(spoilt, "round")} of ${s} went wrong.`,
      text: "Only right results count towards its rate, and Theorem 2 promises them only while 2·liars + silent ≤ 2B + U.",
      tex: formulas,
      alarm: true,
    };
  }
  if (run.download === theorem.download) {
    return {
      title: "The run counts what Theorem 2 says.",
      text: `The theorem takes U = ${u} of the servers to be silent, and so expects ${counted(theorem.download, "answer")} over ${counted(s, "round")}. Just that many came.`,
      tex: formulas,
    };
  }
  return {
    title: `The run’s rate is ${run.download > theorem.download ? "below" : "above"} the theorem’s.`,
    text:
      silent === 0
        ? `With nobody silent, the user downloads N = ${n} symbols a round, not N − U = ${n - u}. The extra answers add no results.`
        : `The theorem takes exactly U = ${u} of the servers to be silent in each round, for ${counted(theorem.download, "answer")} in all. Here ${grouped(run.download)} came, for the same results.`,
    tex: formulas,
  };
}

function Row({ figure, line, ours }: { figure: Figure; line: Line; ours: Comparison }) {
  const promised = writtenFigure(ours, figure);
  const differs = figure === "rate" && line.count !== promised;
  return (
    <tr>
      <th scope="row">
        <button
          type="button"
          class="link"
          title="Chart it"
          onClick={() => costsView.change({ sheet: "chart", figure })}
        >
          {FIGURE_NAMES[figure]}
        </button>
        <small>
          <Rich text={line.meaning} />
        </small>
      </th>
      <td class="wide">
        {line.filled ? (
          <Tex
            tex={`${formulaOf(ours, figure)}${isBound(ours, figure) ? AT : " = "}${line.filled}`}
          />
        ) : (
          "none, with the mask off"
        )}
      </td>
      <td data-label="Theorem 2">
        <b class="tone-result">{promised}</b>
      </td>
      <td data-label="The run counted">
        <b class={differs ? "tone-lie" : undefined}>{line.count}</b>{" "}
        <span class="quiet">
          <Rich text={line.of} />
        </span>
      </td>
    </tr>
  );
}

export function Theorem() {
  const scene = sceneOf(shownRun.value, cursor.value);
  const { n, u } = scene.scenario;
  const [ours, lines, explanation] = [
    nth(compare(scene.scenario), 1),
    linesOf(scene),
    explain(scene),
  ];
  const silence = (count: number) => () =>
    amend({ faults: spread(n, count).map((server): Fault => ({ server, kind: "silent" })) });
  return (
    <Selected.Provider value={selectionOf(scene, explanation)}>
      <BudgetBar scene={scene} />
      <div class="stage card whole">
        <table class="sheet theorem" aria-label="Theorem 2 beside the run">
          <thead>
            <tr>
              <th scope="col">Cost</th>
              <th scope="col">Formula</th>
              <th scope="col">Theorem 2</th>
              <th scope="col" class="reruns">
                {" "}
                The run counted{" "}
                <span>
                  <button type="button" class="link" onClick={silence(0)}>
                    Silence nobody
                  </button>
                  <button type="button" class="link" onClick={silence(u)}>
                    <Rich text="Silence U" />
                  </button>
                </span>
              </th>
            </tr>
          </thead>
          <tbody>
            {FIGURES.map((figure) => (
              <Row key={figure} {...{ figure, ours }} line={lines[figure]} />
            ))}
          </tbody>
        </table>
      </div>
      <Caption told={explanation ?? tell(scene)} place="Theorem 2." selected={!!explanation} />
    </Selected.Provider>
  );
}
