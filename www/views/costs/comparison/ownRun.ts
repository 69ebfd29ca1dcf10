// Theorem 2 with this run's numbers in it, and what the run itself counted.
import { counted, grouped, ratio } from "../../../core/helpers/words.ts";
import type { Explanation } from "../../../kit/moment/explanation.ts";
import { type Moment, verdictsOf } from "../../../kit/moment/moment.ts";
import { AND, tex } from "../../../kit/typesetting/notation.ts";
import type { CostFigure } from "../descriptor.ts";
import { FAST } from "../formulas.ts";

export interface RunCount {
  /** The theorem's formula with this run's numbers. */
  filled: string;
  count: string;
  /** What was counted. */
  of: string;
}

export function countsOf({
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
}: Moment): Record<CostFigure, RunCount> {
  const { n, k, t, u, m, serverPrivacy } = scenario;
  const { rate, secrecyRate, upload, download } = view.costs.counted;
  const right = e * verdictsOf(view.rounds).right;
  const product = (...factors: number[]) => factors.join(tex`{\cdot}`);
  return {
    rate: {
      filled: `${e}/(${n}-${u})`,
      count: ratio(rate),
      of: `${grouped(right)} right, from ${counted(download, "answer")}`,
    },
    secrecyRate: {
      filled: serverPrivacy ? `(${coding}+${t})/${e}` : "",
      count: ratio(secrecyRate),
      of: serverPrivacy ? `for ${counted(e * s, "result")}` : "the mask is off",
    },
    upload: {
      filled: `${product(k, n, e, f)}/${delta}^2`,
      count: grouped(upload),
      of: `${grouped(upload / n)} to each server`,
    },
    fieldSize: {
      filled: tex`${n} + \max(${k}, ${e})`,
      count: grouped(new Set([points.alpha, ...points.beta].flat()).size),
      of: `points in use, of GF(${q})`,
    },
    queryComplexity: {
      filled: tex`${product(k, e, f)}\,\lambda(${n})/${delta}^2`,
      count: grouped(upload / n),
      of: "polynomials, each about λ(N)",
    },
    serverComplexity: {
      filled: `${product(k, e, g)}^{${m}}/${delta}^2`,
      count: grouped(upload / n / f),
      of: "functions, each about G^{M}",
    },
    decodingComplexity: {
      filled: tex`${k}\,\lambda(${n})/${delta}`,
      count: grouped(view.rounds.length),
      of: "words, each about λ(N)",
    },
  };
}

/** Whether the run agrees with the theorem, and why not if it does not. */
export function tellOfRun({ scenario: { n, k, u }, view, e, f, delta, s }: Moment): Explanation {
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
