// The paper's three tables of costs, each in its own setting with the rest of the scenario's numbers.

import "./Tables.css";
import { type Comparison, compare, type Scenario, type SchemeId } from "../../../pkg/internal.js";
import { nth } from "../../core/helpers/lists.ts";
import { listed } from "../../core/helpers/words.ts";
import { reshape } from "../../core/scenario/edits.ts";
import { runnable } from "../../core/scenario/history.ts";
import { Choices } from "../../kit/controls/Choices.tsx";
import { Caption } from "../../kit/scene/Caption.tsx";
import type { Explanation } from "../../kit/scene/explanation.ts";
import { AND, tex } from "../../kit/typesetting/notation.ts";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { Tex } from "../../kit/typesetting/Tex.tsx";
import { type CostsState, costsView, FIGURES } from "./descriptor.ts";
import { FIGURE_NAMES, figureOf, standingOf, writtenFigure } from "./figures.ts";
import { CASES, FAST, formulaOf } from "./formulas.ts";
import { Heads } from "./Heads.tsx";
import { SchemeName } from "./SchemeName.tsx";
import { compareAfter, covering, lacking, SCHEMES } from "./schemes.ts";

type Table = CostsState["table"];

const NAMES: Record<Table, string> = { xtppc: "U-B-MDS-XTPPC", tppc: "MDS-TPPC", ppc: "MDS-PPC" };
/** The scheme whose limits make each table's setting. */
const NARROWEST: Record<Table, SchemeId> = { xtppc: "raviv-karpuk", tppc: "karpuk", ppc: "obead" };
const ROWS: Record<Table, SchemeId[]> = {
  xtppc: ["sppc", "raviv-karpuk", "download-all"],
  tppc: ["sppc", "raviv-karpuk", "karpuk", "download-all"],
  ppc: ["sppc", "raviv-karpuk", "karpuk", "obead", "obead-systematic", "download-all"],
};
/** None of these settings has a mask. */
const COLUMNS = FIGURES.filter((figure) => figure !== "secrecyRate");

function tell([ours, ...rivals]: Comparison[], table: Table): Explanation {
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

function Row({ entry, ours }: { entry: Comparison; ours: Comparison }) {
  return (
    <tr>
      <th scope="row">
        <SchemeName id={entry.id} />
        <small>
          {entry === ours
            ? "Theorem 2"
            : entry.id === "download-all"
              ? "no server privacy"
              : "the paper’s formulas"}
        </small>
      </th>
      {COLUMNS.map((figure) => {
        const [value, formula] = [figureOf(entry, figure), formulaOf(entry, figure)];
        const standing = entry !== ours && standingOf(entry, ours, figure);
        return (
          <td key={figure} data-label={FIGURE_NAMES[figure]}>
            {value === undefined && formula ? (
              <span class="quiet">not positive here</span>
            ) : (
              <b>{writtenFigure(entry, figure)}</b>
            )}{" "}
            {standing && standing !== "worse" && (
              <span class={`standing ${standing}`}>{standing}</span>
            )}
            {formula && (
              <small>
                <Tex tex={formula} />
              </small>
            )}
          </td>
        );
      })}
    </tr>
  );
}

export function Tables() {
  const [scenario, { table }] = [runnable.value, costsView.now()];
  const narrowest = compare(scenario).find(({ id }) => id === NARROWEST[table]) as Comparison;
  const change: Partial<Scenario> = {
    ...covering(narrowest, scenario),
    ...(table === "ppc" && { t: 1 }),
  };
  const { n, x, t, b, u } = { ...scenario, ...change };
  const entries = compareAfter(scenario, change)?.filter(({ id }) => ROWS[table].includes(id));
  return (
    <>
      <div class="stage card whole">
        <div class="sheet-bar">
          <Choices
            label="Table"
            names={NAMES}
            chosen={table}
            choose={(table) => costsView.change({ table })}
          />
          <p class="quiet">
            <Rich
              text={`For N = ${n}, X = ${x}, T = ${t}, B = ${b}, U = ${u} and no mask.${narrowest.applies ? "" : ` ${SCHEMES[narrowest.id].name} ${table === "ppc" ? "lack" : "lacks"} ${lacking(narrowest)}.`}`}
            />
          </p>
          {(!narrowest.applies || t !== scenario.t) && (
            <button type="button" class="control" onClick={() => reshape(change, scenario)}>
              Move to this setting
            </button>
          )}
        </div>
        {entries ? (
          <table class={`sheet comparison ${table}`} aria-label={`${NAMES[table]} compared`}>
            <Heads names={["Scheme", ...COLUMNS.map((figure) => FIGURE_NAMES[figure])]} />
            <tbody>
              {entries.map((entry) => (
                <Row key={entry.id} entry={entry} ours={nth(entries, 1)} />
              ))}
            </tbody>
          </table>
        ) : (
          <p>
            These numbers cannot run in that setting. Move to it to see why, and what would work.
          </p>
        )}
      </div>
      {entries && <Caption told={tell(entries, table)} place={`${NAMES[table]} compared.`} />}
    </>
  );
}
