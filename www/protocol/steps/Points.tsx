import { Rich } from "../../common/Rich.tsx";
import { classes } from "../../common/words.ts";
import { setPoints } from "../../state/edits.ts";
import { draft, problem } from "../../state/history.ts";
import { Chooser } from "../Chooser.tsx";
import { PROPERTIES } from "../explain/setup.ts";
import { BetaGrid } from "../grids.tsx";
import { Num } from "../Num.tsx";
import type { Scene } from "../scene.ts";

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
