// The working of the Result step: the recovered values beside the directly computed ones.
import { grouped, ratio } from "../../../core/helpers/words.ts";
import { COSTS } from "../../../kit/moment/explain/figures.ts";
import { COST } from "../../../kit/moment/indexes.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import { Num } from "../../../kit/moment/Num.tsx";
import { Above } from "../../../kit/typesetting/Above.tsx";
import { ExpectedGrid, RecoveredGrid } from "../grids.tsx";

export function Result({ moment }: { moment: Moment }) {
  const { rounds, costs } = moment.view;
  const right = rounds.every(({ verdict }) => verdict === "correct");
  return (
    <>
      <section>
        <h2>Decoded by the user</h2>
        <RecoveredGrid moment={moment} label="Decoded by the user" />
      </section>
      <p class={`relation tone-${right ? "result" : "lie"}`}>{right ? "=" : "≠"}</p>
      <section>
        <h2>
          <Above /> Computed directly
        </h2>
        <ExpectedGrid moment={moment} />
      </section>
      <section class="fixed costs">
        <table class="figures" aria-label="Costs" data-group>
          <thead>
            <tr>
              <th scope="col">Costs</th>
              <th scope="col">Theorem 2</th>
              <th scope="col">counted</th>
            </tr>
          </thead>
          <tbody>
            {COSTS.map(([key, name], i) => (
              <tr key={key}>
                <th scope="row">{name}</th>
                {[costs.theorem[key], costs.counted[key]].map((value, j) => (
                  <td key={j}>
                    <Num spot={{ kind: "cost", index: COST[key] + j }} tabStop={i + j === 0}>
                      {typeof value === "number" ? grouped(value) : ratio(value)}
                    </Num>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </>
  );
}
