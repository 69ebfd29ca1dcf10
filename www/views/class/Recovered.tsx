// Shows the word that the class's answers decode to.
import type { ComponentChildren } from "preact";
import { classes } from "../../core/helpers/words.ts";
import { Scrolling } from "../../kit/controls/Scrolling.tsx";
import { characterOf, type Dealt } from "./deal.ts";
import type { Decoding } from "./decoding.ts";
import { type ClassVerdict, standingOf } from "./verdict.ts";

/** Up to this many values are set in large type. */
const FEW = 6;

interface Props {
  deal: Dealt;
  decoding: Decoding;
  verdict: ClassVerdict;
  /** Controls to stand beside the verdict. */
  children?: ComponentChildren;
}

/** What `recover` returned, and how far it can be trusted. */
export function Recovered({ deal, decoding, verdict, children }: Props) {
  const { k, derived } = deal.plan;
  // With K = 1 the one column is set as a row, to be read as a word.
  const rows = k === 1 ? [decoding.result.flat()] : decoding.result;
  const standingAt = (column: number) =>
    derived.s === 1
      ? verdict.standing
      : standingOf(deal, decoding, Math.floor(column / derived.delta) + 1);
  return (
    <div class="outcome">
      <Scrolling class="values" label="Result">
        <table
          class={classes("recovered", rows.length === 1 && rows.flat().length <= FEW && "large")}
          aria-label="Recovered values"
          translate={false}
        >
          <tbody>
            {rows.map((values, i) => (
              <tr key={i}>
                {values.map((value, j) => (
                  <td key={j} class={standingAt(j)}>
                    {value != null && characterOf(deal, value)}
                  </td>
                ))}
              </tr>
            ))}
            {deal.alphabet && (
              <tr class="codes">
                {decoding.result.flat().map((value, i) => (
                  <td key={i}>{value}</td>
                ))}
              </tr>
            )}
          </tbody>
        </table>
      </Scrolling>
      <p role="status" class={verdict.standing}>
        <b>{verdict.headline}.</b> <span>{verdict.detail}</span>
      </p>
      {children}
    </div>
  );
}
