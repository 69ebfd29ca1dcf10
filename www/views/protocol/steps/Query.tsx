// The working of the Query step.
import { nth } from "../../../core/helpers/lists.ts";
import { Chooser } from "../../../kit/controls/Chooser.tsx";
import type { Moment } from "../../../kit/moment/moment.ts";
import { Num } from "../../../kit/moment/Num.tsx";
import { withName } from "../../../kit/paper/letters.ts";
import { factorTex } from "../../../kit/typesetting/notation.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { Tex } from "../../../kit/typesetting/Tex.tsx";
import { RowLines } from "./RowLines.tsx";
import { Weights } from "./Weights.tsx";

/** Terms of a basis polynomial that fit beside its coefficient. */
const SHOWN_TERMS = 3;

export function Query({ moment }: { moment: Moment }) {
  const { at, scenario, basis } = moment;
  const { server } = at;
  return (
    <>
      <section class="wide">
        <div class="choosers">
          <Chooser index="server" name="server" value={server} count={scenario.n} />
        </div>
        <Weights
          moment={moment}
          name="ρ"
          total={{ kind: "query", server, row: at.row, coordinate: at.coordinate }}
        />
      </section>
      <section class="received">
        <h2>
          <Rich
            text={withName(
              at,
              `q_{${server}}^{${at.round}}`,
              `Server ${server} receives a polynomial a row`,
            )}
          />
        </h2>
        <RowLines moment={moment} label="Queries, by row">
          {(row, { query }, current) => (
            <>
              <th scope="row">
                <Rich text={`ρ_{${row}}`} />
              </th>
              {query.map((coefficient, j) => (
                <td key={j}>
                  {j > 0 && "+"}
                  <Num
                    spot={{ kind: "query", server, row, coordinate: j + 1 }}
                    tabStop={current && j === 0}
                    class="cell query"
                  >
                    {coefficient}
                  </Num>
                  <Tex tex={factorTex(nth(basis, j + 1), SHOWN_TERMS)} />
                </td>
              ))}
            </>
          )}
        </RowLines>
      </section>
    </>
  );
}
