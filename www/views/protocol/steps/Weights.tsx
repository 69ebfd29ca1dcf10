// Shows Lagrange's formula with a run's numbers.
import type { Spot } from "../../../core/cursor.ts";
import { nth, pageOf } from "../../../core/helpers/lists.ts";
import { Chooser } from "../../../kit/controls/Chooser.tsx";
import { curveOf, type Moment, nodeOf } from "../../../kit/moment/moment.ts";
import { Num } from "../../../kit/moment/Num.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";

const MAX_NODES = 200;

/** A polynomial's value at one server, as its values at the nodes times their Lagrange weights. */
export function Weights({ moment, name, total }: { moment: Moment; name: string; total: Spot }) {
  const { at } = moment;
  const curve = curveOf(moment);
  const index = Math.min(at.index, curve.nodes.length);
  const shown = pageOf(index, curve.nodes.length, MAX_NODES);
  return (
    <div class="weights">
      <div class="scroller">
        <table aria-label="Lagrange weights" data-group>
          <tbody>
            <tr>
              <th scope="row">at</th>
              {shown.map((i) => (
                <th key={i} scope="col">
                  <Rich text={nodeOf(moment, i).name} />
                </th>
              ))}
            </tr>
            <tr>
              <th scope="row">
                <Rich text={`${name} is`} />
              </th>
              {shown.map((i) => (
                <td key={i}>
                  <Num
                    spot={{ kind: "node", index: i }}
                    tabStop={i === index}
                    class={`cell ${nodeOf(moment, i).role}`}
                  >
                    {nth(curve.values, i)}
                  </Num>
                </td>
              ))}
            </tr>
            <tr>
              <th scope="row">weight</th>
              {shown.map((i) => (
                <td key={i}>
                  <Num spot={{ kind: "weight", index: i }} tabStop={false} class="cell">
                    {nth(curve.weights, i)}
                  </Num>
                </td>
              ))}
            </tr>
          </tbody>
        </table>
      </div>
      <div class="total">
        <Rich text={`${name}(α_{${at.server}})`} />
        <Num spot={total} class={`cell strong ${total.kind}`}>
          {nth(curve.atServers, at.server)}
        </Num>
        {shown.length < curve.nodes.length && (
          <Chooser index="index" name="column" value={index} count={curve.nodes.length} />
        )}
      </div>
    </div>
  );
}
