// The paper's three tables of costs. Each has a setting of its own, in which the earlier schemes run.
import {
  type Comparison,
  compare,
  type Scenario,
  type SchemeId,
} from "../../../../pkg/internal.js";
import { listed } from "../../../core/helpers/words.ts";
import type { Explanation } from "../../../kit/moment/explanation.ts";
import { AND, tex } from "../../../kit/typesetting/notation.ts";
import type { CostsState } from "../descriptor.ts";
import { standingOf } from "../figures.ts";
import { CASES, FAST } from "../formulas.ts";
import { compareAfter, covering, SCHEMES } from "../schemes.ts";

type PaperTable = Exclude<CostsState["table"], "yours">;

/** The scheme whose limits make each table's setting, and the schemes that the table leaves out. */
const SETTINGS: Record<PaperTable, { narrowest: SchemeId; without: SchemeId[] }> = {
  xtppc: { narrowest: "raviv-karpuk", without: ["karpuk", "obead", "obead-systematic"] },
  tppc: { narrowest: "karpuk", without: ["obead", "obead-systematic"] },
  ppc: { narrowest: "obead", without: [] },
};

/** The change that takes a scenario to a table's setting, and the costs there if it can run. */
export function inSettingOf(table: PaperTable, scenario: Scenario) {
  const { narrowest, without } = SETTINGS[table];
  const limiting = compare(scenario).find(({ id }) => id === narrowest) as Comparison;
  const change = { ...covering(limiting, scenario), ...(table === "ppc" && { t: 1 }) };
  return {
    change,
    isThere: limiting.applies && (change.t ?? scenario.t) === scenario.t,
    entries: compareAfter(scenario, change)?.entries.filter(({ id }) => !without.includes(id)),
  };
}

/** Which scheme has the highest rate in a table, with the symbols that its formulas use. */
export function tellOfTable([ours, ...rivals]: Comparison[], table: PaperTable): Explanation {
  const rated = (wanted: string) =>
    rivals.filter((rival) => ours && standingOf(rival, ours, "rate") === wanted);
  const names = (entries: Comparison[]) => listed(entries.map(({ id }) => SCHEMES[id].name));
  const [better, ties] = [rated("better"), rated("ties")];
  const number = rivals.find(({ rateCase }) => rateCase)?.rateCase;
  const [, nPrime, condition] = (number && CASES[number - 1]) || [];
  const symbols = [
    "K' = G(K{+}X{-}1){+}1",
    tex`\Delta = \gcd(K, E)`,
    ...(table === "xtppc" ? [] : [tex`\delta = \gcd(K, \min(K, E))`]),
    FAST,
    ...(nPrime ? [`N' = ${nPrime}`, tex`E' = N' - \lfloor N'/K' \rfloor (K'{-}K)`] : []),
  ];
  return {
    title: better.length
      ? `A higher rate here: ${names(better)}.`
      : ties.length
        ? `The same rate as ours here: ${names(ties)}.`
        : "By these formulas, this scheme has the highest rate here.",
    text: number
      ? `Obead’s rates are limits: with few candidates P, a run in the Race does better. The systematic R′_{∞} is in case ${number} of 3: ${condition}.`
      : "Downloading everything takes K + X + 2B whole shares, to stand the same noise and liars, and shows the user every file.",
    tex: symbols.join(AND),
  };
}
