// Counted costs beside quoted ones, what the rival gives up, and the settings where it wins.
import "./Ledger.css";
import { compare, type Race } from "../../../../pkg/internal.js";
import { nth } from "../../../core/helpers/lists.ts";
import { load } from "../../../core/scenario/edits.ts";
import { runnable } from "../../../core/scenario/history.ts";
import { PRESETS, presetOf } from "../../../core/scenario/presets.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { costsView, WINNERS } from "../descriptor.ts";
import { written } from "../figures.ts";
import { SchemeName } from "../SchemeName.tsx";
import { differences, givesUp } from "./words.ts";

export function Ledger({ race }: { race: Race }) {
  const all = compare(race.scenario);
  const quotes = race.lanes.flatMap(({ id }) => all.filter((entry) => entry.id === id));
  return (
    <div class="side card ledger">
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
                const [count, quoted] = (
                  figure === "Rate" ? [lane.rate, quote.rate] : [lane.uploaded, quote.upload]
                ).map((value) => written(value ?? undefined));
                return (
                  <tr key={lane.id}>
                    <th scope="row">
                      <SchemeName id={lane.id} short />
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
    </div>
  );
}
