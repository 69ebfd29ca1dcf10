// One student's card.
import type { Term } from "../../../pkg/internal.js";
import type { HeldCard } from "../../core/classroom/card.ts";
import { nth, span } from "../../core/helpers/lists.ts";
import { memo } from "../layout/memo.ts";
import { polynomialText } from "../typesetting/notation.ts";

const BLANK = "____";

/** A polynomial with a row's shares in place of its variables. */
function filledIn(terms: Term[], shares: number[]): string {
  const text = terms
    .map(({ coefficient, exponents }) => {
      const factors = exponents.flatMap((power, i) => span(1, power).map(() => shares[i]));
      return (coefficient === 1 && factors.length ? factors : [coefficient, ...factors]).join("×");
    })
    .join("+");
  return /\D/.test(text) ? `(${text})` : text;
}

export const variable = (file: number): string =>
  polynomialText([{ coefficient: 1, exponents: span(1, file).map((i) => Number(i === file)) }]);

interface Props {
  card: HeldCard;
  /** On paper, it has blanks for each step of a row. */
  isPrinted?: boolean;
  /** Leaves out whether its holder is to lie. */
  hidesLie?: boolean;
  /** The answer, where a phone has worked it out. The card then has no blanks. */
  answer?: number;
}

/** All that a server holds, and the sum that it is to do. */
export const Card = memo(({ card, isPrinted, hidesLie, answer }: Props) => {
  const { server, q, basis, shares, queries, masks, lie } = card;
  const m = nth(shares, 1).length;
  const before = m + basis.length;
  const blank = <td class="blank">{answer === undefined && BLANK}</td>;
  const line = (name: string, end = blank) => (
    <tr>
      <th scope="row" colSpan={before + 1}>
        {name}
      </th>
      {end}
    </tr>
  );
  return (
    <table class="server-card" aria-label={`Card of server ${server}`}>
      <caption>
        <b>Server {server}</b> <span>Work mod {q}</span>
      </caption>
      <thead>
        <tr>
          <th colSpan={m} class="tone-storage">
            shares
          </th>
          <th colSpan={basis.length} class="tone-query">
            query
          </th>
          <td colSpan={2} />
        </tr>
        <tr translate={false}>
          {[...span(1, m).map(variable), ...basis.map(polynomialText)].map((name, i) => (
            <th key={i} scope="col">
              {name.replaceAll(" ", "")}
            </th>
          ))}
          <th scope="col" colSpan={2}>
            sum
          </th>
        </tr>
      </thead>
      {queries.map((query, round) => (
        <tbody key={round}>
          {query.map((weights, row) => (
            <tr key={row}>
              {[...nth(shares, row + 1), ...weights].map((value, i) => (
                <td key={i} class={i < m ? "tone-storage" : "tone-query"}>
                  {value}
                </td>
              ))}
              <td class="sum">
                {basis
                  .map((terms, j) => `${weights[j]}×${filledIn(terms, nth(shares, row + 1))}`)
                  .join(" + ")}
                {isPrinted && (
                  <>
                    {" "}
                    <span>≡ {weights.map((weight) => `${weight}×${BLANK}`).join(" + ")}</span>{" "}
                    <span>≡ {weights.map(() => BLANK).join(" + ")}</span>
                  </>
                )}
              </td>
              {blank}
            </tr>
          ))}
          {line("mask", <td>{masks[round]}</td>)}
          {isPrinted && line("total of this column")}
          {line(
            `${queries.length > 1 ? `round ${round + 1} ` : ""}answer: total mod ${q}`,
            answer === undefined ? blank : <td>{answer}</td>,
          )}
        </tbody>
      ))}
      {lie !== null && !hidesLie && (
        <tfoot>
          <tr>
            <td colSpan={before + 2}>
              {lie
                ? `Keep this to yourself: lie. Add ${lie} to your answer, mod ${q}, and give that.`
                : "Keep this to yourself: be honest. Give your answer just as you found it."}
            </td>
          </tr>
        </tfoot>
      )}
    </table>
  );
});
