// Counted costs beside quoted ones, what the rival gives up, and the settings where it wins.
import type { Comparison, Race } from "../../../../pkg/internal.js";
import { nth } from "../../../core/helpers/lists.ts";
import { load } from "../../../core/scenario/edits.ts";
import { runnable } from "../../../core/scenario/history.ts";
import { PRESETS, presetOf } from "../../../core/scenario/presets.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { costsView, WINNERS } from "../descriptor.ts";
import { written, writtenFigure } from "../figures.ts";
import { SchemeName } from "../SchemeName.tsx";
import { shortName } from "../schemes.ts";
import { differences, givesUp } from "./words.ts";

/** `quotes` has the paper's figures for each lane. */
export function Ledger({ race, quotes }: { race: Race; quotes: Comparison[] }) {
  return (
    <section aria-label="The totals" class="side card ledger">
      <section>
        <table aria-label="Counted and quoted costs">
          {(["Rate", "Upload"] as const).map((figure) => (
            <tbody key={figure}>
              <tr class="heads">
                <th scope="col">{figure === "Rate" ? figure : "Upload, sent once"}</th>
                <th scope="col">counted</th>
                <th scope="col">quoted</th>
              </tr>
              {race.lanes.map((lane, i) => {
                const quote = nth(quotes, i + 1);
                const count = written(figure === "Rate" ? lane.rate : lane.uploaded);
                const quoted = writtenFigure(quote, figure === "Rate" ? "rate" : "upload");
                return (
                  <tr key={lane.id}>
                    <th scope="row">
                      <SchemeName id={lane.id} name={shortName(lane.id)} />
                    </th>
                    <td>
                      <b>{count}</b>
                    </td>
                    <td>{count === quoted ? quoted : <mark>{quoted}</mark>}</td>
                  </tr>
                );
              })}
            </tbody>
          ))}
        </table>
        {differences(race, quotes).map((sentence) => (
          <p key={sentence} class="quiet">
            <Rich text={sentence} />
          </p>
        ))}
      </section>
      <section>
        <h2>What the rival gives up</h2>
        <p>
          <Rich text={givesUp(race)} />
        </p>
      </section>
      <section>
        <h2>Where the paper loses</h2>
        <div class="losses">
          {Object.entries(WINNERS).map(([preset, rival]) => (
            <button
              key={preset}
              type="button"
              class="pill"
              aria-pressed={preset === presetOf(runnable.value) && rival === race.lanes[1].id}
              onClick={() => {
                load(PRESETS[preset]);
                costsView.change({ rival });
              }}
            >
              {preset}
            </button>
          ))}
        </div>
      </section>
    </section>
  );
}
