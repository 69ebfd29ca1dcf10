import "./Points.css";
import { classes } from "../../../core/helpers/words.ts";
import { setPoints } from "../../../core/scenario/edits.ts";
import { draft, problem } from "../../../core/scenario/history.ts";
import { Chooser } from "../../../kit/controls/Chooser.tsx";
import { PROPERTIES } from "../../../kit/scene/explain/setup.ts";
import { Num } from "../../../kit/scene/Num.tsx";
import type { Scene } from "../../../kit/scene/scene.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { BetaGrid } from "../grids.tsx";

export function Points({ scene }: { scene: Scene }) {
  const { at, scenario } = scene;
  return (
    <>
      <section>
        <h2>
          <Rich text={`β_{ℓ,k}: ${scenario.k} for data, ${scenario.x} for noise`} />
        </h2>
        <BetaGrid scene={scene} editable />
      </section>
      <section class="wide">
        <div class="choosers">
          <h2>Four rules</h2>
          <Chooser index="row" name="row" value={at.row} count={scene.l} />
          <Chooser index="round" name="round" value={at.round} count={scene.s} />
          {draft.value.points && (
            <button type="button" class="link" onClick={() => setPoints(undefined)}>
              Standard points
            </button>
          )}
        </div>
        <div class="properties">
          {PROPERTIES.map((rule, i) => (
            <Num
              key={rule}
              spot={{ kind: "property", index: i + 1 }}
              class={classes("cell", problem.value?.clash?.property === i + 1 && "clash")}
            >
              <b>P{i + 1}</b> <Rich text={rule} />
            </Num>
          ))}
        </div>
      </section>
    </>
  );
}
