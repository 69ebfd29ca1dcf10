// The working of the Answer step: one server's sum, row by row.
import { nth } from "../../../core/helpers/lists.ts";
import { Chooser } from "../../../kit/controls/Chooser.tsx";
import { DEGREE } from "../../../kit/moment/indexes.ts";
import { degreesOf, type Moment } from "../../../kit/moment/moment.ts";
import { Num } from "../../../kit/moment/Num.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { RowLines } from "./RowLines.tsx";
import { Sent } from "./Sent.tsx";

/** Which of the degrees add up to ζ's, with how each bound joins in. */
const BUILD_UP = [
  [DEGREE.candidate, "", "G(K+X−1)"],
  [DEGREE.query, "+", "E+T−1"],
  [DEGREE.answer, "=", "answer ζ"],
] as const;

function BuildUp({ moment }: { moment: Moment }) {
  const degrees = degreesOf(moment);
  return (
    <table class="figures" aria-label="How the degree builds up" data-group>
      <thead>
        <tr>
          <th scope="col">Degree</th>
          <th scope="col">bound</th>
          <th scope="col">actual</th>
        </tr>
      </thead>
      <tbody>
        {BUILD_UP.map(([index, sign, name]) => {
          const { tone, bound, actual } = nth(degrees, index);
          return (
            <tr key={index} class={`tone-${tone}`}>
              <th scope="row">
                <Rich text={name} />
              </th>
              {[`${sign} ${bound}`, actual ?? "–"].map((value, j) => (
                <td key={j}>
                  <Num spot={{ kind: "degree", index }} tabStop={j === 0 && !sign}>
                    {value}
                  </Num>
                </td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function Answer({ moment }: { moment: Moment }) {
  const { at, scenario, view } = moment;
  const { server } = at;
  return (
    <>
      <section>
        <div class="choosers">
          <Chooser index="server" name="server" value={server} count={scenario.n} />
          {moment.l > 3 && <Chooser index="row" name="row" value={at.row} count={moment.l} />}
          <span class="quiet">
            each row: <span class="tone-query">coefficient</span> ·{" "}
            <span class="tone-storage">candidate at the share</span>
          </span>
        </div>
        <RowLines moment={moment} label="Terms of the answer, by row">
          {(row, { shares, query, basis, value }, current) => (
            <>
              <td class="inputs">
                <Rich text="x =" />
                {shares.map((share, j) => (
                  <Num
                    key={j}
                    spot={{ kind: "share", server, row, file: j + 1 }}
                    tabStop={false}
                    class="cell share"
                  >
                    {share}
                  </Num>
                ))}
              </td>
              {query.map((coefficient, j) => (
                <td key={j}>
                  {j > 0 && "+"}
                  <Num
                    spot={{ kind: "query", server, row, coordinate: j + 1 }}
                    tabStop={false}
                    class="cell query"
                  >
                    {coefficient}
                  </Num>
                  ·
                  <Num
                    spot={{ kind: "basis", row, coordinate: j + 1 }}
                    tabStop={false}
                    class="cell coded"
                  >
                    {nth(basis, j + 1)}
                  </Num>
                </td>
              ))}
              <td>
                =
                <Num spot={{ kind: "term", row }} tabStop={current} class="cell">
                  {value}
                </Num>
              </td>
            </>
          )}
        </RowLines>
      </section>
      <section class="ledger">
        <h2>Add the rows</h2>
        <div>
          <Rich text="+ mask ψ" />
          <Num spot={{ kind: "mask", server }} class="cell noise">
            {nth(view.mask.atServers, server)}
          </Num>
        </div>
        <div>
          <Rich text="= answer ζ" />
          <Num spot={{ kind: "answer", server }} class="cell strong answer">
            {nth(view.honest, server)}
          </Num>
        </div>
        <div>
          it sends
          <Sent moment={moment} />
        </div>
      </section>
      <section class="fixed">
        <BuildUp moment={moment} />
      </section>
    </>
  );
}
