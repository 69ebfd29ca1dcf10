import { nth } from "../../../core/helpers/lists.ts";
import { Chooser } from "../../../kit/controls/Chooser.tsx";
import { Num } from "../../../kit/scene/Num.tsx";
import type { Scene } from "../../../kit/scene/scene.ts";
import { Grid } from "../Grid.tsx";
import { Weights } from "./Weights.tsx";

export function Store({ scene }: { scene: Scene }) {
  const { at, scenario, view } = scene;
  const { server } = at;
  return (
    <>
      <section class="wide">
        <div class="choosers">
          <Chooser index="server" name="server" value={server} count={scenario.n} />
        </div>
        <Weights
          scene={scene}
          name="φ"
          total={{ kind: "share", server, row: at.row, file: at.file }}
        />
      </section>
      <section>
        <h2>All that server {server} stores</h2>
        <Grid
          label="Share, by row and file"
          rows={scene.l}
          columns={scenario.m}
          at={{ row: at.row, column: at.file }}
          across="file"
        >
          {(row, file, tabStop) => (
            <Num spot={{ kind: "share", server, row, file }} tabStop={tabStop} class="cell share">
              {nth(nth(view.terms, row).shares, file)}
            </Num>
          )}
        </Grid>
      </section>
    </>
  );
}
