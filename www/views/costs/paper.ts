// The formulas of the paper's items that run in Costs: the three lemmas on complexity, and the counterexamples.
import type { Comparison, SchemeId } from "../../../pkg/internal.js";
import { nth } from "../../core/helpers/lists.ts";
import type { Explanation } from "../../kit/moment/explanation.ts";
import type { Moment } from "../../kit/moment/moment.ts";
import type { ItemFormulas } from "../../kit/paper/Notation.tsx";
import { AND, polynomialTex, tex } from "../../kit/typesetting/notation.ts";
import { countsOf } from "./comparison/ownRun.ts";
import type { CostFigure } from "./descriptor.ts";
import { FIGURE_NAMES, standingOf, writtenFigure } from "./figures.ts";
import { FAST, formulaOf } from "./formulas.ts";
import { SCHEMES } from "./schemes.ts";

/** Each lemma's bound, in the lemma's own letters. */
const LEMMAS: Record<string, string> = {
  "lemma-5": tex`\mathcal{O}(k(\log k)^2\log\log k)\text{ for degree } k`,
  "lemma-6": tex`\mathcal{O}(n^k)\text{ for degree } n \text{ in } k \text{ variables}`,
  "lemma-7": tex`\mathcal{O}(n(\log n)^2\log\log n)\text{ for dimension } n`,
};

/** Lemma 6's bound beside the work that the first candidate takes. */
function longSum({ g, scenario: { m }, candidates }: Moment): ItemFormulas {
  const terms = nth(candidates, 1);
  return {
    run: tex`G^M = ${g}^{${m}} = ${g ** m}${AND}${polynomialTex(terms)}\ \text{ takes ${terms.length - 1} additions}`,
  };
}

/** A lemma, and the complexity in Theorem 2 that follows from it. */
export function writeInChart(
  id: string,
  moment: Moment,
  ours: Comparison,
  figure: CostFigure,
): ItemFormulas {
  if (id === "long-sum") return longSum(moment);
  const [name, formula = ""] = [
    tex`\text{${FIGURE_NAMES[figure].toLowerCase()}}`,
    formulaOf(ours, figure),
  ];
  return {
    general: [
      LEMMAS[id],
      tex`\Rightarrow\ ${name} = ${formula}`,
      ...(formula.includes("lambda") ? [FAST] : []),
    ].join(AND),
    run: tex`${name} = \mathrm{O}(${countsOf(moment)[figure].filled})`,
  };
}

/** The cost on which a counterexample turns, and the rival that it concerns. */
const DISPUTED: Record<string, [CostFigure, SchemeId]> = {
  "equal-rate": ["rate", "karpuk"],
  "no-penalty": ["rate", "raviv-karpuk"],
  "larger-upload": ["upload", "raviv-karpuk"],
};

function sideBySide(figure: CostFigure, ours: Comparison, rival: Comparison): ItemFormulas {
  const [better, worse] = figure === "rate" ? [">", "<"] : ["<", ">"];
  const sign = { ties: "=", better, worse }[standingOf(rival, ours, figure) ?? "ties"];
  const cost = (entry: Comparison) => tex`\text{${writtenFigure(entry, figure)}}`;
  return {
    run: tex`\text{${SCHEMES[rival.id].name}’s ${figure}} = ${cost(rival)} ${sign} ${cost(ours)} = \text{this scheme’s}`,
  };
}

/** Table V's E′ where K′ fits in N just once, so that N′ = N. */
function noUpload({ scenario: { n, k }, coding }: Moment): ItemFormulas {
  const kPrime = coding + 1;
  return {
    run: tex`E' = N - (K' - K) = ${n} - (${kPrime} - ${k}) = ${n - kPrime + k}${AND}K' = G(K-1)+1 = ${kPrime}`,
  };
}

/** An item without formulas of its own keeps the table's verdict, and the symbols that the table uses. */
export function writeInTable(
  id: string,
  moment: Moment,
  entries: Comparison[],
  told: Explanation,
): ItemFormulas {
  if (id === "table-1") return {};
  if (id === "no-upload") return noUpload(moment);
  const [figure, rivalId] = DISPUTED[id] ?? [];
  const rival = entries.find((entry) => entry.id === rivalId);
  if (figure && rival) return sideBySide(figure, nth(entries, 1), rival);
  return { run: told.tex, note: told.alarm ? undefined : told.title };
}
