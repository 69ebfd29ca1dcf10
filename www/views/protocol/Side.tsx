import "./Side.css";
import { useMemo } from "preact/hooks";
import { isSame } from "../../core/helpers/same.ts";
import { classes, ratio, stretch } from "../../core/helpers/words.ts";
import { memo } from "../../kit/layout/memo.ts";
import { Num } from "../../kit/scene/Num.tsx";
import { type Degree, degreesOf, type Scene, verdictsOf } from "../../kit/scene/scene.ts";
import { Above } from "../../kit/typesetting/Above.tsx";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { BetaGrid, hasManyRows, RecoveredGrid } from "./grids.tsx";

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

function Tally({ scene }: { scene: Scene }) {
  const { view, decodedRounds, e } = scene;
  const { right, wrong, failed } = verdictsOf(view.rounds.slice(0, decodedRounds));
  const tone = wrong + failed > 0 ? "lie" : right > 0 ? "result" : "mask";
  return (
    <p class={`tally tone-${tone}`}>
      <Above />
      <span role="status">
        {`${e * right} of ${scene.l * scene.scenario.k} recovered${wrong ? `, ${e * wrong} wrong` : ""}${failed ? `, ${e * failed} failed` : ""}`}
      </span>
    </p>
  );
}

export function Side({ scene, hidden }: { scene: Scene; hidden: boolean }) {
  const { round, row, column } = scene.at;
  const betas = useMemo(() => <BetaGrid scene={scene} />, [scene.points, round, row, column]);
  const isPaired = hasManyRows(scene);
  const { rate, secrecyRate } = scene.view.costs.theorem;
  return (
    <div
      class={classes("side card", isPaired && "many-rows", scene.l <= MAX_STACKED && "stackable")}
      hidden={hidden}
    >
      <section class="shrinks">
        <h2>
          <Rich text="Points β_{ℓ,k}" />
          {!isPaired && (
            <span class="aside">{` · round ${round} reads ${stretch("column", ...scene.columns)}`}</span>
          )}
        </h2>
        {scene.at.phase === "points" ? <BetaGrid scene={scene} editable /> : betas}
      </section>
      <section class="of-degrees">
        <h2>
          Degrees<span class="aside"> · actual ≤ bound</span>
        </h2>
        <Degrees degrees={degreesOf(scene).slice(0, 4)} />
      </section>
      <section class="shrinks">
        <h2>
          <Rich text="Recovered v_{ℓ,k}" />
        </h2>
        <RecoveredGrid scene={scene} label="Recovered values" />
        <Tally scene={scene} />
      </section>
      <p class="rates aside" data-group>
        <Num spot={{ kind: "cost", index: 1 }}>
          Rate <b>{ratio(rate)}</b>
        </Num>
        <Num spot={{ kind: "cost", index: 3 }} tabStop={false}>
          Secrecy rate <b>{ratio(secrecyRate)}</b>
        </Num>
        <Num spot={{ kind: "field" }} tabStop={false}>
          GF({scene.q})
        </Num>
      </p>
    </div>
  );
}
