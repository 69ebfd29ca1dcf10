// The side panel, with the β grid, the degrees and the recovered values.
import { useMemo } from "preact/hooks";
import { isSame } from "../../core/helpers/same.ts";
import { classes, ratio, stretch } from "../../core/helpers/words.ts";
import { paperIn } from "../../core/paper/state.ts";
import { memo } from "../../kit/layout/memo.ts";
import { COST, DEGREE } from "../../kit/moment/indexes.ts";
import { type Degree, degreesOf, type Moment, verdictsOf } from "../../kit/moment/moment.ts";
import { Num } from "../../kit/moment/Num.tsx";
import { meaningOfIndices } from "../../kit/moment/names.ts";
import { withName } from "../../kit/paper/letters.ts";
import { Above } from "../../kit/typesetting/Above.tsx";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { BetaGrid, hasManyRows, RecoveredGrid } from "./grids.tsx";
import { isCalm } from "./ladder/climbing.ts";

/** Two grids of this many rows fit one above the other, on a 4:3 screen. */
const MAX_STACKED = 8;

const Degrees = memo(({ degrees }: { degrees: Degree[] }) => {
  const longest = Math.max(1, ...degrees.map(({ bound }) => bound));
  const share = (degree: number, of: number) => ({ width: `${(100 * degree) / Math.max(of, 1)}%` });
  return (
    <div class="degrees" data-group>
      {degrees.map(({ name, tone, actual, bound }, i) => (
        <Num
          key={name}
          spot={{ kind: "degree", index: i + 1 }}
          tabStop={i === 0}
          class={`tone-${tone}`}
        >
          <Rich text={name} />
          <span class="track">
            <span style={share(bound, longest)}>
              <i style={share(actual ?? 0, bound)} />
            </span>
          </span>
          <span>
            <b>{actual ?? "–"}</b>
            <span class={actual === bound ? "aside" : undefined}>{` ≤ ${bound}`}</span>
          </span>
        </Num>
      ))}
    </div>
  );
}, isSame);

function Tally({ moment }: { moment: Moment }) {
  const { view, decodedRounds, e } = moment;
  const { right, wrong, failed } = verdictsOf(view.rounds.slice(0, decodedRounds));
  const tone = wrong + failed > 0 ? "lie" : right > 0 ? "result" : "mask";
  return (
    <p class={`tally tone-${tone}`}>
      <Above />
      <span role="status">
        {`${e * right} of ${moment.l * moment.scenario.k} recovered${wrong ? `, ${e * wrong} wrong` : ""}${failed ? `, ${e * failed} failed` : ""}`}
      </span>
    </p>
  );
}

export function Side({ moment, hidden }: { moment: Moment; hidden: boolean }) {
  const { round, row, column } = moment.at;
  const betas = useMemo(
    () => <BetaGrid moment={moment} />,
    [moment.points, moment.scenario.names, round, row, column],
  );
  const isPaired = hasManyRows(moment);
  const { rate, secrecyRate } = moment.view.costs.theorem;
  const recovered = (
    <section class="shrinks">
      <h2>
        <Rich
          text={withName(
            moment.at,
            "V^{(θ)}",
            `Recovered v_{ℓ,k}${meaningOfIndices(moment.scenario)}`,
          )}
        />
      </h2>
      <RecoveredGrid moment={moment} label="Recovered values" />
      <Tally moment={moment} />
    </section>
  );
  if (isCalm.value) {
    return (
      <section aria-label="Side panel" class="side card alone" hidden={hidden}>
        {recovered}
      </section>
    );
  }
  return (
    <section
      aria-label="Side panel"
      class={classes(
        "side card",
        isPaired && "many-rows",
        moment.l <= MAX_STACKED && "stackable",
        moment.scenario.names && "has-names",
        paperIn(moment.at).notation && "over-notation",
      )}
      hidden={hidden}
    >
      <section class="shrinks">
        <h2>
          <Rich text="Points β_{ℓ,k}" />
          {!isPaired && (
            <span class="aside">{` · round ${round} reads ${stretch("column", ...moment.columns)}`}</span>
          )}
        </h2>
        {moment.at.phase === "points" ? <BetaGrid moment={moment} editable /> : betas}
      </section>
      <section aria-label="Degrees" class="of-degrees">
        <h2>
          Degrees<span class="aside"> · actual ≤ bound</span>
        </h2>
        <Degrees degrees={degreesOf(moment).slice(0, DEGREE.answer)} />
      </section>
      {recovered}
      <p class="rates aside" data-group>
        <Num spot={{ kind: "cost", index: COST.rate }}>
          Rate <b>{ratio(rate)}</b>
        </Num>
        <Num spot={{ kind: "cost", index: COST.secrecyRate }} tabStop={false}>
          Secrecy rate <b>{ratio(secrecyRate)}</b>
        </Num>
        <Num spot={{ kind: "field" }} tabStop={false}>
          GF({moment.q})
        </Num>
      </p>
    </section>
  );
}
