// Shows Gao's decoding algorithm, step by step.
import { nth, pageOf } from "../../../core/helpers/lists.ts";
import { Chooser } from "../../../kit/controls/Chooser.tsx";
import { gaoOutcome } from "../../../kit/moment/explain/decoding.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import { Num } from "../../../kit/moment/Num.tsx";
import { leadingTex } from "../../../kit/typesetting/notation.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { Tex } from "../../../kit/typesetting/Tex.tsx";
import { showWorking } from "../descriptor.ts";

const MAX_ROWS = 20;
const SHOWN_TERMS = 2;

/** The rows of the Euclidean algorithm, and the division that ends it. */
export function Gao({ moment }: { moment: Moment }) {
  const { euclid } = moment.view;
  const { arrived, needed } = moment.round.cost;
  const last = euclid.length;
  const current = Math.min(moment.at.index, last);
  const origin = (index: number) => ["zero at every answer’s α", "through every answer"][index - 1];
  return (
    <>
      <section class="wide">
        <div class="choosers">
          <h2>
            <Rich
              text={`Gao: divide with remainder until the degree is below ${(arrived + needed) / 2}`}
            />
          </h2>
          {last > MAX_ROWS && <Chooser index="index" name="line" value={current} count={last} />}
        </div>
        <div class="scroller">
          <table class="lines euclid" aria-label="The Euclidean algorithm" data-group>
            <tbody>
              {(last ? pageOf(current, last, MAX_ROWS) : []).map((index) => {
                const { remainder, multiplier } = nth(euclid, index);
                return (
                  <tr key={index}>
                    <td>
                      <Num spot={{ kind: "euclid", index }} tabStop={index === current}>
                        <span class="spoken">Line {index}: </span>
                        <Tex tex={`r_{${index - 1}} = ${leadingTex(remainder, SHOWN_TERMS)}`} />
                      </Num>
                    </td>
                    <td>
                      <Tex tex={`u_{${index - 1}} = ${leadingTex(multiplier, SHOWN_TERMS)}`} />
                    </td>
                    <td class="quiet">
                      <Rich text={origin(index) ?? `r_{${index - 3}} mod r_{${index - 2}}`} />
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
        </div>
      </section>
      <section class="outcome">
        <h2>Then</h2>
        <Num spot={{ kind: "euclid", index: last + 1 }}>
          <Rich text={gaoOutcome(moment)} />
        </Num>
        <button type="button" class="link" onClick={() => showWorking(true)}>
          Back to the summary
        </button>
      </section>
    </>
  );
}
