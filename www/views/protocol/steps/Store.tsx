// The working of the Store step.
import { nth } from "../../../core/helpers/lists.ts";
import { Chooser } from "../../../kit/controls/Chooser.tsx";
import type { Moment } from "../../../kit/moment/moment.ts";
import { Num } from "../../../kit/moment/Num.tsx";
import { withName } from "../../../kit/paper/letters.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { Grid } from "../Grid.tsx";
import { Weights } from "./Weights.tsx";

export function Store({ moment }: { moment: Moment }) {
  const { at, scenario, view } = moment;
  const { server } = at;
  return (
    <>
      <section class="wide">
        <div class="choosers">
          <Chooser index="server" name="server" value={server} count={scenario.n} />
        </div>
        <Weights
          moment={moment}
          name="φ"
          total={{ kind: "share", server, row: at.row, file: at.file }}
        />
      </section>
      <section>
        <h2>
          <Rich text={withName(at, `y_{${server}}`, `All that server ${server} stores`)} />
        </h2>
        <Grid
          label="Share, by row and file"
          rows={moment.l}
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
